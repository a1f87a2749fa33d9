import type pg from "pg";
import type { Transaction } from "./client.ts";
import { pool, statementName } from "./pool.ts";

/* For the few statements that a whole class sends every few seconds. Through Prisma each costs three times as much. */

/** A template whose values go as parameters, never as text. */
export type Sql = <Row = unknown>(parts: TemplateStringsArray, ...values: unknown[]) => Promise<Row[]>;

const sqlOn =
  (connection: () => pg.Pool | pg.PoolClient): Sql =>
  async <Row>(parts: TemplateStringsArray, ...values: unknown[]) => {
    const text = parts.reduce((before, part, index) => `${before}$${index}${part}`);
    return (await connection().query({ name: statementName(text, values), text, values })).rows as Row[];
  };

export const sql = sqlOn(pool);

export const sqlWithin =
  (tx: Transaction): Sql =>
  (parts, ...values) =>
    tx.$queryRaw(parts, ...values);

export async function inTransaction<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result> {
  const client = await pool().connect();
  let broken = false;
  try {
    await client.query("BEGIN");
    const result = await work(sqlOn(() => client));
    await client.query("COMMIT");
    return result;
  } catch (error) {
    await client.query("ROLLBACK").catch(() => (broken = true));
    throw error;
  } finally {
    client.release(broken);
  }
}
