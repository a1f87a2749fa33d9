import { z } from "zod";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Difficulty } from "../../../kind.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { rowId } from "../shared/arrivals.ts";
import { CONTENDER_NAMES, CONTENDERS, type Contender, type ContenderName } from "./contenders.ts";

export const problemSchema = z.strictObject({
  schedule: scheduleText,
  protocols: z.array(z.enum(CONTENDER_NAMES)).min(1),
});
export type Problem = z.infer<typeof problemSchema>;

export const ADMITS = "admits";

export const ASKED: Record<Difficulty, readonly ContenderName[]> = {
  easy: ["rigorous-2pl", "timestamp", "multiversion"],
  medium: ["rigorous-2pl", "basic-2pl", "timestamp", "thomas", "multiversion", "validation"],
  hard: CONTENDER_NAMES,
};

/** The sheet's table, with some protocols replaced by what a student takes them to be. */
export function tabulate(
  problem: Problem,
  rules: Rules,
  replaced: Partial<Record<ContenderName, Contender>> = {},
) {
  const schedule = readSchedule(problem.schedule);
  const rows = problem.protocols.map((name) => {
    const objection = (replaced[name] ?? CONTENDERS[name])(schedule, rules);
    return [name, { first: objection ? rowId(objection.position) : ADMITS }] as const;
  });
  return { protocols: Object.fromEntries(rows) };
}
