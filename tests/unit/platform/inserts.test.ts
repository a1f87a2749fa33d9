import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";

/** Inserts that lean on the order of a table's columns, which a migration or a restore may change. */
const insertsByPosition = (source: string) =>
  source.match(
    /INSERT\s+INTO\s+[^\s(]+(?=\s)(?!\s*(?:AS\s+\w+\s*)?\((?!\s*SELECT\b))|INSERT\s+INTO\s+\S+\s*\([^)]*\)\s*SELECT\s+\*/gi,
  ) ?? [];

test.each([
  `INSERT INTO "Mark" SELECT * FROM marks`,
  `insert into "Mark"\n  values (1, 2)`,
  `INSERT INTO "Mark" AS m VALUES (1, 2)`,
  `INSERT INTO "Mark" (SELECT score FROM marks)`,
  `INSERT INTO "Mark" (score, parts) SELECT * FROM marks`,
])("%j is noticed", (statement) => {
  expect(insertsByPosition(statement)).toHaveLength(1);
});

test("every insert names its columns", () => {
  const lib = join(PROJECT_ROOT, "lib");
  // The exercises print inserts too, which no database runs.
  const sources = readdirSync(lib, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(join(lib, file), "utf8"))
    .filter((source) => /\.run`|\.rows\(\w+\)`/.test(source));
  expect(sources.join()).toContain('INSERT INTO "Mark"');
  expect(sources.flatMap(insertsByPosition)).toEqual([]);
});
