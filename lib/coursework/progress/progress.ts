import type { Prisma, QuizCredit, ScoreOverride } from "../../platform/database/generated/client.ts";
import { gradeAssignment } from "../grades/grade.ts";
import { isUnfinished, marksAreDue, phaseOf, type Phase, type Sitting, type Terms } from "../terms/terms.ts";

/* How far someone has got with their own attempt, without its problems or answers. */

export const WITH_PROGRESS = {
  variants: {
    orderBy: { number: "asc" },
    select: {
      id: true,
      questionId: true,
      solutionShownAt: true,
      unsentAt: true,
      draft: { select: { savedAt: true } },
      submissions: {
        orderBy: { number: "asc" },
        select: {
          variantId: true,
          number: true,
          submittedAt: true,
          graceMs: true,
          mark: { select: { score: true } },
          written: { select: { items: true, adjustment: true, markedAt: true } },
        },
      },
    },
  },
} as const;

type Progress = Prisma.AttemptGetPayload<{ include: typeof WITH_PROGRESS }>;

export const variantsOn = (attempt: Progress | undefined, questionId: string) =>
  attempt?.variants.filter((variant) => variant.questionId === questionId) ?? [];

export const triesIn = (variants: Progress["variants"]) => variants.flatMap(({ submissions }) => submissions);

/** An exam is open while its own clock runs, whatever the calendar says, and `finished` once it has stopped. */
export function ownPhase(terms: Terms, sitting: Sitting | undefined, now: Date): Phase | "finished" {
  if (isUnfinished(sitting)) return "open";
  const phase = phaseOf(terms, now);
  return phase === "open" && sitting?.finishedAt ? "finished" : phase;
}

/** On the question of a live quiz's assignment: the student's own, if they took part. */
interface OwnCredit {
  readonly credits?: readonly QuizCredit[];
}

/** Undefined while marks are held back. */
export function ownGrade(
  terms: Terms,
  questions: readonly (Parameters<typeof gradeAssignment>[1][number] & OwnCredit)[],
  attempt: Progress | undefined,
  overrides: readonly ScoreOverride[],
  now: Date,
  excused = false,
) {
  if (!marksAreDue(terms, attempt, now)) return undefined;
  const factsOn = (id: string) => ({
    tries: triesIn(variantsOn(attempt, id)),
    override: overrides.find(({ questionId }) => questionId === id),
    credit: questions.find((question) => question.id === id)?.credits?.[0]?.score,
  });
  return gradeAssignment(terms, questions, factsOn, attempt, excused);
}
