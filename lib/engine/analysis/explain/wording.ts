import { item, op, tx, txs } from "../../../language/message.ts";
import { isWrite, type Operation, type Schedule } from "../../schedule/operation.ts";
import type { Position } from "../history.ts";
import type { Conflict } from "../precedence.ts";

export function operationAt(schedule: Schedule, at: Position): Operation {
  const operation = schedule[at];
  if (!operation) throw new RangeError(`The witness points at ${at}, outside its schedule`);
  return operation;
}

export const opAt = (schedule: Schedule, at: Position) => op(operationAt(schedule, at));
export const txAt = (schedule: Schedule, at: Position) => tx(operationAt(schedule, at).tx);
export const accessAt = (schedule: Schedule, at: Position) =>
  isWrite(operationAt(schedule, at)) ? "write" : "read";

/** The values for any sentence about a pair of operations. `access` tells what the second one does. */
export function pairValues(schedule: Schedule, pair: Conflict) {
  return {
    from: tx(pair.from),
    to: tx(pair.to),
    item: item(pair.item),
    first: opAt(schedule, pair.first),
    second: opAt(schedule, pair.second),
    access: accessAt(schedule, pair.second),
  };
}

/** The values for the sentence that closes a cycle. */
export function cycleValues(cycle: readonly Conflict[]) {
  const nodes = cycle.map(({ from }) => from);
  const start = nodes.slice(0, 1);
  return { start: txs(start), cycle: txs([...nodes, ...start], "arrow") };
}
