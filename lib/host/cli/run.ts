import { Option, type Command } from "commander";
import { readTypedField, type TypedField } from "../../api/typed-fields.ts";
import { PROTOCOL_NAMES } from "../../engine/protocols/names.ts";
import { words } from "./program.ts";
import { collect, withScheduleOptions, type ScheduleOptions } from "./schedule-options.ts";

/** `items` has a flag among those of every schedule command. */
type RunField = Exclude<TypedField, "items">;

/** Each flag sets the request's field of the same name. Its help is the message `runCommand.<field>Option`. */
const FIELD_FLAGS: Record<RunField, string> = {
  protocol: "-p, --protocol <name>",
  timestamps: "--timestamps <tx=ts>",
  timeout: "--timeout <steps>",
  model: "--model <name>",
  level: "--level <name>",
  readOnly: "--read-only <numbers>",
  leaves: "--leaves <names>",
  parents: "--parents <child=parent>",
  escalateAt: "--escalate-at <count>",
  capacity: "--capacity <keys>",
  values: "--values <item=value>",
  amounts: "--amounts <write=amount>",
  priorities: "--priorities <tx=priority>",
  redoLimit: "--redo-limit <count>",
};

export function addRunCommand(program: Command): void {
  const command = program.command("run").description(words("runCommand.command"));
  const fieldOptions = (Object.keys(FIELD_FLAGS) as RunField[]).map((field) => {
    const help = words(`runCommand.${field}Option`, { protocols: PROTOCOL_NAMES.join(", ") });
    const option = new Option(FIELD_FLAGS[field], help);
    command.addOption(option.argParser(collect));
    return { field, flag: `--${option.name()}` };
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
