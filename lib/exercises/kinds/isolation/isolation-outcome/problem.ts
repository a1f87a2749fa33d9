import { z } from "zod";
import { LEVELS, SQL_LEVELS, type Level } from "../../../../engine/isolation/levels.ts";
import type { IsolationRun } from "../../../../engine/isolation/run.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import { yesOrNo } from "../../../parts/options.ts";
import type { Answer } from "../../../parts/part.ts";
import {
  finalRows,
  play,
  scenarioSchema,
  scheduleOf,
  seenAt,
  settingOf,
  valueOf,
} from "../shared/scenario.ts";
import { sessionsAnswer } from "../shared/sessions.ts";
import type { Setting } from "../shared/setting.ts";

export const THREATS = [
  "dirty-read",
  "non-repeatable-read",
  "lost-update",
  "read-skew",
  "write-skew",
] as const;
export type Threat = (typeof THREATS)[number];

export const problemSchema = scenarioSchema.extend({
  /** The anomaly that the student is to prevent. */
  threat: z.enum(THREATS),
});
export type Problem = z.infer<typeof problemSchema>;

export const NOT_RUN = "not-run";

/** The levels among which the weakest is to be found. */
export function ladderOf({ model, level }: Pick<Problem, "model" | "level">): readonly Level[] {
  if (model === "snapshot") return [];
  return level === "cursor-stability" ? LEVELS : SQL_LEVELS;
}

/** No model lets an anomaly through at serializable, whichever transaction it fails, so that level need not be run. */
export const doubtfulLevels = (problem: Pick<Problem, "model" | "level">) => ladderOf(problem).slice(0, -1);

export const occurrenceIn = ({ anomalies }: IsolationRun, threat: Threat) =>
  anomalies.find(({ name }) => name === threat);

export const readPositions = (schedule: Schedule) =>
  schedule.flatMap(({ kind }, position) => (kind === "read" ? [position] : []));

export const writtenKeys = (schedule: Schedule) =>
  [...new Set(schedule.flatMap((op) => (op.kind === "write" ? [op.item] : [])))].sort();

/** The answers to the parts that are about the one run. */
export function runAnswer(problem: Problem, setting: Setting): Answer {
  const schedule = scheduleOf(problem);
  const run = play(problem, setting, schedule);
  const reads = readPositions(schedule).map((position) => {
    const [seen] = seenAt(run, position) ?? [];
    return [position, { value: seen ? String(valueOf(problem, seen)) : NOT_RUN }];
  });
  const written = writtenKeys(schedule);
  const final = finalRows(run)
    .filter(({ item }) => written.includes(item))
    .map((version) => [finalRowId(written, version.item), { value: String(valueOf(problem, version)) }]);
  return {
    sessions: sessionsAnswer(problem, run),
    reads: Object.fromEntries(reads),
    final: Object.fromEntries(final),
    ...(problem.model === "snapshot" && { occurs: yesOrNo(occurrenceIn(run, problem.threat) !== undefined) }),
  };
}

/** By number, since an instructor's item may have a name that every object has. */
export const finalRowId = (written: readonly string[], key: string) => String(written.indexOf(key));

export function solve(problem: Problem, rules: Rules): Answer {
  const setting = settingOf(problem, rules);
  if (problem.model === "snapshot") return runAnswer(problem, setting);
  const schedule = scheduleOf(problem);
  const prevents = (level: Level) =>
    !occurrenceIn(play(problem, { ...setting, level }, schedule), problem.threat);
  return {
    ...runAnswer(problem, setting),
    weakest: doubtfulLevels(problem).find(prevents) ?? "serializable",
  };
}
