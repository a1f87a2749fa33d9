import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { startEmbeddedPostgres } from "../lib/host/postgres/embedded.ts";
import { migrate, MIGRATIONS_FOLDER, readMigrations } from "../lib/platform/database/migrate.ts";
import { generateClient } from "./prisma-client.js";
import { schemaDifference } from "./schema-difference.js";

/** Compares the schema with a throw-away database that has had every migration. */
async function missingSql() {
  const folder = mkdtempSync(join(tmpdir(), "interleave-migration-"));
  const postgres = await startEmbeddedPostgres(folder, { durable: false });
  try {
    await migrate(postgres.url);
    return schemaDifference(postgres.url);
  } finally {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
}

/** The time in UTC, but after every known migration even if a clock was wrong: the new one builds on them. */
function nextStamp() {
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  return Math.max(now, ...readMigrations().map(({ name }) => Number.parseInt(name) + 1));
}

const name = process.argv[2] ?? "";
if (!/^[a-z0-9_]+$/.test(name)) {
  console.error("Name the migration in lower case, as in: npm run migration add_sections");
  process.exit(2);
}

const sql = await missingSql();
if (sql) {
  const folder = join(MIGRATIONS_FOLDER, `${nextStamp()}_${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, "migration.sql"), sql);
  await generateClient();
  console.log(`Wrote ${relative(".", folder)}/migration.sql. Check that it keeps existing data:\n\n${sql}`);
} else {
  console.log("The migrations already give this schema.");
}
