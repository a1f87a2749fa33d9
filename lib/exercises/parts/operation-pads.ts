import { formatOperation } from "../../engine/schedule/format.ts";
import type { Operation, TransactionId } from "../../engine/schedule/operation.ts";
import { op } from "../../language/message.ts";
import type { SchedulePart } from "./part.ts";

const lineOf = (operations: readonly Operation[]) => ({
  options: operations.map((operation) => ({ id: formatOperation(operation), label: op(operation) })),
});

/** Every transaction gets every operation on every item, so that the keys say nothing of the answer. */
export function operationPads(
  transactions: readonly TransactionId[],
  items: readonly string[],
  { locks = false } = {},
): SchedulePart["pads"] {
  function onItem(tx: TransactionId, item: string): Operation[] {
    const accesses = (["read", "write"] as const).map((kind) => ({ kind, tx, item }));
    const requests = (["S", "X"] as const).map((mode) => ({ kind: "lock" as const, tx, item, mode }));
    return locks ? [...requests, ...accesses, { kind: "unlock", tx, item }] : accesses;
  }
  return transactions
    .toSorted((a, b) => a - b)
    .map((tx) => ({
      tx,
      lines: [
        ...items.toSorted().map((item) => lineOf(onItem(tx, item))),
        lineOf([
          { kind: "commit", tx },
          { kind: "abort", tx },
        ]),
      ],
    }));
}
