import type { Message } from "../language/message.ts";
import type { Ask } from "./asks/ask.ts";
import { kindOf } from "./kinds/index.ts";
import type { Remarks } from "./subject.ts";

/** Text that every kind of the same subject can take as its own. Nothing if the kind has no such text. */
export function subjectTextOf({ kind: id, problem }: Pick<Ask, "kind" | "problem">): string | undefined {
  const { subjectOf, subject } = kindOf(id);
  return subjectOf && subject.notation?.write?.(subjectOf(problem));
}

/** Why an ask is a weak question. */
export const weaknessesOf = ({ kind, problem, rules }: Ask): Message[] =>
  kindOf(kind).warnings?.(problem, rules) ?? [];

export function remarksOf(text: string, asks: readonly Pick<Ask, "kind" | "problem">[]): Remarks {
  const adopting = asks
    .map(({ kind, problem }) => ({ kind: kindOf(kind), problem }))
    .filter(({ kind }) => kind.adopt);
  const notation = adopting[0]?.kind.subject.notation;
  const used = adopting.flatMap(({ kind, problem }) => (kind.subjectOf ? [kind.subjectOf(problem)] : []));
  return notation?.remarks?.(notation.read(text), used) ?? { doubts: [], changes: [], unused: [] };
}

/** Doubts about how an instructor's text was read, and all that the asks made of it leave out or add. */
export function changesOf(...given: Parameters<typeof remarksOf>): Message[] {
  const { doubts, changes, unused } = remarksOf(...given);
  return [...doubts, ...changes, ...unused];
}
