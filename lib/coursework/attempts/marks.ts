import { markAnswer } from "../../exercises/marking.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import type { Variant } from "../../exercises/variant.ts";
import { log } from "../../platform/log.ts";

/** The columns of a Mark row, worked out from the two facts behind it. */
export function deriveMark(variant: Variant, answer: Answer, markedAt: Date) {
  const { score, credits, diagnoses } = markAnswer(variant, answer);
  if (!(score >= 0 && score <= 1)) throw new RangeError(`${variant.kind} gave the score ${score}`);
  return {
    score,
    parts: Object.fromEntries(Object.entries(credits).map(([id, credit]) => [id, credit.score])),
    misconceptions: diagnoses.map(({ id }) => id),
    markedAt,
  };
}

/** A fault in marking must not lose the answer, so it gives no mark in place of an error. */
export function markOrLog(variantId: string, variant: Variant, answer: Answer, now: Date) {
  try {
    return deriveMark(variant, answer, now);
  } catch (error) {
    log.error({ err: error, variantId, kind: variant.kind }, "marking failed");
    return undefined;
  }
}
