import { z } from "zod";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Answer } from "../../../parts/part.ts";
import { remembered } from "../../../remembered.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { play, type Played, type Setting } from "../shared/play.ts";
import { requestsAnswer, type RequestTable } from "../shared/request-table.ts";
import { say } from "./messages.ts";
import { standingsAnswer } from "./standings.ts";

export const POLICIES = ["wait-die", "wound-wait", "detect"] as const;
export type Policy = (typeof POLICIES)[number];

export const problemSchema = z.strictObject({ schedule: scheduleText, policy: z.enum(POLICIES) });
export type Problem = z.infer<typeof problemSchema>;

/** The same under every policy, so that the options do not say who can be aborted. */
export const REQUESTS: RequestTable = {
  fates: ["granted", "waits", "aborted", "not-issued"],
  named: "victims",
  weight: 70,
  help: say("deadlockPrevention.requestsHelp"),
};

export const settingOf = remembered(({ schedule, policy }: Problem, rules: Rules): Setting => ({
  schedule: readSchedule(schedule),
  rules: { ...rules, deadlock: policy },
}));

export const truthOf = remembered((problem: Problem, rules: Rules) => play(settingOf(problem, rules)));

export const answerFrom = (played: Played): Answer => ({
  requests: requestsAnswer(REQUESTS, played.requests),
  standings: standingsAnswer(played),
});
