import * as z from "zod";
import { formatOperation } from "../../../../engine/schedule/format.ts";
import { isItemAccess, transactionsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { list, op, txs, type Message } from "../../../../language/message.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import { GOAL_IDS } from "./workings/goals.ts";

/** `example` meets every condition, which proves that they can be met. Students see it only in the solution. */
export const problemSchema = z.strictObject({
  goal: z.enum(GOAL_IDS),
  required: scheduleText,
  mostAccesses: z.int(),
  example: scheduleText,
});
export type Problem = z.infer<typeof problemSchema>;

export interface Constraint {
  readonly text: Message;
  readonly isMetBy: (schedule: Schedule) => boolean;
  /** The share of the marks that is left to a schedule which reaches the goal but breaks this. */
  readonly leaves: number;
}

function contains(schedule: Schedule, required: Schedule): boolean {
  const missing = required.map(formatOperation);
  for (const operation of schedule) if (formatOperation(operation) === missing[0]) missing.shift();
  return missing.length === 0;
}

function isRunOf(schedule: Schedule, transactions: readonly number[]): boolean {
  const doing = (...kinds: string[]) => transactionsOf(schedule.filter(({ kind }) => kinds.includes(kind)));
  return (
    schedule.every(({ kind }) => ["begin", "read", "write", "commit"].includes(kind)) &&
    [transactionsOf(schedule), doing("read", "write"), doing("commit")].every(
      (some) => some.join() === transactions.join(),
    )
  );
}

export function constraintsOf(problem: Problem): Constraint[] {
  const required = readSchedule(problem.required);
  const transactions = transactionsOf(readSchedule(problem.example));
  return [
    {
      text: say("construct.contains", { operations: list(required.map(op), "comma") }),
      isMetBy: (schedule) => contains(schedule, required),
      // These operations are what makes the problem the student's own, so a copied example earns little.
      leaves: 0.25,
    },
    {
      text: say("construct.transactions", { transactions: txs(transactions) }),
      isMetBy: (schedule) => isRunOf(schedule, transactions),
      leaves: 0.6,
    },
    {
      text: say("construct.length", { most: problem.mostAccesses }),
      isMetBy: (schedule) => schedule.filter(isItemAccess).length <= problem.mostAccesses,
      leaves: 0.75,
    },
  ];
}
