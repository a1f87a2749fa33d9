import { explainTimestamp } from "../../../../engine/protocols/explain/timestamp.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess, itemsOf } from "../../../../engine/schedule/operation.ts";
import { item, op, type Message } from "../../../../language/message.ts";
import { bullets, paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import type { Column, TablePart } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { cascadeRule, fateOptions, rowId, stepLine, turningPointHints } from "../shared/arrivals.ts";
import { markFollowingThrough } from "../shared/follow-through.ts";
import {
  stampedSchema,
  stampOptions,
  timestampsBlock,
  adoptStamped,
  STAMPS,
  type Stamped,
} from "../shared/stamped-schedule.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { asksFinalStamps, itemRowId, tabulate } from "./tabulate.ts";

const study = ({ schedule, timestamps }: Stamped, rules: Rules) =>
  tabulate(readSchedule(schedule), timestamps, rules);

function rulesInWords(rules: Rules): Message[] {
  const { thomas, uncommitted } = rules;
  const always = [
    say("timestamps.readRule", STAMPS),
    say("timestamps.writeRule", { ...STAMPS, thomas: String(thomas) }),
    say("stepping.rejectionRule"),
  ];
  if (uncommitted === "allow") return [...always, say("timestamps.allow"), cascadeRule(rules)];
  return [
    ...always,
    say(`timestamps.${uncommitted}`, { ...STAMPS, thomas: String(thomas) }),
    say("timestamps.waitRule"),
    say("timestamps.restoreRule", { ...STAMPS, ignored: String(thomas && uncommitted !== "commit-bit") }),
  ];
}

function partsOf(problem: Stamped, rules: Rules): TablePart[] {
  const schedule = readSchedule(problem.schedule);
  const options = stampOptions(Object.values(problem.timestamps));
  const stamps: Column[] = [
    { id: "read", label: STAMPS.rt, pick: "one", options },
    { id: "write", label: STAMPS.wt, pick: "one", options },
  ];
  const fates = fateOptions(["accepted", "rejected", "ignored", "delayed", "not-run"]);
  const steps: TablePart = {
    type: "table",
    id: "steps",
    weight: 85,
    label: say("timestamps.steps"),
    help: say("timestamps.stepsHelp", STAMPS),
    rowHead: { label: say("stepping.operation") },
    columns: [{ id: "fate", label: say("run.outcome"), pick: "one", options: fates, weight: 2 }, ...stamps],
    rows: schedule.map((operation, position) => ({
      id: rowId(position),
      label: op(operation),
      position,
      ...(!isItemAccess(operation) && {
        options: { fate: fateOptions(["accepted", "delayed", "not-run"]), read: [], write: [] },
      }),
    })),
  };
  const end: TablePart = {
    type: "table",
    id: "end",
    weight: 15,
    label: say("timestamps.end"),
    rowHead: { label: say("run.item") },
    columns: stamps,
    rows: itemsOf(schedule).map((name) => ({ id: itemRowId(name), label: item(name) })),
  };
  return asksFinalStamps(rules) ? [steps, end] : [steps];
}

export const timestamps: Kind<Stamped> = {
  id: "timestamps",
  version: 1,
  markerVersion: 1,
  topic: "timestamps",
  title: say("timestamps.title"),
  summary: say("timestamps.summary"),
  lesson: [
    say("timestamps.lessonIdea", STAMPS),
    say("timestamps.lessonChecks", STAMPS),
    say("timestamps.lessonThomas", STAMPS),
    say("timestamps.lessonCommitBit"),
  ],
  switches: ["thomas", "uncommitted", "cascade", "timestampOrder"],
  fixedRules: { restart: false, deadlock: "none" },
  problemSchema: stampedSchema,
  misconceptions,
  generate,
  adopt: adoptStamped,

  pose: (problem, rules) => ({
    statement: [
      paragraph(say("timestamps.statement", STAMPS)),
      timestampsBlock(problem.timestamps),
      scheduleBlock(readSchedule(problem.schedule)),
    ],
    rules: rulesInWords(rules).map((text) => ({ text })),
    parts: partsOf(problem, rules),
  }),

  solve: (problem, rules) => study(problem, rules).tables,

  mark(problem, rules, given) {
    const schedule = readSchedule(problem.schedule);
    return markFollowingThrough(
      partsOf(problem, rules),
      given,
      (own) => tabulate(schedule, problem.timestamps, rules, { own }).tables,
    );
  },

  hints: (problem, rules) => [
    { text: say("timestamps.hintMethod", STAMPS) },
    ...turningPointHints(study(problem, rules).run, explainTimestamp),
  ],

  explain: (problem, rules) => [
    paragraph(say("stepping.inOrder")),
    bullets(study(problem, rules).run.steps.map((step) => stepLine(step, explainTimestamp))),
  ],

  features(problem, rules) {
    const { fates } = study(problem, rules);
    const count = (wanted: string) => fates.filter((fate) => fate === wanted).length;
    return {
      operations: fates.length,
      rejected: count("rejected"),
      ignored: count("ignored"),
      delayed: count("delayed"),
    };
  },
};
