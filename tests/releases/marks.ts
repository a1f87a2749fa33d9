import { outcomeOf } from "@/lib/coursework/attempts/marks.ts";
import { asksOf } from "@/lib/exercises/asks/ask.ts";
import { markAnswer, markerOf } from "@/lib/exercises/marking.ts";
import { sheetOf } from "@/lib/exercises/variant.ts";

/** What stored answers and marks rely on in a problem's parts. */
export const partsOf = (variant) =>
  sheetOf(variant).parts.map(({ id, type, weight }) => ({ id, type, weight }));

export const markerFor = (variant) => markerOf(...asksOf(variant).map(({ kind }) => kind));

/** What today's marker says, under the names of a stored mark's columns. */
export const markOf = (variant, answer) => outcomeOf(markAnswer(variant, answer));

/** To stay small, the marking file gives an answer as its changes to the right one. `null` leaves a part out. */
export const answerWith = (solution, changes) =>
  Object.fromEntries(Object.entries({ ...solution, ...changes }).filter(([, given]) => given !== null));
