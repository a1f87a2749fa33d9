import type { Answer } from "../../exercises/parts/part.ts";
import type { Variant } from "../../exercises/variant.ts";
import { readOutcome, type StoredMark } from "./marks.ts";
import type { MarkHistory } from "./shown-mark.ts";
import { reviewAnswers, type ReviewedMark } from "./worked-solution.ts";

interface StoredSubmission {
  readonly number: number;
  readonly answer: unknown;
  readonly submittedAt: Date;
  readonly mark: (StoredMark & MarkHistory) | null;
}

export interface TryView {
  readonly number: number;
  readonly submittedAt: Date;
  readonly answer: Answer;
  /** Null where marking failed, and while marks are held back. */
  readonly score: number | null;
  readonly partScores: Readonly<Record<string, number>>;
  /** Points at every slip, so it comes only with the solution. */
  readonly marking?: ReviewedMark;
}

function viewTry({ number, submittedAt, answer, mark }: StoredSubmission, marksDue: boolean): TryView {
  const outcome = mark && marksDue ? readOutcome(mark) : undefined;
  return {
    number,
    submittedAt,
    answer: answer as Answer,
    score: outcome?.score ?? null,
    partScores: outcome?.parts ?? {},
  };
}

export const viewTries = (submissions: readonly StoredSubmission[], { marksDue }: { marksDue: boolean }) =>
  submissions.map((submission) => viewTry(submission, marksDue));

/** Everything that gives the answer away comes from here. Call it only for staff, or once the solution is due. */
export async function reveal(owner: string, variant: Variant, submissions: readonly StoredSubmission[]) {
  const marked = submissions.flatMap(({ number, answer, mark }) =>
    mark ? [{ number, answer: answer as Answer, stored: { ...mark, ...readOutcome(mark) } }] : [],
  );
  const { solution, markings } = await reviewAnswers(owner, variant, marked);
  return {
    solution,
    tries: submissions.map((submission): TryView => {
      const marking = markings[marked.findIndex(({ number }) => number === submission.number)];
      return { ...viewTry(submission, true), ...(marking && { marking }) };
    }),
  };
}
