import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { asksOf } from "../../exercises/asks/ask.ts";
import { markAnswer, markerOf, type Marking } from "../../exercises/marking.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import type { Variant } from "../../exercises/variant.ts";
import { offThread } from "../../platform/workers/off-thread.ts";

/** What a mark says of an answer, whoever gave it and when. */
export interface MarkOutcome {
  readonly score: number;
  /** By part id. */
  readonly parts: Record<string, number>;
  readonly misconceptions: string[];
  /** Those of them that one slip would explain as well. */
  readonly possibly: string[];
}

export type StoredMark = Omit<MarkOutcome, "parts"> & { readonly parts: unknown };

const partScoresSchema = z.record(z.string(), z.number());

export const readOutcome = ({ score, parts, misconceptions, possibly }: StoredMark): MarkOutcome => ({
  score,
  parts: partScoresSchema.parse(parts),
  misconceptions,
  possibly,
});

export const outcomeOf = ({ score, credits, diagnoses }: Marking): MarkOutcome => ({
  score,
  parts: Object.fromEntries(Object.entries(credits).map(([id, credit]) => [id, credit.score])),
  misconceptions: diagnoses.map(({ id }) => id),
  possibly: diagnoses.filter(({ possibly }) => possibly).map(({ id }) => id),
});

export const isSameOutcome = (one: StoredMark, other: StoredMark) =>
  one.score === other.score &&
  isDeepStrictEqual(one.parts, other.parts) &&
  isDeepStrictEqual(one.misconceptions, other.misconceptions) &&
  isDeepStrictEqual(one.possibly, other.possibly);

/** The columns of a Mark row, worked out from the two facts behind it. */
export function deriveMark(variant: Variant, answer: Answer, markedAt: Date) {
  const marking = markAnswer(variant, answer);
  const outcome = outcomeOf(marking);
  const { score } = outcome;
  if (!(score >= 0 && score <= 1)) throw new RangeError(`${variant.kind} gave the score ${score}`);
  return {
    ...outcome,
    asks: variant.further ? [...marking.asks] : [],
    marker: markerOf(...asksOf(variant).map(({ kind }) => kind)),
    markedAt,
  };
}

export const deriveMarkOffThread = offThread(import.meta.url, deriveMark, "marking");
/** For practice, which must never be ahead of an exam in the line. */
export const deriveUngradedMarkOffThread = offThread(import.meta.url, deriveMark);
