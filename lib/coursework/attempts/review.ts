import { z } from "zod";
import { markAnswer, type Marking } from "../../exercises/marking.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { explanationOf, solutionOf, type Variant } from "../../exercises/variant.ts";

interface StoredSubmission {
  readonly number: number;
  readonly answer: unknown;
  readonly submittedAt: Date;
  readonly mark: { readonly score: number; readonly parts: unknown } | null;
}

export interface TryView {
  readonly number: number;
  readonly submittedAt: Date;
  readonly answer: Answer;
  /** Null where marking failed, and while marks are held back. */
  readonly score: number | null;
  readonly partScores: Readonly<Record<string, number>>;
  /** Points at every slip, so it comes only with the solution. */
  readonly marking?: Marking;
}

const partScoresSchema = z.record(z.string(), z.number());

export function viewTries(submissions: readonly StoredSubmission[], { marksDue = true } = {}): TryView[] {
  return submissions.map(({ number, submittedAt, answer, mark }) => ({
    number,
    submittedAt,
    answer: answer as Answer,
    score: mark && marksDue ? mark.score : null,
    partScores: mark && marksDue ? partScoresSchema.parse(mark.parts) : {},
  }));
}

/** Everything that gives the answer away comes from here. Call it only for staff, or once the solution is due. */
export function reveal(variant: Variant, tries: readonly TryView[]) {
  return {
    solution: { answer: solutionOf(variant), explanation: explanationOf(variant) },
    tries: tries.map((one) =>
      one.score === null ? one : { ...one, marking: markAnswer(variant, one.answer) },
    ),
  };
}

export type Solution = ReturnType<typeof reveal>["solution"];
