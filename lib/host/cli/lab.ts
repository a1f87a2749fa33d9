import { Option, type Command } from "commander";
import { CONTENDER_NAMES, LAB_SETTING_NAMES, LAB_SETTINGS, type LabSetting } from "../../engine/lab/names.ts";
import { say } from "./messages/index.ts";
import { words } from "./program.ts";

export interface LabOptions extends Readonly<Partial<Record<LabSetting, string>>> {
  readonly protocols?: string;
  readonly thesis?: boolean;
  readonly json?: boolean;
}

export function addLabCommand(program: Command): void {
  const command = program.command("lab").description(words("labCommand.command"));
  for (const name of LAB_SETTING_NAMES) {
    const get = () =>
      words("labCommand.settingFlag", { label: say(`labSetting.${name}`), ...LAB_SETTINGS[name] });
    // Worded only for `--help`: the first formatted number loads `Intl`, which would slow every command's start.
    command.addOption(Object.defineProperty(new Option(`--${name} <number>`), "description", { get }));
  }
  command
    .option(
      "--protocols <names>",
      words("labCommand.protocolsFlag", { protocols: CONTENDER_NAMES.join(", ") }),
    )
    .option("--thesis", words("labCommand.thesisFlag"))
    .option("--json", words("commandLine.json"))
    .action(async (options: LabOptions) => {
      const { printLab } = await import("./lab-report.ts");
      await printLab(options);
    });
}
