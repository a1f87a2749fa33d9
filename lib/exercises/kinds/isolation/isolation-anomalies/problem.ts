import { z } from "zod";
import { findAnomalies, type Anomaly } from "../../../../engine/analysis/anomalies/index.ts";
import { historyOf } from "../../../../engine/analysis/history.ts";
import { happensAsWritten } from "../../../../engine/isolation/as-written.ts";
import { LEVELS, MODELS, textbookForbids } from "../../../../engine/isolation/levels.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import type { Answer } from "../../../parts/part.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { PHENOMENA } from "../shared/motifs.ts";
import type { Setting } from "../shared/setting.ts";
import type { Belief } from "../shared/wrong-settings.ts";

/** Besides the mechanisms, there is the table of phenomena by which textbooks define the levels. */
export const JUDGES = [...MODELS, "textbook"] as const;

export const problemSchema = z.strictObject({
  schedule: scheduleText,
  model: z.enum(JUDGES),
  /** The anomalies and the levels that are asked about. Snapshot isolation has no levels. */
  anomalies: z.array(z.enum(PHENOMENA)).min(1),
  levels: z.array(z.enum(LEVELS)),
  /** The level at which the student is to find the first operation that goes otherwise. */
  focus: z.enum(LEVELS).optional(),
});
export type Problem = z.infer<typeof problemSchema>;

export const NO_DEPARTURE = "none";

export function anomaliesIn(schedule: Schedule, rules: Rules, among: readonly string[]): Anomaly[] {
  return findAnomalies(historyOf(schedule), rules).filter(({ name }) => among.includes(name));
}

export const namesOf = (anomalies: readonly Anomaly[]): string[] => anomalies.map(({ name }) => name);

export const textbookLevels = ({ levels }: Problem, anomalies: readonly string[], rules: Rules) =>
  levels.filter((level) => textbookForbids(level, anomalies, rules).length === 0);

export function settingsOf({ model, levels }: Problem, rules: Rules): Setting[] {
  if (model === "textbook") return [];
  return model === "snapshot" ? [{ model, rules }] : levels.map((level) => ({ model, level, rules }));
}

/** The schedule tried at each level that is asked about. */
export function trialsOf(problem: Problem, rules: Rules, belief?: Belief) {
  const schedule = readSchedule(problem.schedule);
  return settingsOf(problem, rules).map((setting) => ({
    setting,
    ...happensAsWritten(schedule, belief?.(setting) ?? setting),
  }));
}

/** The answers to the parts that are about a mechanism. */
export function mechanismAnswer(problem: Problem, rules: Rules, belief?: Belief): Answer {
  const trials = trialsOf(problem, rules, belief);
  const focused = trials.find(({ setting }) => setting.level === problem.focus);
  const levels = trials.flatMap(({ setting, possible }) => (possible && setting.level) || []);
  return {
    ...(problem.levels.length > 0 && { levels }),
    departure: String(focused?.departure?.position ?? NO_DEPARTURE),
  };
}
