import { InputError } from "../errors.ts";
import { formatOperation } from "../schedule/format.ts";
import type { Schedule, TransactionId } from "../schedule/operation.ts";
import { entryOf } from "./maps.ts";
import { say } from "./messages/index.ts";

/** The savepoints that one transaction can still return to: their names, oldest first, and each name's positions. */
interface OpenSavepoints {
  readonly order: string[];
  readonly byName: Map<string, number[]>;
}

/**
 * For each rollback's position, the position of the savepoint it returns to: the newest of that name that an
 * earlier rollback has not dropped.
 */
export function rollbackTargets(schedule: Schedule): Map<number, number> {
  const open = new Map<TransactionId, OpenSavepoints>();
  const targets = new Map<number, number>();
  if (!schedule.some(({ kind }) => kind === "rollback")) return targets;
  for (const [position, op] of schedule.entries()) {
    if (op.kind !== "savepoint" && op.kind !== "rollback") continue;
    const { order, byName } = entryOf(open, op.tx, () => ({ order: [], byName: new Map() }));
    if (op.kind === "savepoint") {
      order.push(op.name);
      entryOf(byName, op.name, () => []).push(position);
      continue;
    }
    const target = byName.get(op.name)?.at(-1);
    if (target === undefined) {
      throw new InputError(say("input.savepointNotStanding", { op: formatOperation(op), name: op.name }));
    }
    targets.set(position, target);
    for (let last = order.at(-1); last !== undefined && last !== op.name; last = order.at(-1)) {
      order.pop();
      byName.get(last)?.pop();
    }
  }
  return targets;
}
