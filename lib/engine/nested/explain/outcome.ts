import { txs, type Message } from "../../../language/message.ts";
import { cycleValues, opAt, pairValues } from "../../analysis/explain/wording.ts";
import type { Schedule } from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { NestedRun } from "../run.ts";

function explainVerdict(schedule: Schedule, { outcome }: NestedRun<unknown, unknown>): Message[] {
  if (outcome.serializable) {
    return [say("nested.serializable", { count: outcome.order.length, order: txs(outcome.order, "comma") })];
  }
  if ("read" in outcome) {
    const values = { read: opAt(schedule, outcome.read), write: opAt(schedule, outcome.write) };
    return [say("nested.notSerializable"), say("nested.strayRead", values)];
  }
  return [
    say("nested.notSerializable"),
    ...outcome.cycle.map((conflict) => say("nested.edge", pairValues(schedule, conflict))),
    say("analysis.contradiction", cycleValues(outcome.cycle)),
  ];
}

/** What a run under `nested` or `monitor` adds to the usual conclusions, a paragraph at a time. */
export function explainNestedOutcome(schedule: Schedule, run: NestedRun<unknown, unknown>): Message[][] {
  const { compensated } = run;
  return [
    compensated.length > 0 ? [say("nested.wereCompensated", { txs: txs(compensated) })] : [],
    explainVerdict(schedule, run),
  ];
}
