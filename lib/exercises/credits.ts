import { askedParts } from "../browser/progress.ts";
import { answeredParts, whyUnfinished } from "./answer.ts";
import type { SolvedAsk } from "./asks/ask.ts";
import { cushioned } from "./lone-slips.ts";
import { answerTypeOf } from "./parts/index.ts";
import type { Answer, Credit, Part } from "./parts/part.ts";

/** An answer to one ask, marked. */
export interface Marked {
  /** The parts of it that could be marked. */
  readonly given: Answer;
  /** By part id, for every part that the answer's own choices call for. */
  readonly credits: Readonly<Record<string, Credit>>;
}

/** Marks each part by its kind's rule or else its type's, before any step counts for more than another. */
export function markParts({ kind, problem, rules, parts, solution }: SolvedAsk, answer: Answer): Marked {
  // An exam is handed in as it stands. A part that cannot be marked earns nothing, and the others still do.
  const answered = answeredParts(parts, answer).map((one) => ({ ...one, unfinished: whyUnfinished(one) }));
  const given: Answer = Object.fromEntries(
    answered.filter(({ unfinished }) => !unfinished).map(({ part, given }) => [part.id, given]),
  );
  const ownCredits = kind.mark?.(problem, rules, given) ?? {};

  function creditFor(part: Part): Credit {
    const mine = given[part.id];
    const right = solution[part.id];
    const unfinished = answered.find((one) => one.part === part)?.unfinished;
    if (unfinished) return { score: 0, notes: [unfinished] };
    if (mine === undefined) return { score: 0 };
    return (
      ownCredits[part.id] ?? (right === undefined ? { score: 0 } : answerTypeOf(part).mark(part, mine, right))
    );
  }

  const credited = askedParts(parts, answer).map((part) => [part, creditFor(part)] as const);
  const credits = credited.map((one) => [one[0].id, cushioned(one, credited)] as const);
  return { given, credits: Object.fromEntries(credits) };
}

export const weightOf = (parts: readonly Part[]) => parts.reduce((sum, part) => sum + part.weight, 0);

/** The weighted mean of the credits. A choice that opens fewer parts than the right one does not shrink the whole. */
export function scoreOf(parts: readonly Part[], solution: Answer, { credits }: Marked): number {
  const asked = parts.filter(({ id }) => Object.hasOwn(credits, id));
  const earned = asked.reduce((sum, { id, weight }) => sum + weight * (credits[id]?.score ?? 0), 0);
  const outOf = Math.max(weightOf(asked), weightOf(askedParts(parts, solution)));
  return outOf > 0 ? earned / outOf : 1;
}
