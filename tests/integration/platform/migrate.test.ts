import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { db } from "@/lib/platform/database/client.ts";
import { migrate } from "@/lib/platform/database/migrate.ts";
import { createEmptyDatabase, databaseUrl, query } from "../support/database.ts";
import { temporaryFolder } from "../support/folders.ts";

function migrations(files) {
  const folder = temporaryFolder();
  for (const [name, sql] of Object.entries<string>(files)) {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, "migration.sql"), sql);
  }
  return folder;
}

const FIRST = { "0001_a": "CREATE TABLE a (n int);\nINSERT INTO a VALUES (1);\n" };
const BOTH = { ...FIRST, "0002_b": "INSERT INTO a VALUES (2);" };

test("a test file's database is migrated, empty and the one behind db()", async () => {
  expect(await migrate(databaseUrl())).toEqual([]);
  await db().user.create({ data: { email: "a@example.edu", name: "Ñandú 🦤" } });
  expect(await query(databaseUrl(), 'SELECT name FROM "User"')).toEqual([{ name: "Ñandú 🦤" }]);
});

test("applies only what is missing, and records it as Prisma does", async () => {
  const url = await createEmptyDatabase();
  expect(await migrate(url, migrations(FIRST))).toEqual(["0001_a"]);
  expect(await migrate(url, migrations(BOTH))).toEqual(["0002_b"]);
  expect(await query(url, "SELECT * FROM _prisma_migrations ORDER BY migration_name")).toEqual(
    Object.entries(BOTH).map(([name, sql]) => ({
      id: expect.stringMatching(/^[0-9a-f-]{36}$/),
      checksum: createHash("sha256").update(sql).digest("hex"),
      migration_name: name,
      started_at: expect.any(Date),
      finished_at: expect.any(Date),
      rolled_back_at: null,
      logs: null,
      applied_steps_count: 1,
    })),
  );
});

test("a migration that arrives after a later one is still applied", async () => {
  const url = await createEmptyDatabase();
  const later = { ...FIRST, "20300102000000_c": "INSERT INTO a VALUES (3);" };
  await migrate(url, migrations(later));
  const merged = migrations({ ...later, "20300101000000_b": "INSERT INTO a VALUES (2);" });
  expect(await migrate(url, merged)).toEqual(["20300101000000_b"]);
  expect(await query(url, "SELECT n FROM a ORDER BY n")).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }]);
});

test("simultaneous runs apply each migration once", async () => {
  const url = await createEmptyDatabase();
  const folder = migrations(BOTH);
  const applied = await Promise.all(Array.from({ length: 6 }, () => migrate(url, folder)));
  expect(applied.flat()).toEqual(["0001_a", "0002_b"]);
  expect(await query(url, "SELECT n FROM a ORDER BY n")).toEqual([{ n: 1 }, { n: 2 }]);
});

test("a failing migration leaves no trace, and its mended form applies", async () => {
  const url = await createEmptyDatabase();
  const broken = migrations({ ...FIRST, "0002_b": "INSERT INTO a VALUES (9); SELECT 1/0;" });
  await expect(migrate(url, broken)).rejects.toThrow(/migrationFailed.*0002_b.*division by zero/);
  expect(await migrate(url, migrations(BOTH))).toEqual(["0002_b"]);
  expect(await query(url, "SELECT n FROM a ORDER BY n")).toEqual([{ n: 1 }, { n: 2 }]);
});

test("refuses a history that is newer, edited or half done, but not other line endings", async () => {
  const url = await createEmptyDatabase();
  await migrate(url, migrations(BOTH));
  const crlf = migrations({ ...BOTH, "0001_a": FIRST["0001_a"].replaceAll("\n", "\r\n") });
  expect(await migrate(url, crlf)).toEqual([]);
  await expect(migrate(url, migrations(FIRST))).rejects.toThrow(/migrationUnknown.*0002_b/);
  await expect(migrate(url, migrations({ ...BOTH, "0002_b": "" }))).rejects.toThrow(/migrationChanged/);
  await query(url, "UPDATE _prisma_migrations SET finished_at = NULL");
  await expect(migrate(url, migrations(BOTH))).rejects.toThrow(/migrationUnfinished/);
});

test("refuses a database that is not UTF-8", async () => {
  const url = await createEmptyDatabase("TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C'");
  await expect(migrate(url)).rejects.toThrow(/databaseEncoding.*LATIN1/);
});
