import * as z from "zod";
import { randomUUID } from "node:crypto";
import { existsSync, renameSync, rmSync } from "node:fs";
import type pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { withConnection } from "../../platform/database/connect.ts";
import { appliedMigrations, lockMigrations } from "../../platform/database/migrate.ts";
import { sqlOn, verbatim } from "../../platform/database/sql.ts";
import { codeOf, reasonOf, StartupError } from "../../platform/startup-error.ts";
import { storedTables, unsupportedObjects, useNeutralSettings } from "./catalogue.ts";
import { readDefinitions } from "./definitions.ts";
import { FORMAT, FORMAT_VERSION, rowsIn, writeBackupFile, type Entry, type Header } from "./file-format.ts";
import { trackProgress, type Watch } from "./progress.ts";

const countRow = z.object({ count: z.coerce.number() });

/** Opens the one snapshot that everything is read from. It blocks no writer, only migrations. */
async function openSnapshot(client: pg.Client) {
  await lockMigrations(client, "shared");
  await sqlOn(client).run`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY`;
  await useNeutralSettings(client);
  const migrations = await appliedMigrations(client);
  if (migrations.length === 0) throw new StartupError("backup.nothingThere");
  const [object] = await unsupportedObjects(client);
  if (object) throw new StartupError("backup.unsupported", { object });

  const tables = [];
  for (const table of await storedTables(client)) {
    const [counted] = await sqlOn(client).rows(countRow)`SELECT count(*) FROM ${verbatim(table.table)}`;
    tables.push({ ...table, rows: counted?.count ?? 0 });
  }
  const header: Header = {
    format: FORMAT,
    version: FORMAT_VERSION,
    createdAt: new Date().toISOString(),
    migrations,
    rows: tables.reduce((sum, { rows }) => sum + rows, 0),
  };
  return { header, tables, ...(await readDefinitions(client)) };
}

async function* contentsOf(
  client: pg.Client,
  { header, tables, beforeRows, afterRows }: Awaited<ReturnType<typeof openSnapshot>>,
  watch: Watch,
): AsyncGenerator<Header | Entry> {
  const advance = trackProgress(header.rows, watch);
  yield header;
  for (const sql of beforeRows) yield { sql };
  for (const { table, columns, rows } of tables) {
    yield { table, columns };
    for await (const text of client
      .query(copyTo(`COPY ${table} (${columns}) TO STDOUT`))
      .setEncoding("utf8")) {
      yield { text };
      advance(rowsIn(text));
    }
    yield { rows };
  }
  for (const sql of afterRows) yield { sql };
  yield { end: true };
}

/** Writes the whole database as it was at one instant. The file appears only once it is complete. */
export async function backUp(url: string, file: string, watch: Watch = {}): Promise<Header> {
  if (existsSync(file)) throw new StartupError("backup.fileExists", { file });
  const partial = `${file}.${randomUUID().slice(0, 8)}.partial`;
  try {
    return await withConnection(url, async (client) => {
      const snapshot = await openSnapshot(client);
      await writeBackupFile(partial, contentsOf(client, snapshot, watch), watch.signal);
      renameSync(partial, file);
      return snapshot.header;
    });
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    if (error instanceof StartupError) throw error;
    if (error instanceof Error && "syscall" in error && !/^E(CONN|PIPE|TIMEDOUT)/.test(`${codeOf(error)}`)) {
      throw new StartupError("backup.unwritable", { file, reason: codeOf(error) ?? "?" });
    }
    throw new StartupError("backup.failed", { reason: reasonOf(error) });
  }
}
