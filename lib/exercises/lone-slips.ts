import { say } from "./messages/index.ts";
import { answerTypeOf } from "./parts/index.ts";
import type { Credit, Part } from "./parts/part.ts";

/*
 * Saying "none", or one thing throughout, must earn nothing by itself. So where a part has a single tick, edge or
 * unusual cell to find, one slip would cost all of it. The other parts show whether it was a slip or a blind answer.
 */

/** A part with one slip falls at most this far below the other parts. */
const DEEPEST_FALL = 0.5;

/** With fewer entries, one is too much of the answer to be called a slip. */
const FEWEST_ENTRIES = 3;

export type Credited = readonly [Part, Credit];

/** Every other part counts alike, as a part's score must not depend on an instructor's weights. */
export function cushioned([part, credit]: Credited, all: readonly Credited[]): Credit {
  if (credit.slips?.length !== 1 || all.length === 1) return credit;
  const others = all.filter(([other]) => other !== part).map(([, { score }]) => score);
  const least = others.reduce((sum, score) => sum + score, 0) / others.length - DEEPEST_FALL;
  if (credit.score >= least || (answerTypeOf(part).entries?.(part) ?? 0) < FEWEST_ENTRIES) return credit;
  return { ...credit, score: least, notes: [...(credit.notes ?? []), say("marking.loneSlip")] };
}
