import * as z from "zod";
import { LONGEST_SHORT_ANSWER } from "../../browser/short-answer.ts";
import { storable } from "../../browser/typed-schedule.ts";
import type { AnswerType, TextPart } from "./part.ts";

/** Case, accents, spacing, hyphens between words, quotation marks and a full stop make no other answer. */
export const essenceOf = (answer: string) =>
  answer
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}"'“”‘’«»]/gu, "")
    .toLowerCase()
    .replace(/(?<=\p{L})\p{Pd}(?=\p{L})/gu, " ")
    .replace(/(?<!\d)\s+|\s+(?!\d)/g, "")
    .replace(/\s+/g, " ")
    .replace(/\.$/, "");

export const text: AnswerType<TextPart, string> = {
  schema: z.string().max(LONGEST_SHORT_ANSWER),
  fits: (_part, given) => storable(given) === given,
  mark: (_part, given, right) => ({ score: essenceOf(given) === essenceOf(right) ? 1 : 0 }),
  firstDifference: (part, one, other) => (essenceOf(one) === essenceOf(other) ? undefined : part.label),
};
