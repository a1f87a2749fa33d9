import { markAnswer } from "@/lib/exercises/marking.ts";
import { sheetOf } from "@/lib/exercises/variant.ts";

/** What stored answers and marks rely on in a problem's parts. */
export const partsOf = (variant) =>
  sheetOf(variant).parts.map(({ id, type, weight }) => ({ id, type, weight }));

/** What today's marker says, under the names of a stored mark's columns. */
export function markOf(variant, answer) {
  const { score, credits, diagnoses } = markAnswer(variant, answer);
  return {
    score,
    parts: Object.fromEntries(Object.entries(credits).map(([id, credit]) => [id, credit.score])),
    misconceptions: diagnoses.map(({ id }) => id),
  };
}

/** To stay small, the marking file gives an answer as its changes to the right one. `null` leaves a part out. */
export const answerWith = (solution, changes) =>
  Object.fromEntries(Object.entries({ ...solution, ...changes }).filter(([, given]) => given !== null));
