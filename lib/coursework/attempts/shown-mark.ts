import type { Diagnosis } from "../../exercises/diagnosis.ts";
import { markAnswer, type Marking } from "../../exercises/marking.ts";
import type { Answer, Credit } from "../../exercises/parts/part.ts";
import type { Variant } from "../../exercises/variant.ts";
import { log } from "../../platform/log.ts";
import { isSameOutcome, outcomeOf, type MarkOutcome } from "./marks.ts";

/*
 * A mark stores its scores, but not its pointers, notes or the place of a diagnosis. Those come from marking the answer
 * again, by a marker or a key that may have changed since, and so are shown only where they agree with what is stored.
 */

export interface ShownMark {
  /** As stored. */
  readonly score: number;
  readonly partScores: Readonly<Record<string, number>>;
  /** Only for the parts that earn today what they earned then. */
  readonly credits: Readonly<Record<string, Credit>>;
  readonly diagnoses: readonly Diagnosis[];
  /** Why some of the last two are missing, if they are. */
  readonly withheld: "changed" | "fault" | null;
}

/** Practice stores no scores for parts. */
type StoredOutcome = Omit<MarkOutcome, "parts"> & Partial<Pick<MarkOutcome, "parts">>;

function markAgain(variant: Variant, answer: Answer): Marking | undefined {
  try {
    return markAnswer(variant, answer);
  } catch (error) {
    log.error({ err: error, kind: variant.kind }, "marking for a review failed");
    return undefined;
  }
}

export function showMark(variant: Variant, answer: Answer, stored: StoredOutcome): ShownMark {
  const { score, misconceptions } = stored;
  const today = markAgain(variant, answer);
  if (!today) return { score, partScores: stored.parts ?? {}, credits: {}, diagnoses: [], withheld: "fault" };

  const outcome = outcomeOf(today);
  const partScores = stored.parts ?? (outcome.score === score ? outcome.parts : {});
  return {
    score,
    partScores,
    credits: Object.fromEntries(
      Object.entries(today.credits).filter(([id, credit]) => credit.score === partScores[id]),
    ),
    diagnoses: today.diagnoses.filter(({ id }) => misconceptions.includes(id)),
    withheld: isSameOutcome(outcome, { score, parts: partScores, misconceptions }) ? null : "changed",
  };
}
