import type pg from "pg";
import * as z from "zod";
import { fairQueue } from "../fair-queue.ts";
import type { Transaction } from "./client.ts";
import { pool, statementName } from "./pool.ts";

/*
 * The one way to run SQL that Prisma's client cannot say, or says too slowly: on the pool, a statement costs a
 * third of what it does through Prisma.
 *
 *   const people = await sql.rows(personRow)`SELECT id, name FROM "User" WHERE id = ANY(${ids}::uuid[])`;
 *   const count = await sql.run`DELETE FROM "Draft" WHERE "variantId" = ${id}::uuid`;
 *
 * Only these go round it: COPY in a backup, which is a stream and has no rows; the adapters of pg-boss and of the rate
 * limiter, which write their own statements and read their own rows; and the pool's settings for a new connection.
 */

/** A template whose values go as parameters, never as text, unless they are `verbatim` or a `fragment`. */
type Statement<Result> = (parts: TemplateStringsArray, ...values: unknown[]) => Promise<Result>;

export interface Sql {
  /** Gives the rows, each parsed. Making a schema costs more than a statement does, so make it once, in the module. */
  rows<Row>(schema: z.ZodType<Row>): Statement<Row[]>;
  /** Gives the number of rows that it found or changed. */
  readonly run: Statement<number>;
}

export const idRow = z.object({ id: z.string() });

const FRAGMENT = Symbol("fragment");

export interface Fragment {
  readonly [FRAGMENT]: { readonly parts: readonly string[]; readonly holes: readonly unknown[] };
}

/** A part that several statements share. Its values go as parameters, like theirs. */
export const fragment = (parts: readonly string[], ...holes: unknown[]): Fragment => ({
  [FRAGMENT]: { parts, holes },
});

/** Goes into a statement as text, for what cannot be a parameter: names and DDL. Never for what a request holds. */
export const verbatim = (text: string) => fragment([text]);

const isFragment = (value: unknown): value is Fragment =>
  typeof value === "object" && value !== null && FRAGMENT in value;

interface Query {
  readonly text: string;
  readonly values: unknown[];
}

function queryOf(parts: readonly string[], holes: readonly unknown[], values: unknown[] = []): Query {
  const textOf = (hole: unknown) =>
    isFragment(hole)
      ? queryOf(hole[FRAGMENT].parts, hole[FRAGMENT].holes, values).text
      : `$${values.push(hole)}`;
  return { text: parts.reduce((before, part, index) => before + textOf(holes[index - 1]) + part), values };
}

function parseRow<Row>(schema: z.ZodType<Row>, row: unknown): Row {
  const parsed = schema.safeParse(row);
  if (parsed.success) return parsed.data;
  // Only the place is told, as the value may be a student's answer.
  throw new TypeError(`A row does not fit its schema at ${parsed.error.issues[0]?.path.join(".")}`);
}

interface Driver {
  rows(query: Query): Promise<unknown[]>;
  count(query: Query): Promise<number>;
}

const sqlThrough = (driver: Driver): Sql => ({
  rows:
    (schema) =>
    async (parts, ...values) =>
      (await driver.rows(queryOf(parts, values))).map((row) => parseRow(schema, row)),
  run: async (parts, ...values) => driver.count(queryOf(parts, values)),
});

const sqlThroughPg = (send: (query: Query) => Promise<pg.QueryResult>): Sql =>
  sqlThrough({
    rows: async (query) => (await send(query)).rows,
    count: async (query) => (await send(query)).rowCount ?? 0,
  });

const named = ({ text, values }: Query) => ({ name: statementName("raw", text, values), text, values });

/** On the pool, outside any transaction. */
export const sql = sqlThroughPg((query) => pool().query(named(query)));

/** On a connection from `withConnection`. Nothing is prepared, so a text without values may hold several statements. */
export const sqlOn = (client: pg.Client): Sql => sqlThroughPg((query) => client.query(query));

/** Inside one of Prisma's transactions. The two drivers read `bigint` and `numeric` differently, so cast those. */
export const sqlWithin = (tx: Transaction): Sql =>
  sqlThrough({
    rows: ({ text, values }) => tx.$queryRawUnsafe<unknown[]>(text, ...values),
    count: ({ text, values }) => tx.$executeRawUnsafe(text, ...values),
  });

async function transact<Result>(
  begin: string,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await pool().connect();
  let broken = false;
  try {
    await client.query(begin);
    const result = await work(client);
    await client.query("COMMIT");
    return result;
  } catch (error) {
    await client.query("ROLLBACK").catch(() => (broken = true));
    throw error;
  } finally {
    client.release(broken);
  }
}

/** A transaction without Prisma, for what a whole class does at once. */
export const inTransaction = <Result>(work: (sql: Sql) => Promise<Result>) =>
  transact("BEGIN", (client) => work(sqlThroughPg((query) => client.query(named(query)))));

const BEGIN_SURVEY = [
  "BEGIN READ ONLY",
  "SET LOCAL work_mem = '32MB'",
  // Compiling such a statement takes longer than it saves.
  "SET LOCAL jit = off",
  // `SURVEYS` alone says how many cores they may take.
  "SET LOCAL max_parallel_workers_per_gather = 0",
].join("; ");

/** However many staff are looking, most of the pool's connections stay free for students. */
const SURVEYS = { running: 3, runningEach: 3, waitingEach: 600, crowded: 600, full: 600 };
const inTurn = fairQueue(SURVEYS);

/** For a statement that sums up a whole class's work. It is planned for its own values, and has room to sort. */
export const survey = sqlThroughPg((query) =>
  inTurn("staff", () => transact(BEGIN_SURVEY, (client) => client.query(query))),
);
