import { beforeEach, expect, test } from "vitest";
import { migrate } from "@/lib/platform/database/migrate.ts";
import { prisma, schemaDifference } from "@/scripts/schema-difference.js";
import { createEmptyDatabase, createMigratedDatabase, databaseUrl, query } from "../support/database.ts";

const hasEngine = /^Schema Engine\s*: schema-engine-cli /m.test(prisma("", "version").stdout);

beforeEach(({ skip }) => skip(!hasEngine && !process.env.CI, "Prisma's schema engine cannot be downloaded"));

test("the committed migrations give exactly prisma/schema", () => {
  expect(schemaDifference(databaseUrl()), "run: npm run migration <name>").toBe("");
});

test("a difference is noticed, and its SQL mends it", async () => {
  const url = await createMigratedDatabase();
  await query(url, 'ALTER TABLE "User" DROP COLUMN "passwordHash"');
  await query(url, schemaDifference(url));
  expect(await query(url, 'SELECT "passwordHash" FROM "User"')).toEqual([]);
});

test("Prisma accepts the history written here, and the other way round", async () => {
  expect(prisma(databaseUrl(), "migrate", "status").stdout).toContain("up to date");
  const url = await createEmptyDatabase();
  expect(prisma(url, "migrate", "deploy").status).toBe(0);
  expect(await migrate(url)).toEqual([]);
});
