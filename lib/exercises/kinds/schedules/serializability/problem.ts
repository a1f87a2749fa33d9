import * as z from "zod";
import { historyOf } from "../../../../engine/analysis/history.ts";
import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";

export const problemSchema = z.strictObject({ schedule: scheduleText });
export type Problem = z.infer<typeof problemSchema>;

export function study(problem: Problem, rules: Rules) {
  const schedule = readSchedule(problem.schedule);
  const precedence = precedenceOf(historyOf(schedule), rules);
  return { schedule, precedence, nodes: [...precedence.graph.keys()] };
}
