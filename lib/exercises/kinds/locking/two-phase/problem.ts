import { z } from "zod";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { itemsOf, transactionsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { yesOrNo } from "../../../parts/options.ts";
import type { TableAnswer } from "../../../parts/part.ts";
import { scheduleText } from "../../../stored-schedule.ts";
import { isMisgranted, type Conduct } from "./judging.ts";

export const problemSchema = z.strictObject({ schedule: scheduleText });
export type Problem = z.infer<typeof problemSchema>;

export function conductAnswer(schedule: Schedule, judge: (program: Schedule) => Conduct): TableAnswer {
  return Object.fromEntries(
    transactionsOf(schedule).map((tx) => {
      const { wellFormed, variant, conservative } = judge(schedule.filter((op) => op.tx === tx));
      return [tx, { wellFormed: yesOrNo(wellFormed), variant, conservative: yesOrNo(conservative) }];
    }),
  );
}

export const misgrantedItems = (schedule: Schedule, rules: Rules) =>
  itemsOf(schedule).filter((item) => isMisgranted(schedule, item, rules));
