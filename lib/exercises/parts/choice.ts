import * as z from "zod";
import { idsOf } from "./options.ts";
import type { AnswerType, ChoicePart } from "./part.ts";

export const choice: AnswerType<ChoicePart, string> = {
  schema: z.string(),
  fits: (part, given) => idsOf(part.options).includes(given),
  mark: (_part, given, right) => (given === right ? { score: 1 } : { score: 0, slips: [given] }),
  firstDifference: (part, one, other) => (one === other ? undefined : part.label),
};
