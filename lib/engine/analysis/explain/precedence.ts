import { tx, txs, type Message } from "../../../language/message.ts";
import { topologicalOrders } from "../../graph.ts";
import { transactionsOf, type Schedule } from "../../schedule/operation.ts";
import type { ConflictDifference } from "../equivalence.ts";
import { say } from "../messages/index.ts";
import type { Conflict, Precedence } from "../precedence.ts";
import { cycleValues, pairValues } from "./wording.ts";

export function explainEdge(schedule: Schedule, conflict: Conflict): Message {
  return say("analysis.edge", pairValues(schedule, conflict));
}

/** One "because" for each edge, and then the contradiction. */
export function explainCycle(schedule: Schedule, cycle: readonly Conflict[]): Message[] {
  return [
    ...cycle.map((edge) => explainEdge(schedule, edge)),
    say("analysis.contradiction", cycleValues(cycle)),
  ];
}

export function explainConflictSerializability(schedule: Schedule, { graph, cycle }: Precedence): Message[] {
  if (cycle) return explainCycle(schedule, cycle);
  if (graph.size === 0) return [say("analysis.noTransactions")];
  const leftOut = transactionsOf(schedule).filter((id) => !graph.has(id));
  return [
    ...(leftOut.length > 0
      ? [say("analysis.leftOut", { transactions: txs(leftOut), count: leftOut.length })]
      : []),
    say("analysis.acyclic", { order: txs(topologicalOrders(graph, 1).flat(), "comma") }),
  ];
}

/** `schedule` is the first of the two that were compared. */
export function explainConflictDifference(
  schedule: Schedule,
  difference: ConflictDifference | undefined,
): Message {
  if (!difference) return say("analysis.equivalent");
  return difference.kind === "order"
    ? say("analysis.otherOrder", pairValues(schedule, difference.conflict))
    : say("analysis.otherOperations", { transaction: tx(difference.tx) });
}
