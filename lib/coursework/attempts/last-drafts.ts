import * as z from "zod";
import { answeredParts, isSameAnswer } from "../../exercises/answer.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant, sheetOf, type Variant } from "../../exercises/variant.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import { isCostly } from "./cost.ts";
import { deriveMark } from "./marks.ts";
import { storedAnswer } from "./stored-answer.ts";

/* What an exam's last drafts come to. A thread loads this file. */

export const draftRow = z.object({
  variantId: z.string(),
  content: z.unknown(),
  answer: storedAnswer,
  /** The last submission, which only an exam that was reopened has. */
  lastNumber: z.int().nullable(),
  lastAnswer: storedAnswer.nullable(),
});

export type DraftRow = z.infer<typeof draftRow>;

/** What to submit for a draft, if anything. */
export function submissionFor({ content, answer: draft, lastAnswer }: DraftRow) {
  const variant = readVariant(content);
  const { parts } = sheetOf(variant);
  const answer = Object.fromEntries(answeredParts(parts, draft).map(({ part, given }) => [part.id, given]));
  return isSameAnswer(parts, answer, lastAnswer ?? {}) ? undefined : { answer, variant };
}

/** All that a mark depends on. */
export const markKeyOf = ({ variant, answer }: { variant: Variant; answer: Answer }) =>
  JSON.stringify([variant, answer]);

/** The marks of the cheap ones, by their keys. A costly one needs a budget of its own. */
export function markCheapDrafts(drafts: readonly DraftRow[], now: Date) {
  const marks = new Map<string, ReturnType<typeof deriveMark>>();
  for (const due of drafts.map(submissionFor)) {
    if (due && !isCostly(due.variant, due.answer))
      marks.set(markKeyOf(due), deriveMark(due.variant, due.answer, now));
  }
  return marks;
}

export const markCheapDraftsOffThread = offThread(import.meta.url, markCheapDrafts, "handIns");
