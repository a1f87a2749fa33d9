import { expect, test } from "vitest";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { databaseAnswers } from "@/lib/platform/health.ts";
import { createLog } from "@/lib/platform/log.ts";
import { createEmptyDatabase, databaseUrl, query } from "../support/database.ts";

const name = new URL(databaseUrl()).pathname.slice(1);

test("times are stored truly on a database whose time zone is not UTC", async () => {
  await query(databaseUrl(), `ALTER DATABASE ${name} SET timezone = 'America/Santiago'`);
  const createdAt = new Date("2030-06-01T12:00:00Z");
  await db().user.create({ data: { email: "a@example.edu", name: "A", createdAt } });
  expect(await query(databaseUrl(), 'SELECT "createdAt" FROM "User"')).toEqual([{ createdAt }]);
  expect((await db().user.findFirstOrThrow()).createdAt).toEqual(createdAt);
});

test("health follows the database down and up again", async () => {
  const other = await createEmptyDatabase();
  await closeDatabase();
  await query(other, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  expect(await databaseAnswers()).toBe(false);
  await query(other, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(await databaseAnswers()).toBe(true);
});

test("the values in a failed query stay out of the log", async () => {
  const lines = [];
  const log = createLog("error", { write: (line) => lines.push(line) });
  const failures = [
    db().user.create({ data: { email: "b@example.edu", name: "hunter2", unknown: "hunter2" } }),
    db().user.findUnique({ where: { id: "hunter2" } }),
    db().$executeRaw`INSERT INTO "User" (id, name) VALUES (gen_random_uuid(), ${"hunter2"})`,
  ];
  for (const failure of failures) await failure.catch((err) => log.error({ err }, "failed"));
  expect(lines.map((line) => JSON.parse(line).err.message)).toEqual(
    ["Unknown argument", "invalid input syntax", "23502"].map((reason) => expect.stringContaining(reason)),
  );
  expect(lines.join()).not.toContain("hunter2");
});
