import type { ProtocolName } from "../../../engine/protocols/names.ts";
import { UnfitSubject } from "../../../exercises/adoption.ts";
import { tableIn } from "../../../exercises/answer.ts";
import { kindOf } from "../../../exercises/kinds/index.ts";
import { writeOwnSchedule } from "../../../exercises/own/write.ts";
import type { Answer, Cell } from "../../../exercises/parts/part.ts";
import { generateVariant, sheetOf, solutionOf, type Variant } from "../../../exercises/variant.ts";
import type { Fate, NextStep } from "./next-step.ts";
import type { Run } from "./playground-runs.ts";
import type { WrongRule } from "./puzzle.ts";

/* A run has no wrong rules of its own. It borrows those of a kind that asks the same thing of the same schedule. */

const LENDERS: Partial<Record<ProtocolName, readonly string[]>> = {
  timestamp: ["timestamps"],
  multiversion: ["multiversion"],
  locking: ["deadlock-prevention", "lock-grants"],
};

/** The options of those kinds' column `fate`. */
const FATES: Readonly<Record<string, Fate>> = {
  accepted: "done",
  granted: "done",
  delayed: "waits",
  waits: "waits",
  rejected: "rejected",
  aborted: "rejected",
  ignored: "ignored",
  "not-run": "unissued",
  "not-issued": "unissued",
};

export const isSameCell = (one: Cell | undefined, other: Cell | undefined) =>
  [one].flat().toSorted().join() === [other].flat().toSorted().join();

function adopted(kind: string, { schedule, performed }: NonNullable<Run["ofSchedule"]>): Variant | undefined {
  const { preset, rules, timestamps } = performed;
  try {
    return generateVariant({
      kind,
      difficulty: "medium",
      seed: "",
      preset,
      ruleChanges: rules,
      options: { policy: rules.deadlock },
      schedule: writeOwnSchedule({ schedule, timestamps: Object.fromEntries(timestamps) }),
    });
  } catch (error) {
    if (error instanceof UnfitSubject) return undefined;
    throw error;
  }
}

/** Reads the prediction off an answer to the kind's problem, provided that its solution predicts what the run does. */
function readerFor(variant: Variant, { part, positions, right }: NextStep) {
  const readers = sheetOf(variant).parts.flatMap((table) =>
    (table.type === "table" ? table.rows : [])
      .filter(({ position }) => part.type === "set" || position === positions[0])
      .map((row) => (answer: Answer) => {
        const cells = tableIn(answer, table.id)?.[row.id];
        return part.type === "set" ? cells?.victims : FATES[String(cells?.fate)];
      }),
  );
  const solution = solutionOf(variant);
  return readers.find((read) => isSameCell(read(solution), right));
}

/** The wrong rules that would predict something else, each with what. */
export function mistakesAt({ ofSchedule }: Run, next: NextStep): (WrongRule & { predicts: Cell })[] {
  if (!ofSchedule) return [];
  const { protocol, rules } = ofSchedule.performed;
  const lenders = (LENDERS[protocol] ?? []).filter(
    (kind) => kind !== "deadlock-prevention" || ["wait-die", "wound-wait", "detect"].includes(rules.deadlock),
  );
  const mistakes = lenders.flatMap((kind) => {
    const variant = adopted(kind, ofSchedule);
    const read = variant && readerFor(variant, next);
    if (!read) return [];
    return kindOf(kind).misconceptions.flatMap(({ id, name, correction, answer }) => {
      const predicts = read(answer(variant.problem, variant.rules));
      return predicts === undefined || isSameCell(predicts, next.right)
        ? []
        : [{ id, name, correction, predicts }];
    });
  });
  return mistakes.filter(({ id }, index) => mistakes.findIndex((other) => other.id === id) === index);
}
