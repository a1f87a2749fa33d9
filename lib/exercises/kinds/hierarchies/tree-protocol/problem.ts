import * as z from "zod";
import { runSchedule } from "../../../../engine/protocols/driver.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { transactionsOf, type Schedule, type TransactionId } from "../../../../engine/schedule/operation.ts";
import type { Hierarchy } from "../../../../engine/trees/hierarchy.ts";
import {
  treeLocking,
  type TreeDecisions,
  type TreeViolation,
} from "../../../../engine/trees/tree-locking.ts";
import { routeTo } from "../../../../engine/trees/tree-route.ts";
import { remembered } from "../../../remembered.ts";
import { readIfAny, scheduleText } from "../../../stored-schedule.ts";
import { hierarchyOf, parentsSchema } from "../shared/item-tree.ts";

export const problemSchema = z.strictObject({
  parents: parentsSchema,
  /** Each transaction is judged alone. An instructor's problem may lack these, or want no items. */
  schedule: scheduleText.optional(),
  /** The items that one more transaction must reach. */
  wanted: z.array(z.string()),
  /** From older versions, which also offered two rules that the protocol does not have. */
  everyOutcome: z.literal(true).optional(),
});
export type Problem = z.infer<typeof problemSchema>;

export const LEGAL = "none";

export interface Breach {
  readonly position: number;
  readonly violation: TreeViolation;
}

export function firstBreach(
  hierarchy: Hierarchy,
  sequence: Schedule,
  rules: Rules,
  replaced?: Partial<TreeDecisions>,
): Breach | undefined {
  const { steps } = runSchedule(sequence, treeLocking(hierarchy, replaced), { rules, snapshots: false });
  const { position, reason } = steps.find(({ event }) => event === "rejected") ?? {};
  const violation = reason?.moves.at(-1);
  return position !== undefined && violation?.kind === "broken" ? { position, violation } : undefined;
}

export interface Judged {
  readonly tx: TransactionId;
  readonly sequence: Schedule;
  readonly breach: Breach | undefined;
}

export const study = remembered((problem: Problem, rules: Rules) => {
  const hierarchy = hierarchyOf(problem.parents);
  const schedule = readIfAny(problem.schedule);
  const judged = transactionsOf(schedule).map((tx): Judged => {
    const sequence = schedule.filter((op) => op.tx === tx);
    return { tx, sequence, breach: firstBreach(hierarchy, sequence, rules) };
  });
  return {
    hierarchy,
    judged,
    planner: (judged.at(-1)?.tx ?? 0) + 1,
    route: routeTo(hierarchy, problem.wanted),
  };
});
