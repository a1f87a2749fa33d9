import { InputError } from "../../../../engine/errors.ts";
import { explainInputError } from "../../../../engine/input/explain.ts";
import { explainValidation, validationNarrator } from "../../../../engine/protocols/explain/validation.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import {
  isItemAccess,
  itemsOf,
  transactionsOf,
  type Schedule,
} from "../../../../engine/schedule/operation.ts";
import { item, tx } from "../../../../language/message.ts";
import { fitting, UnfitSchedule } from "../../../adoption.ts";
import { bullets, paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { transactionOptions } from "../../../parts/options.ts";
import type { TablePart } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { stepLine, turningPointHints } from "../shared/arrivals.ts";
import { markFollowingThrough } from "../shared/follow-through.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { hasWritePhase, tabulate, validationsIn } from "./tabulate.ts";

const study = ({ schedule }: Problem, rules: Rules) => tabulate(readSchedule(schedule), rules);

function tableFor(schedule: Schedule): TablePart {
  const ids = transactionsOf(schedule);
  const items = itemsOf(schedule).map((name) => ({ id: name, label: item(name) }));
  const verdicts = (["passes", "fails"] as const).map((id) => ({ id, label: say(`validation.${id}`) }));
  return {
    type: "table",
    id: "validations",
    weight: 100,
    label: say("validation.table"),
    help: say("validation.tableHelp"),
    rowHead: { label: say("run.transaction") },
    columns: [
      { id: "against", label: say("validation.against"), pick: "many", options: transactionOptions(ids) },
      { id: "items", label: say("validation.items"), pick: "many", options: items },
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

export const validation: Kind<Problem> = {
  id: "validation",
  version: 1,
  markerVersion: 1,
  topic: "timestamps",
  title: say("validation.title"),
  summary: say("validation.summary"),
  lesson: [say("validation.lessonIdea"), say("validation.lessonBackward"), say("validation.lessonForward")],
  switches: ["validation"],
  fixedRules: { restart: false },
  problemSchema,
  misconceptions,
  generate,

  adopt(schedule, { rules }) {
    const validate = hasWritePhase(rules) ? ["validate" as const] : [];
    const problem = { schedule: fitting(schedule, ["begin", "read", "write", "commit", ...validate]) };
    if (!schedule.some(isItemAccess)) throw new UnfitSchedule(say("stepping.noAccess"));
    if (validationsIn(schedule).length < 2) throw new UnfitSchedule(say("validation.tooFewValidate"));
    try {
      tabulate(schedule, rules);
    } catch (error) {
      throw error instanceof InputError ? new UnfitSchedule(explainInputError(error)) : error;
    }
    return problem;
  },

  pose(problem, rules) {
    const schedule = readSchedule(problem.schedule);
    return {
      statement: [paragraph(say("validation.statement")), scheduleBlock(schedule)],
      rules: [
        say("validation.setsRule"),
        say(hasWritePhase(rules) ? "validation.phasesRule" : "validation.commitRule"),
        say(`validation.${rules.validation}`),
        say("validation.failureRule"),
      ].map((text) => ({ text })),
      parts: [tableFor(schedule)],
    };
  },

  solve: (problem, rules) => study(problem, rules).tables,

  mark(problem, rules, given) {
    const schedule = readSchedule(problem.schedule);
    return markFollowingThrough(
      [tableFor(schedule)],
      given,
      (own) => tabulate(schedule, rules, { own }).tables,
    );
  },

  hints: (problem, rules) => [
    { text: say("validation.hintMethod") },
    ...turningPointHints(study(problem, rules).run, explainValidation),
  ],

  explain(problem, rules) {
    const { steps, finalState } = study(problem, rules).run;
    const decisive = steps.filter(
      ({ event, op }) => event === "aborted" || op?.kind === "validate" || op?.kind === "commit",
    );
    return [
      ...validationNarrator.tables(finalState),
      paragraph(say("validation.inOrder")),
      bullets(decisive.map((step) => stepLine(step, explainValidation))),
    ];
  },

  features(problem, rules) {
    const { operations, aborted } = study(problem, rules).run;
    return { operations: operations.length, aborted: aborted.length };
  },
};
