import * as z from "zod";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { remembered } from "../../../remembered.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { play, type Played, type Setting } from "../shared/play.ts";

export const POLICIES = ["wait-die", "wound-wait", "detect"] as const;
export type Policy = (typeof POLICIES)[number];

export const problemSchema = z.strictObject({ schedule: scheduleText, policy: z.enum(POLICIES) });
export type Problem = z.infer<typeof problemSchema>;

export const settingOf = remembered(({ schedule, policy }: Problem, rules: Rules): Setting => ({
  schedule: readSchedule(schedule),
  rules: { ...rules, deadlock: policy },
}));

export const truthOf = remembered((problem: Problem, rules: Rules) => play(settingOf(problem, rules)));

export const victimsIn = ({ requests }: Played) => requests.flatMap(({ victims }) => victims);
