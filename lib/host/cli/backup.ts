import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { operate } from "./operate.ts";
import { words } from "./program.ts";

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

const backupCommand = (place = ".") =>
  operate(async (configuration, signal) => {
    const { withDatabase } = await import("../site/open-database.ts");
    const { backUp } = await import("../backup/back-up.ts");
    const file = fileFor(place);
    const watch = { signal, onProgress: showProgress() };
    const { rows } = await withDatabase(configuration, (url) => backUp(url, file, watch));
    console.log(words("backup.saved", { rows, file }));
  });

const restoreCommand = (file: string, { overwrite }: { overwrite?: boolean }) =>
  operate(async (configuration, signal) => {
    const { withDatabaseAlone } = await import("../site/open-database.ts");
    const { placeOf } = await import("../../platform/database/connect.ts");
    const { checkBackup, restore } = await import("../backup/restore.ts");
    await checkBackup(file, signal);
    const options = { overwrite, signal, onProgress: showProgress() };
    const { rows, createdAt, migrated } = await withDatabaseAlone(configuration, (url) =>
      restore(url, file, options),
    );
    const place = placeOf(configuration.databaseUrl ?? "") ?? configuration.dataFolder;
    console.log(words("backup.restored", { rows, place, time: createdAt.slice(0, 16).replace("T", " ") }));
    if (migrated.length > 0) console.log(words("backup.migrated", { count: migrated.length }));
  });

export function addBackupCommands(program: Command): void {
  program
    .command("backup")
    .description(words("backup.description"))
    .argument("[file]", words("backup.fileArgument"))
    .action(backupCommand);
  program
    .command("restore")
    .description(words("backup.restoreDescription"))
    .argument("<file>", words("backup.restoreArgument"))
    .option("--overwrite", words("backup.overwriteOption"))
    .action(restoreCommand);
}
