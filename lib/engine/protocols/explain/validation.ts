import { item, list, tx, type Message } from "../../../language/message.ts";
import type { TransactionId } from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { Check } from "../validation-rules.ts";
import type { ValidationReason, ValidationState, Verdict } from "../validation.ts";
import { stateTable, type Narrator } from "./narration.ts";
import type { ReasonExplainer } from "./step.ts";

const named = (items: readonly string[]) => ({ count: items.length, items: list(items.map(item)) });

const itemSet = (items: readonly string[]): Message =>
  say("validation.set", { count: items.length, items: list(items.map(item), "comma") });

function explainCheck(self: TransactionId, { other, test, items, passed }: Check): Message[] {
  // The guard on the write phase is no part of the books' rule, so it is mentioned only where it bites.
  if (passed && test === "reads-in-write-phase") return [];
  return [say(`validation.${test}`, { tx: tx(self), other: tx(other), set: itemSet(items) })];
}

function explainVerdict(self: TransactionId, { rule, checks }: Verdict): Message[] {
  const who = { tx: tx(self) };
  const failed = checks.filter(({ passed }) => !passed);
  if (failed.length > 0) {
    return [...failed.flatMap((check) => explainCheck(self, check)), say("validation.fails", who)];
  }
  const shown = checks.flatMap((check) => explainCheck(self, check));
  return [
    ...(shown.length > 0 ? shown : [say("validation.alone", { ...who, rule })]),
    say("validation.passes", who),
  ];
}

export const explainValidation: ReasonExplainer<ValidationReason> = (reason, step) => {
  const who = { tx: tx(step.tx) };
  switch (reason.kind) {
    case "read":
      return [say("validation.read", who)];
    case "kept-private":
      return [say("validation.kept-private", { ...who, item: item(reason.item) })];
    case "validated":
    case "invalid":
      return explainVerdict(step.tx, reason);
    case "installed":
      return [
        ...(reason.verdict ? explainVerdict(step.tx, reason.verdict) : []),
        say("validation.installed", named(reason.items)),
        ...reason.marks.map(({ reader, items }) =>
          say("validation.marks", { tx: tx(reader), ...named(items) }),
        ),
      ];
    case "marked":
      return [say("validation.marked", { ...who, by: tx(reason.by), ...named(reason.items) })];
  }
};

export const validationNarrator: Narrator<ValidationReason, ValidationState> = {
  explain: explainValidation,
  tables: ({ transactions }) => [
    stateTable(
      say("validation.sets"),
      [say("run.transaction"), say("run.status"), "RS", "WS"],
      transactions.map(({ tx: id, phase, marked, readSet, writeSet }) => [
        tx(id),
        list([say(`validation.phase-${phase}`), ...(marked ? [say("validation.isMarked")] : [])], "comma"),
        itemSet(readSet),
        itemSet(writeSet),
      ]),
    ),
  ],
};
