import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { placeOf } from "../../../platform/database/connect.ts";
import { backUp } from "../../backup/back-up.ts";
import { checkBackup, restore } from "../../backup/restore.ts";
import { withDatabase, withDatabaseAlone } from "../../site/open-database.ts";
import { words } from "../program.ts";
import { operate } from "./operate.ts";

/** On a terminal, one line that is rewritten. In a log, a line every few seconds. */
function showProgress(): (done: number, total: number) => void {
  const { stderr } = process;
  let due = 0;
  let finished = false;
  return (done, total) => {
    if (finished || (done < total && Date.now() < due)) return;
    finished = done === total;
    due = Date.now() + (stderr.isTTY ? 100 : 2000);
    const line = words("backup.progress", { done, total, share: total ? done / total : 1 });
    stderr.write(`${line}${stderr.isTTY && !finished ? "\r" : "\n"}`);
  };
}

function fileFor(place: string): string {
  if (!statSync(place, { throwIfNoEntry: false })?.isDirectory()) return resolve(place);
  return resolve(join(place, `interleave-${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}.backup`));
}

export const backUpSite = (place = ".") =>
  operate(async (configuration, signal) => {
    const file = fileFor(place);
    const watch = { signal, onProgress: showProgress() };
    const { rows } = await withDatabase(configuration, (url) => backUp(url, file, watch));
    console.log(words("backup.saved", { rows, file }));
  });

export const restoreSite = (file: string, { overwrite }: { overwrite?: boolean }) =>
  operate(async (configuration, signal) => {
    await checkBackup(file, signal);
    const options = { overwrite, signal, onProgress: showProgress() };
    const { rows, createdAt, migrated } = await withDatabaseAlone(configuration, (url) =>
      restore(url, file, options),
    );
    const place = placeOf(configuration.databaseUrl ?? "") ?? configuration.dataFolder;
    console.log(words("backup.restored", { rows, place, time: createdAt.slice(0, 16).replace("T", " ") }));
    if (migrated.length > 0) console.log(words("backup.migrated", { count: migrated.length }));
  });
