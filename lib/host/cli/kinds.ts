import type { Command } from "commander";
import { words } from "./program.ts";

export function addKindsCommand(program: Command): void {
  program
    .command("kinds")
    .description(words("exerciseCommands.kinds"))
    .option("--json", words("commandLine.json"))
    .action(async ({ json }: { json?: boolean }) => {
      const { describeKinds, reportKinds } = await import("./kinds-report.ts");
      console.log(json ? JSON.stringify(describeKinds()) : reportKinds().join("\n"));
    });
}
