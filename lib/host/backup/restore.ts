import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { APPLICATION_NAME, withConnection } from "../../platform/database/connect.ts";
import {
  appliedMigrations,
  checkEncoding,
  lockMigrations,
  migrate,
  readMigrations,
} from "../../platform/database/migrate.ts";
import { sqlOn, verbatim } from "../../platform/database/sql.ts";
import { reasonOf, StartupError } from "../../platform/startup-error.ts";
import { dropStatements, useNeutralSettings, type Table } from "./catalogue.ts";
import { damaged, readBackupFile, rowsIn, type Entry, type Header } from "./file-format.ts";
import { trackProgress, type Watch } from "./progress.ts";

export interface RestoreOptions extends Watch {
  /** Replace the Interleave data that is there. */
  readonly overwrite?: boolean;
}

/** Reads the file through before any database is touched, and so before any of its statements is run. */
export async function checkBackup(file: string, signal?: AbortSignal): Promise<void> {
  const { header, entries } = await readBackupFile(file);
  while (!(await entries.next()).done) signal?.throwIfAborted();
  const known = readMigrations().map(({ name }) => name);
  if (header.migrations.some((name) => !known.includes(name))) {
    throw new StartupError("backup.fromNewerRelease", { file });
  }
}

async function makeRoom(client: pg.Client, overwrite: boolean): Promise<void> {
  const drops = await dropStatements(client);
  if (drops.length === 0) return;
  const applied = await appliedMigrations(client);
  if (!readMigrations().some(({ name }) => applied.includes(name)))
    throw new StartupError("backup.foreignDatabase");
  if (!overwrite) throw new StartupError("backup.notEmpty");
  const servers = await sqlOn(client).run`
    SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = ${APPLICATION_NAME}`;
  if (servers > 0) throw new StartupError("backup.stillServing");
  for (const drop of drops) await sqlOn(client).run`${verbatim(drop)}`;
}

async function load(client: pg.Client, file: string, watch: Watch): Promise<Header> {
  const { header, entries } = await readBackupFile(file);
  const advance = trackProgress(header.rows, watch);

  async function loadTable({ table, columns }: Table): Promise<void> {
    let entry: Entry | undefined;
    async function* texts() {
      while ((entry = (await entries.next()).value) && "text" in entry) {
        yield entry.text;
        advance(rowsIn(entry.text));
      }
    }
    const copy = client.query(copyFrom(`COPY ${table} (${columns}) FROM STDIN`));
    await pipeline(texts, copy);
    if (!entry || !("rows" in entry) || entry.rows !== copy.rowCount) throw damaged(file);
  }

  for await (const entry of entries) {
    watch.signal?.throwIfAborted();
    if ("sql" in entry) await sqlOn(client).run`${verbatim(entry.sql)}`;
    else if ("table" in entry) await loadTable(entry);
    else if (!("end" in entry)) throw damaged(file);
  }
  return header;
}

/** Replaces the database in one transaction, so that a failure changes nothing, and then migrates it. */
export async function restore(url: string, file: string, options: RestoreOptions = {}) {
  const header = await withConnection(url, async (client) => {
    try {
      await checkEncoding(client);
      await lockMigrations(client);
      await sqlOn(client).run`BEGIN`;
      await useNeutralSettings(client);
      await makeRoom(client, options.overwrite ?? false);
      const loaded = await load(client, file, options);
      // Without statistics, the first queries would be planned as if every table were empty.
      await sqlOn(client).run`ANALYZE; COMMIT`;
      return loaded;
    } catch (error) {
      if (error instanceof StartupError) throw error;
      throw new StartupError("backup.restoreFailed", { reason: reasonOf(error) });
    }
  });
  return { ...header, migrated: await migrate(url) };
}
