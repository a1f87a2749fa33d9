import { item, txs, type Message } from "../../../language/message.ts";
import type { Schedule } from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { ImpossibleRead, ViewChoice, ViewConstraint, ViewVerdict } from "../view.ts";
import { cycleValues, opAt, pairValues, txAt } from "./wording.ts";

const KEYS = {
  ownWrite: "analysis.viewOwnWrite",
  reread: "analysis.viewReread",
  intermediate: "analysis.viewIntermediate",
  readsFrom: "analysis.viewReadsFrom",
  initialRead: "analysis.viewInitialRead",
  finalWrite: "analysis.viewFinalWrite",
} as const;

function explainRead(schedule: Schedule, { kind, read, seen, item: name }: ImpossibleRead): Message {
  return say(KEYS[kind], {
    item: item(name),
    read: opAt(schedule, read),
    reader: txAt(schedule, read),
    seen: opAt(schedule, seen),
    writer: txAt(schedule, seen),
  });
}

function explainChoice(schedule: Schedule, { write, read, rival, item: name }: ViewChoice): Message {
  return say("analysis.viewChoice", {
    item: item(name),
    write: opAt(schedule, write),
    writer: txAt(schedule, write),
    read: opAt(schedule, read),
    reader: txAt(schedule, read),
    rival: txAt(schedule, rival),
  });
}

export function explainView(schedule: Schedule, verdict: ViewVerdict): Message[] {
  if (verdict.holds === null) return [say("analysis.viewUnknown", { budget: verdict.budget })];
  if (verdict.holds) {
    const { order } = verdict;
    return [
      order.length > 0
        ? say("analysis.viewOrder", { order: txs(order, "comma") })
        : say("analysis.noTransactions"),
    ];
  }
  const because = (constraint: ViewConstraint) =>
    say(KEYS[constraint.kind], pairValues(schedule, constraint));
  switch (verdict.kind) {
    case "read":
      return [explainRead(schedule, verdict.read)];
    case "cycle":
      return [...verdict.cycle.map(because), say("analysis.contradiction", cycleValues(verdict.cycle))];
    case "exhausted":
      return [
        ...verdict.constraints.map(because),
        ...verdict.choices.map((choice) => explainChoice(schedule, choice)),
        say("analysis.viewExhausted", { cut: String(verdict.cut) }),
      ];
  }
}
