import * as z from "zod";
import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type pg from "pg";
import { PROJECT_ROOT } from "../project-root.ts";
import { reasonOf, StartupError } from "../startup-error.ts";
import { withConnection } from "./connect.ts";
import { sqlOn, verbatim } from "./sql.ts";

export const MIGRATIONS_FOLDER = join(PROJECT_ROOT, "prisma", "migrations");

// The lock and the table are those of `prisma migrate`, so either can take over from the other. That
// command is not used here because it needs a download that firewalls often stop.
const ADVISORY_LOCK = 72707369;
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY NOT NULL,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

interface Migration {
  readonly name: string;
  readonly sql: string;
}

const checksumOf = (sql: string) => createHash("sha256").update(sql).digest("hex");

/** Git may have changed the line endings since the migration was applied. */
const checksumsOf = (sql: string) => ["\n", "\r\n"].map((end) => checksumOf(sql.replace(/\r?\n/g, end)));

export function readMigrations(folder = MIGRATIONS_FOLDER): Migration[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(folder, name, "migration.sql"), "utf8") }));
}

const encodingRow = z.object({ server_encoding: z.string() });
const nameRow = z.object({ name: z.string() });
const historyRow = z.object({ name: z.string(), checksum: z.string(), finished: z.boolean() });

export async function checkEncoding(client: pg.Client): Promise<void> {
  const [row] = await sqlOn(client).rows(encodingRow)`SHOW server_encoding`;
  const encoding = row?.server_encoding ?? "?";
  if (encoding !== "UTF8") throw new StartupError("serve.databaseEncoding", { encoding });
}

/** Held until the connection closes. Shared, it only keeps the schema from changing. */
export async function lockMigrations(client: pg.Client, mode?: "shared"): Promise<void> {
  if (mode === "shared") await sqlOn(client).run`SELECT pg_advisory_lock_shared(${ADVISORY_LOCK})`;
  else await sqlOn(client).run`SELECT pg_advisory_lock(${ADVISORY_LOCK})`;
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const sql = sqlOn(client);
  const histories = await sql.run`SELECT WHERE to_regclass('public._prisma_migrations') IS NOT NULL`;
  if (histories === 0) return [];
  const rows = await sql.rows(nameRow)`
    SELECT migration_name AS name FROM public._prisma_migrations WHERE rolled_back_at IS NULL ORDER BY 1`;
  return rows.map(({ name }) => name);
}

async function pendingOf(client: pg.Client, migrations: readonly Migration[]): Promise<Migration[]> {
  await sqlOn(client).run`${verbatim(CREATE_HISTORY)}`.catch((error: unknown) => {
    throw new StartupError("serve.migrationFailed", { name: "_prisma_migrations", reason: reasonOf(error) });
  });
  const rows = await sqlOn(client).rows(historyRow)`
    SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
    FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY migration_name`;
  for (const { name, checksum, finished } of rows) {
    const sql = migrations.find((migration) => migration.name === name)?.sql;
    if (sql === undefined) throw new StartupError("serve.migrationUnknown", { name });
    if (!finished) throw new StartupError("serve.migrationUnfinished", { name });
    if (![checksumOf(sql), ...checksumsOf(sql)].includes(checksum)) {
      throw new StartupError("serve.migrationChanged", { name });
    }
  }
  return migrations.filter(({ name }) => !rows.some((row) => row.name === name));
}

/** A migration and its record commit together. On failure, closing the connection undoes both. */
async function apply(client: pg.Client, { name, sql: script }: Migration): Promise<void> {
  const sql = sqlOn(client);
  try {
    await sql.run`BEGIN`;
    await sql.run`${verbatim(script)}`;
    await sql.run`
      INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
      VALUES (${randomUUID()}, ${checksumOf(script)}, ${name}, clock_timestamp(), 1)`;
    await sql.run`COMMIT`;
  } catch (error) {
    throw new StartupError("serve.migrationFailed", { name, reason: reasonOf(error) });
  }
}

/** Applies the migrations that the database lacks and names them. Simultaneous callers take turns. */
export function migrate(url: string, folder = MIGRATIONS_FOLDER): Promise<string[]> {
  return withConnection(url, async (client) => {
    await checkEncoding(client);
    await lockMigrations(client);
    const pending = await pendingOf(client, readMigrations(folder));
    for (const migration of pending) await apply(client, migration);
    return pending.map(({ name }) => name);
  });
}
