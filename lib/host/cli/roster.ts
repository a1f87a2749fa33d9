import type { Command } from "commander";
import { words } from "./program.ts";

export function addRosterCommand(program: Command): void {
  program
    .command("roster")
    .description(words("rosterFile.command"))
    .command("check")
    .description(words("rosterFile.checkCommand"))
    .argument("<file>", words("rosterFile.fileArgument"))
    .option("--json", words("commandLine.json"))
    .addHelpText("after", () => `\n${words("rosterFile.exitCodes")}`)
    .action(async (file: string, { json = false }: { json?: boolean }) => {
      const { checkRoster } = await import("./roster-report.ts");
      await checkRoster(file, json);
    });
}
