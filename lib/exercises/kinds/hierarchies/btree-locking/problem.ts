import * as z from "zod";
import { runSchedule } from "../../../../engine/protocols/driver.ts";
import type { Lock } from "../../../../engine/protocols/lock-table.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess, type ItemAccess, type Schedule } from "../../../../engine/schedule/operation.ts";
import { BPlusTree, ROOT, type Shape } from "../../../../engine/trees/btree/b-plus-tree.ts";
import { btreeLocking, type CouplingDecisions } from "../../../../engine/trees/btree/coupling.ts";
import { remembered } from "../../../remembered.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";

/** Nodes are named from A on, and a lock on the next would read `S(S)`. */
export const MOST_NAMED = 18;

const shapeSchema: z.ZodType<Shape> = z.strictObject({
  keys: z.array(z.string()),
  get children() {
    return z.array(shapeSchema);
  },
});

export const problemSchema = z.strictObject({
  capacity: z.int().min(2),
  shape: shapeSchema,
  /** Keeps a large tree from having a node whose lock would read `S(S)`. Answers name nodes, so it is stored. */
  unusedNames: z.array(z.string()).optional(),
  /** Each operation starts from `shape`. */
  schedule: scheduleText,
});
export type Problem = z.infer<typeof problemSchema>;

/** `turn` counts a transaction's operations, from its second on. */
export type Task = ItemAccess & { readonly turn?: number };

function tasksIn(schedule: Schedule): Task[] {
  return schedule.filter(isItemAccess).map((operation, at, all) => {
    const turn = all.slice(0, at + 1).filter(({ tx }) => tx === operation.tx).length;
    return turn > 1 ? { ...operation, turn } : operation;
  });
}

export const read = remembered(({ capacity, shape, unusedNames, schedule }: Problem) => {
  const tree = new BPlusTree(capacity, shape, unusedNames);
  const levels: string[][] = [];
  for (let level = [ROOT]; level.length > 0; level = level.flatMap((name) => tree.node(name).children)) {
    levels.push(level);
  }
  return { tree, levels, operations: tasksIn(readSchedule(schedule)) };
});

/** The lock taken on one level on the way down, and the nodes released as soon as it is held. */
export interface Stage {
  readonly lock: Lock;
  readonly released: readonly string[];
}

/** One operation, run alone. */
export function trace(
  problem: Problem,
  operation: ItemAccess,
  rules: Rules,
  replaced?: Partial<CouplingDecisions>,
) {
  const { steps, finalState } = runSchedule([operation], btreeLocking(problem, replaced), {
    rules,
    snapshots: false,
  });
  const moves = steps.flatMap(({ reason }) => reason?.moves ?? []);
  const releases = [[], ...moves.flatMap((move) => (move.kind === "coupled" ? [move.released] : []))];
  const stages = moves
    .flatMap((move) => (move.kind === "granted" ? [move.lock] : []))
    .slice(0, releases.length)
    .map((lock, level): Stage => ({
      lock,
      released: releases[level]?.map(({ resource }) => resource) ?? [],
    }));
  return { steps, stages, after: finalState.tree, kept: finalState.locks.map(({ resource }) => resource) };
}

export const updatesOf = (problem: Problem) => read(problem).operations.filter(({ kind }) => kind !== "read");
