import { Option, type Command } from "commander";
import { readTypedField, type TypedField } from "../../api/typed-fields.ts";
import { PROTOCOL_NAMES } from "../../engine/protocols/names.ts";
import type { MessageKey } from "./messages/index.ts";
import { words } from "./program.ts";
import { collect, withScheduleOptions, type ScheduleOptions } from "./schedule-options.ts";

/** Each sets the request's field of the same name. */
const FIELD_OPTIONS: readonly (readonly [flags: string, help: MessageKey])[] = [
  ["-p, --protocol <name>", "runCommand.protocolOption"],
  ["--timestamps <tx=ts>", "runCommand.timestampsOption"],
  ["--timeout <steps>", "runCommand.timeoutOption"],
  ["--model <name>", "runCommand.modelOption"],
  ["--level <name>", "runCommand.levelOption"],
  ["--read-only <numbers>", "runCommand.readOnlyOption"],
  ["--leaves <names>", "runCommand.leavesOption"],
  ["--parents <child=parent>", "runCommand.parentsOption"],
  ["--escalate-at <count>", "runCommand.escalateAtOption"],
  ["--capacity <keys>", "runCommand.capacityOption"],
  ["--values <item=value>", "runCommand.valuesOption"],
  ["--amounts <write=amount>", "runCommand.amountsOption"],
  ["--priorities <tx=priority>", "runCommand.prioritiesOption"],
  ["--redo-limit <count>", "runCommand.redoLimitOption"],
];

export function addRunCommand(program: Command): void {
  const command = program.command("run").description(words("runCommand.command"));
  const fieldOptions = FIELD_OPTIONS.map(([flags, help]) => {
    const option = new Option(flags, words(help, { protocols: PROTOCOL_NAMES.join(", ") }));
    command.addOption(option.argParser(collect));
    return { field: option.attributeName() as TypedField, flag: `--${option.name()}` };
  });
  const fields = () =>
    Object.fromEntries(
      fieldOptions.map(({ field, flag }) => {
        const values: string[] | undefined = command.getOptionValue(field);
        return [field, values && readTypedField(field, values, flag)];
      }),
    );

  withScheduleOptions(command)
    .option("--states", words("runCommand.statesOption"))
    .action(async (typed: string[], options: ScheduleOptions & { states?: boolean }) => {
      const [{ runScheduleCommand }, { run }, { reportRun }] = await Promise.all([
        import("./schedule-command.ts"),
        import("../../api/run.ts"),
        import("./run-report.ts"),
      ]);
      await runScheduleCommand(typed, options, {
        fields,
        answer: run,
        report: (request, settings) =>
          reportRun(request, settings, { states: options.states, width: process.stdout.columns }),
      });
    });
}
