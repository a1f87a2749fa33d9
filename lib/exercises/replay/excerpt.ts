import { say } from "../../engine/protocols/messages/index.ts";
import { transactionsOf, type Schedule } from "../../engine/schedule/operation.ts";
import { op, tx, type Wording } from "../../language/message.ts";
import { tableBlock, type Block } from "../blocks.ts";

/** Some steps of a schedule, with their own numbers, each in its transaction's column. */
export function excerpt(schedule: Schedule, positions: readonly number[], label: Wording): Block {
  const steps = [...schedule.entries()].filter(([position]) => positions.includes(position));
  const ids = transactionsOf(steps.map(([, operation]) => operation));
  const rows = steps.map(([position, operation]) => [
    position + 1,
    ...ids.map((id) => (id === operation.tx ? op(operation) : "")),
  ]);
  return { ...tableBlock([say("run.step"), ...ids.map(tx)], rows), label };
}
