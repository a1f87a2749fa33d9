import { cpSync } from "node:fs";
import { join } from "node:path";
import PgBoss from "pg-boss";
import { expect, test } from "vitest";
import { restore } from "@/lib/host/backup/restore.ts";
import { withConnection } from "@/lib/platform/database/connect.ts";
import { migrate, MIGRATIONS_FOLDER, readMigrations } from "@/lib/platform/database/migrate.ts";
import { createEmptyDatabase, createMigratedDatabase, query } from "../../support/database.ts";
import { temporaryFolder } from "../../support/folders.ts";
import { addUsers, backupOf, portraitOf } from "./support.ts";

const LATER_ADDITIONS = `
  CREATE EXTENSION citext;
  CREATE SCHEMA "Año 2";
  CREATE TYPE "Año 2".mood AS ENUM ('b', 'it''s');
  ALTER TYPE "Año 2".mood ADD VALUE 'a' BEFORE 'b';
  CREATE FUNCTION seven() RETURNS int LANGUAGE sql AS 'SELECT 7';
  CREATE UNLOGGED TABLE scratch (tag citext);
  CREATE TABLE "Año 2"."odd ""name" (
    id serial PRIMARY KEY, gone int, "order" bigint GENERATED ALWAYS AS IDENTITY (START 5 INCREMENT 2),
    parent int REFERENCES "Año 2"."odd ""name", twice int GENERATED ALWAYS AS (id * 2) STORED,
    n int DEFAULT seven() CHECK (n > 0), word text COLLATE "C", bytes bytea, ratio float8, day date,
    span interval, moods "Año 2".mood[], data jsonb) WITH (fillfactor = 70);
  ALTER TABLE "Año 2"."odd ""name" DROP gone;
  CREATE UNIQUE INDEX ON "Año 2"."odd ""name" (lower(word)) WHERE n > 1;
  INSERT INTO "Año 2"."odd ""name" (parent, word, bytes, ratio, day, span, moods, data) VALUES
    (2, E'a\\tb\\r\\n\\\\.\\n\\\\N\\u2028', '\\x00ff0a', 0.1::float8 + 0.2, '2030-02-03', '-1 day 2 hours', '{a,it''s}', '{"n": 12345678901234567890.10}'),
    (1, '', '', 'NaN', 'infinity', NULL, '{}', 'null'),
    (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
  CREATE VIEW words AS SELECT word FROM "Año 2"."odd ""name";
  CREATE FUNCTION label(scratch) RETURNS text LANGUAGE sql AS 'SELECT $1.tag::text';
  CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RAISE 'frozen'; END$$;
  INSERT INTO scratch VALUES ('Kept');
  CREATE TRIGGER frozen BEFORE INSERT ON scratch FOR EACH ROW EXECUTE FUNCTION refuse()`;

async function withQueue(connectionString, work) {
  const boss = new PgBoss({ connectionString, schema: "queue", supervise: false, schedule: false });
  await boss.start();
  return work(boss).finally(() => boss.stop({ graceful: false }));
}

test("a round trip is identical, with a job queue and tables that no release has yet", async () => {
  const source = await createMigratedDatabase();
  const target = await createEmptyDatabase();
  await query(source, `${addUsers(2000)}; ${LATER_ADDITIONS}`);
  await withQueue(source, async (boss) => {
    await boss.createQueue("grades");
    await boss.send("grades", { score: 0.5 });
  });
  const name = new URL(source).pathname.slice(1);
  await query(
    source,
    `ALTER DATABASE ${name} SET datestyle = 'SQL, DMY'; ALTER DATABASE ${name} SET extra_float_digits = -3`,
  );

  const progress = [];
  const file = await backupOf(source);
  const { rows } = await restore(target, file, { onProgress: (...counts) => progress.push(counts) });
  const original = await portraitOf(source);
  expect(original['public."User"']).toHaveLength(2000);
  expect(await portraitOf(target)).toEqual(original);
  expect([progress[0], progress.at(-1), progress.length > 4]).toEqual([[0, rows], [rows, rows], true]);

  expect(await withQueue(target, (boss) => boss.fetch("grades"))).toMatchObject([{ data: { score: 0.5 } }]);
  await query(target, `${addUsers(1)}; CREATE SCHEMA extra; CREATE TABLE extra.t ()`);
  await restore(target, file, { overwrite: true });
  expect(await portraitOf(target)).toEqual(original);
});

test("a backup holds one instant, though others commit in the middle of it", async () => {
  const source = await createMigratedDatabase();
  const target = await createEmptyDatabase();
  await query(source, "CREATE TABLE a AS SELECT 1 AS n; CREATE TABLE z AS SELECT 1 AS n");
  const file = await withConnection(source, async (writer) => {
    // The lock halts the backup after it has begun, until the write to both has committed.
    await writer.query("BEGIN; LOCK z; UPDATE a SET n = 2; UPDATE z SET n = 2");
    const backup = backupOf(source);
    const waiting = "SELECT FROM pg_locks WHERE relation = 'z'::regclass AND NOT granted";
    await expect.poll(() => query(source, waiting), { timeout: 60_000 }).toHaveLength(1);
    await writer.query("COMMIT");
    return backup;
  });
  await restore(target, file);
  expect(await query(target, "TABLE a UNION ALL TABLE z")).toEqual([{ n: 1 }, { n: 1 }]);
});

test("a backup from the first release is restored and then migrated", async () => {
  const source = await createEmptyDatabase();
  const target = await createEmptyDatabase();
  const [first, ...later] = readMigrations().map(({ name }) => name);
  const release = temporaryFolder();
  cpSync(join(MIGRATIONS_FOLDER, first), join(release, first), { recursive: true });
  await migrate(source, release);
  await query(source, addUsers(3));

  expect((await restore(target, await backupOf(source))).migrated).toEqual(later);
  await migrate(source);
  const history = { "public._prisma_migrations": expect.any(Array) };
  expect(await portraitOf(target)).toEqual({ ...(await portraitOf(source)), ...history });
});
