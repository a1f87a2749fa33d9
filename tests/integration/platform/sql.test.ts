import { describe, expect, test } from "vitest";
import { z } from "zod";
import { pool } from "@/lib/platform/database/pool.ts";
import { db } from "@/lib/platform/database/client.ts";
import { withConnection } from "@/lib/platform/database/connect.ts";
import { fragment, inTransaction, sql, sqlOn, sqlWithin, verbatim } from "@/lib/platform/database/sql.ts";
import { databaseUrl } from "../support/database.ts";

const PLACES = {
  "the pool": (work) => work(sql),
  "a transaction": inTransaction,
  "a transaction of Prisma's": (work) => db().$transaction((tx) => work(sqlWithin(tx))),
  "a lone connection": (work) => withConnection(databaseUrl(), (client) => work(sqlOn(client))),
};

describe.each(Object.entries(PLACES))("on %s", (_, within) => {
  test("values go as parameters and come back as they went", async () => {
    const sent = {
      text: "it's $1",
      at: new Date("2030-06-01T12:00:00.123Z"),
      list: ["a,b"],
      json: { a: [1] },
    };
    const row = z.object({
      text: z.string(),
      at: z.date(),
      list: z.array(z.string()),
      json: z.unknown(),
      role: z.string(),
    });
    const rows = await within(
      (sql) => sql.rows(row)`
        SELECT ${sent.text}::text AS ${verbatim("text")}, ${sent.at}::timestamptz AS at, ${sent.list}::text[] AS list,
          ${JSON.stringify(sent.json)}::jsonb AS json, 'student'::"Role" AS role`,
    );
    expect(rows).toEqual([{ ...sent, role: "student" }]);
  });

  test("a fragment's values are parameters too, however it is nested or repeated", async () => {
    const word = fragment`${"'; --"}::text`;
    const twice = fragment`${word} || ${"|"}::text || ${word}`;
    const rows = await within(
      (sql) => sql.rows(z.unknown())`SELECT ${1}::int AS a, ${twice} AS b, ${2}::int AS c`,
    );
    expect(rows).toEqual([{ a: 1, b: "'; --|'; --", c: 2 }]);
  });

  test("a statement gives the number of its rows", async () => {
    expect(await within((sql) => sql.run`SELECT generate_series(1, ${3}::int)`)).toBe(3);
  });

  test("a row that does not fit is an error that names the column and not the value", async () => {
    const reading = within((sql) => sql.rows(z.object({ score: z.number() }))`SELECT 'hunter2' AS score`);
    await expect(reading).rejects.toThrow(/^A row does not fit its schema at score$/);
  });
});

test("a transaction's statements are prepared under a name, and undone if it fails", async () => {
  const failing = inTransaction(async (sql) => {
    await sql.run`INSERT INTO "User" (id, email, name) VALUES (gen_random_uuid(), ${"undone@example.edu"}, 'A')`;
    expect(await sql.run`SELECT FROM pg_prepared_statements WHERE statement LIKE 'INSERT INTO "User"%'`).toBe(
      1,
    );
    throw new Error("stop");
  });
  await expect(failing).rejects.toThrow(/^stop$/);
  expect(await db().user.count()).toBe(0);
});

test("a pooled connection gives up on a lock before others give up on the pool", async () => {
  const [limits] = await sql.rows(z.object({ lock: z.string(), statement: z.string() }))`
    SELECT current_setting('lock_timeout') AS lock, current_setting('statement_timeout') AS statement`;
  expect(limits).toEqual({ lock: "8s", statement: "1min" });
  expect(pool().options.connectionTimeoutMillis).toBeGreaterThan(8000);
});
