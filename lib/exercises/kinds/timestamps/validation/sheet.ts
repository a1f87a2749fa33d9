import type { Rules } from "../../../../engine/rules/rules.ts";
import { isWrite, itemsOf, transactionsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { item, tx, type Message } from "../../../../language/message.ts";
import { paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Sheet } from "../../../kind.ts";
import { transactionOptions } from "../../../parts/options.ts";
import type { TablePart } from "../../../parts/part.ts";
import { brief, conventions, definitions } from "../../../stated-rules.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import { hasWritePhase, validationsIn, type Problem } from "./problem.ts";

export function tableFor(schedule: Schedule): TablePart {
  const ids = transactionsOf(schedule);
  const items = itemsOf(schedule).map((name) => ({ id: name, label: item(name) }));
  const verdicts = (["passes", "fails"] as const).map((id) => ({ id, label: say(`validation.${id}`) }));
  const aside = { column: "verdict", is: ["passes"], holds: [] };
  return {
    type: "table",
    id: "validations",
    weight: 100,
    label: say("validation.table"),
    help: say("validation.tableHelp"),
    rowHead: { label: say("run.transaction") },
    columns: [
      {
        id: "against",
        label: say("validation.against"),
        pick: "many",
        options: transactionOptions(ids),
        aside,
      },
      {
        id: "items",
        label: say("validation.items"),
        pick: "many",
        options: items,
        aside,
        beside: { column: "against" },
      },
      { id: "verdict", label: say("run.outcome"), pick: "one", options: verdicts },
    ],
    rows: validationsIn(schedule).map(({ tx: id, position }) => ({
      id: String(id),
      label: tx(id),
      position,
      options: { against: transactionOptions(ids.filter((other) => other !== id)) },
    })),
  };
}

function phaseRules(schedule: Schedule, rules: Rules): Message[] {
  const validates = schedule.flatMap(({ kind, tx }, at) => (kind === "validate" ? [{ tx, at }] : []));
  const writesLate = validates.some(({ tx, at }) =>
    schedule.slice(at).some((step) => step.tx === tx && isWrite(step)),
  );
  const early =
    validates.length > 0
      ? say("validation.earlyRule", { rule: rules.validation })
      : say("validation.commitRule");
  return [
    hasWritePhase(rules) ? say("validation.phasesRule") : early,
    ...(writesLate ? [say("validation.lateWritesRule")] : []),
  ];
}

export function pose(problem: Problem, rules: Rules): Sheet {
  const schedule = readSchedule(problem.schedule);
  return {
    statement: [paragraph(say("validation.statement")), scheduleBlock(schedule)],
    rules: [
      ...conventions(
        brief("validation", { rule: rules.validation }),
        ...phaseRules(schedule, rules),
        brief("failedIsGone"),
      ),
      ...definitions(
        say("validation.setsRule"),
        say(`validation.${rules.validation}`),
        say("validation.failureRule"),
      ),
    ],
    parts: [tableFor(schedule)],
  };
}
