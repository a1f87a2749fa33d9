import * as z from "zod";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { remembered } from "../../../remembered.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { play, type Setting } from "../shared/play.ts";
import { traceOf } from "./workings/trace.ts";

export const PROTOCOLS = ["basic", "strict", "rigorous", "conservative"] as const;
export type Protocol = (typeof PROTOCOLS)[number];

/** `schedule` is the order of arrival. It has no locks, and every transaction ends. */
export const problemSchema = z.strictObject({ schedule: scheduleText, protocol: z.enum(PROTOCOLS) });
export type Problem = z.infer<typeof problemSchema>;

function releaseUnder(protocol: Protocol, { strictHolds }: Rules): Rules["release"] {
  if (protocol === "strict") return strictHolds === "all" ? "end" : "shared-early";
  return protocol === "rigorous" ? "end" : "early";
}

export const settingOf = remembered(({ schedule, protocol }: Problem, rules: Rules): Setting => ({
  schedule: readSchedule(schedule),
  rules: {
    ...rules,
    release: releaseUnder(protocol, rules),
    acquire: protocol === "conservative" ? "upfront" : "on-use",
  },
}));

export const truthOf = remembered((problem: Problem, rules: Rules) => {
  const played = play(settingOf(problem, rules));
  return { played, ...traceOf(played.run.steps) };
});
