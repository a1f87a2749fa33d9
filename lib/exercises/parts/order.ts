import { leastInOrder } from "../../browser/progress.ts";
import { say } from "../messages/index.ts";
import { idsOf, areSomeOf, idList } from "./options.ts";
import type { AnswerType, OrderPart } from "./part.ts";

/** A cycle is the same wherever it starts. */
function normalised({ shape }: OrderPart, order: readonly string[]): readonly string[] {
  if (shape !== "cycle") return order;
  const start = order.indexOf(order.toSorted()[0] ?? "");
  return [...order.slice(start), ...order.slice(0, start)];
}

const same = (part: OrderPart, one: readonly string[], other: readonly string[]) =>
  JSON.stringify(normalised(part, one)) === JSON.stringify(normalised(part, other));

/** Marks against one order. A kind with several right orders marks this part itself. */
export const order: AnswerType<OrderPart, readonly string[]> = {
  schema: idList,
  fits: (part, given) => areSomeOf(idsOf(part.options), given),
  unfinished(part, given) {
    if (given.length === 0 || given.length >= leastInOrder(part)) return undefined;
    return say(part.shape === "all" ? "marking.orderUnfinished" : "marking.cycleTooShort");
  },
  mark: (part, given, right) => ({ score: same(part, given, right) ? 1 : 0 }),
  firstDifference: (part, one, other) => (same(part, one, other) ? undefined : part.label),
};
