import * as z from "zod";
import { historyOf } from "../../../../engine/analysis/history.ts";
import { judgeView } from "../../../../engine/analysis/view.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { transactionsOf } from "../../../../engine/schedule/operation.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { sightsOf } from "./workings/sights.ts";

/** Nobody aborts or writes an item twice, so a transaction's number names its write. */
export const problemSchema = z.strictObject({ schedule: scheduleText });
export type Problem = z.infer<typeof problemSchema>;

export function study(problem: Problem, rules: Rules) {
  const schedule = readSchedule(problem.schedule);
  const history = historyOf(schedule);
  return {
    schedule,
    history,
    transactions: transactionsOf(schedule),
    sights: sightsOf(history),
    verdict: judgeView(history, rules),
  };
}
