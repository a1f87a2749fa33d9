import type { Terms } from "../terms/terms.ts";

/* The one place where tries become grades. Every page, export and passback goes through it. */

export interface Try {
  readonly submittedAt: Date;
  /** Null where marking failed. */
  readonly mark: { readonly score: number } | null;
}

export interface Override {
  readonly score: number;
  readonly comment: string;
}

interface GradedQuestion {
  readonly id: string;
  readonly points: number;
  readonly dropped: boolean;
}

/** One student's facts on one question. Tries run oldest first, across all their variants of it. */
export interface QuestionFacts<T extends Try = Try> {
  readonly tries: readonly T[];
  readonly override?: Override | undefined;
}

export interface QuestionGrade<T extends Try = Try> extends QuestionFacts<T> {
  readonly questionId: string;
  /** From 0 to 1, after late credit and any override. Null with neither a marked try nor an override. */
  readonly score: number | null;
  /** What it adds to the total: nothing if the question is dropped. */
  readonly earned: number;
  readonly dropped: boolean;
  /** Late credit made the score lower than it would have been. */
  readonly late: boolean;
  /** A try is stored whose marking failed. */
  readonly unmarked: boolean;
}

type GradingTerms = Pick<Terms, "counting" | "dueAt" | "lateUntil" | "latePercent">;

const rounded = (value: number) => Math.round(value * 1e6) / 1e6;

function counted({ counting }: GradingTerms, scores: readonly number[]): number {
  if (scores.length === 0) return 0;
  if (counting === "best") return Math.max(...scores);
  return counting === "last" ? (scores.at(-1) ?? 0) : scores.reduce((a, b) => a + b) / scores.length;
}

/** `terms` are the student's own, from `termsFor`. A late try never lowers what was earned on time. */
export function gradeQuestion<T extends Try>(
  terms: GradingTerms,
  { id, points, dropped }: GradedQuestion,
  { tries, override }: QuestionFacts<T>,
): QuestionGrade<T> {
  const marked = tries.flatMap(({ submittedAt, mark }) =>
    mark ? [{ score: mark.score, late: terms.lateUntil !== null && submittedAt > terms.dueAt }] : [],
  );
  const onTime = counted(
    terms,
    marked.flatMap(({ score, late }) => (late ? [] : [score])),
  );
  const withLateAt = (credit: number) =>
    rounded(
      Math.max(
        onTime,
        counted(
          terms,
          marked.map(({ score, late }) => (late ? score * credit : score)),
        ),
      ),
    );
  const byTries = marked.length > 0 ? withLateAt(terms.latePercent / 100) : null;
  const score = override?.score ?? byTries;
  return {
    questionId: id,
    tries,
    override,
    score,
    dropped,
    earned: dropped ? 0 : rounded(points * (score ?? 0)),
    late: !override && byTries !== null && byTries < withLateAt(1),
    unmarked: marked.length < tries.length,
  };
}

/** What an assignment is out of. */
export const pointsOf = (questions: readonly Omit<GradedQuestion, "id">[]) =>
  questions.reduce((sum, { points, dropped }) => sum + (dropped ? 0 : points), 0);

export interface AssignmentGrade<T extends Try = Try> {
  readonly questions: readonly QuestionGrade<T>[];
  readonly points: number;
  /** Null until something has been marked or overridden, or an exam has been finished. */
  readonly earned: number | null;
  /** `earned` over `points`. Also null if every question is dropped. */
  readonly score: number | null;
}

export function gradeAssignment<T extends Try>(
  terms: GradingTerms,
  questions: readonly GradedQuestion[],
  factsOn: (questionId: string) => QuestionFacts<T>,
  attempt?: { readonly finishedAt: Date | null },
): AssignmentGrade<T> {
  const grades = questions.map((question) => gradeQuestion(terms, question, factsOn(question.id)));
  const points = pointsOf(questions);
  const graded = Boolean(attempt?.finishedAt) || grades.some(({ score }) => score !== null);
  const earned = graded ? rounded(grades.reduce((sum, grade) => sum + grade.earned, 0)) : null;
  return {
    questions: grades,
    points,
    earned,
    score: earned === null || points === 0 ? null : earned / points,
  };
}
