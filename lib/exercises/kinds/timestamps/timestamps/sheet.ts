import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess, itemsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { item, op } from "../../../../language/message.ts";
import { paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Sheet, StatedRule } from "../../../kind.ts";
import type { Aside, Column, TablePart } from "../../../parts/part.ts";
import { brief, conventions, definitions } from "../../../stated-rules.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { cascadeRule, fateOptions, rowId } from "../shared/arrivals.ts";
import { stampOptions, STAMPS, timestampsBlock } from "../shared/stamped-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";

/** Only where operations wait can the stamps change between rows, so only there are the last ones worth asking. */
export const asksFinalStamps = ({ uncommitted }: Rules) => uncommitted !== "allow";

export const offersIgnored = ({ everyOutcome }: Problem, { thomas }: Rules) => thomas || everyOutcome;

export const itemRowId = (item: string) => `item-${item}`;

function rulesInWords(rules: Rules): StatedRule[] {
  const { uncommitted } = rules;
  const values = { ...STAMPS, uncommitted, thomas: String(rules.thomas) };
  const always = [
    ...conventions(brief("thomas", values), brief("noRestart")),
    ...definitions(
      say("timestamps.readRule", values),
      say("timestamps.writeRule", values),
      say("stepping.rejectionRule"),
    ),
  ];
  if (uncommitted === "allow")
    return [...always, ...conventions(say("timestamps.allow"), cascadeRule(rules))];
  const ignored = rules.thomas && uncommitted !== "commit-bit";
  return [
    ...always,
    ...conventions(
      brief("uncommitted", values),
      ignored && brief("ignoredGoesOn"),
      brief("judgedAfresh"),
      say("timestamps.restoreRule", { ...values, ignored: String(ignored) }),
    ),
    ...definitions(say(`timestamps.${uncommitted}`, values), say("timestamps.waitRule")),
  ];
}

/** As on paper, only a stamp that the operation can move is written again: the other is carried down from the item's last row. */
function carriedAt(schedule: Schedule, position: number): Record<string, Aside> {
  const operation = schedule[position];
  if (!operation || !isItemAccess(operation)) return {};
  const last = schedule
    .slice(0, position)
    .findLastIndex((other) => isItemAccess(other) && other.item === operation.item);
  const always: Aside = {
    column: "fate",
    holds: "0",
    carried: true,
    ...(last >= 0 && { from: rowId(last) }),
  };
  const unlessAccepted = { ...always, is: ["rejected", "ignored", "delayed", "not-run"] };
  return {
    read: operation.kind === "write" ? always : unlessAccepted,
    write: operation.kind === "read" ? always : unlessAccepted,
  };
}

export function partsOf(problem: Problem, rules: Rules): TablePart[] {
  const schedule = readSchedule(problem.schedule);
  const options = stampOptions(Object.values(problem.timestamps));
  const stamps: Column[] = [
    { id: "read", label: STAMPS.rt, pick: "one", options },
    { id: "write", label: STAMPS.wt, pick: "one", options },
  ];
  const delayed = rules.uncommitted !== "allow" || problem.everyOutcome ? ["delayed" as const] : [];
  const ignored = offersIgnored(problem, rules) ? ["ignored" as const] : [];
  const fates = fateOptions(["accepted", "rejected", ...ignored, ...delayed, "not-run"]);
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
      ...(!asksFinalStamps(rules) && { asides: carriedAt(schedule, position) }),
      ...(!isItemAccess(operation) && {
        options: { fate: fateOptions(["accepted", ...delayed, "not-run"]), read: [], write: [] },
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

export function pose(problem: Problem, rules: Rules): Sheet {
  return {
    statement: [
      paragraph(say("timestamps.statement", STAMPS)),
      timestampsBlock(problem.timestamps),
      scheduleBlock(readSchedule(problem.schedule)),
    ],
    rules: rulesInWords(rules),
    parts: partsOf(problem, rules),
  };
}
