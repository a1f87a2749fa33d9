import * as z from "zod";
import { runSchedule } from "../../../../engine/protocols/driver.ts";
import { initialVersion, multiversion, type Version } from "../../../../engine/protocols/multiversion.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { isWrite, type Schedule } from "../../../../engine/schedule/operation.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { stampedSchema } from "../shared/stamped-schedule.ts";

export const problemSchema = stampedSchema.extend({
  /** For each item, the write stamps of the committed versions that it starts with, in ascending order. */
  versions: z.record(z.string(), z.array(z.int().min(0)).min(1)),
});
export type Problem = z.infer<typeof problemSchema>;
export type Start = Omit<Problem, "schedule">;

export const ledgerOf = ({ versions }: Start): Map<string, Version[]> =>
  new Map(
    Object.entries(versions).map(([item, stamps]) => [
      item,
      stamps.map((writeTs) => ({ ...initialVersion(true), writeTs, readTs: writeTs })),
    ]),
  );

export const runOf = (schedule: Schedule, start: Start, rules: Rules) =>
  runSchedule(schedule, multiversion({}, ledgerOf(start)), {
    rules,
    timestamps: start.timestamps,
    snapshots: false,
  });

/** By item, in order. Stored JSON does not keep the order of its keys. */
export const startingVersions = ({ versions }: Start) =>
  Object.keys(versions)
    .sort()
    .map((item) => ({ item, stamps: versions[item] ?? [] }));

/** The versions that there would be if every write were accepted: a list that says nothing of the answer. */
export function possibleVersions(schedule: Schedule, start: Start) {
  const writes = schedule.filter(isWrite);
  return startingVersions(start).flatMap(({ item, stamps }) => {
    const written = writes.filter((op) => op.item === item).map(({ tx }) => start.timestamps[tx] ?? 0);
    return [...new Set([...stamps, ...written])]
      .sort((a, b) => a - b)
      .map((writeTs) => ({ id: `${item}-${writeTs}`, item, writeTs }));
  });
}

export const NONE = "none";

export const study = (problem: Problem, rules: Rules) =>
  runOf(readSchedule(problem.schedule), problem, rules);
