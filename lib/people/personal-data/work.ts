import { pointsFor } from "../../browser/written.ts";
import { writtenOf } from "../../coursework/questions/written.ts";
import { marksAreDue, termsFor } from "../../coursework/terms/terms.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { speak } from "../../language/spoken.ts";
import { db } from "../../platform/database/client.ts";
import type { Question, WrittenAnswer } from "../../platform/database/generated/client.ts";

export interface Reading {
  readonly locale: Locale;
  /** The person asked for it, so it holds nothing that the site would not yet show them. */
  readonly own: boolean;
  /** The assignments whose marks are kept from the reader. */
  readonly held: readonly string[];
}

export const NAMED = { select: { id: true, title: true } } as const;

/** The assignments of a person's courses, past ones included, whose marks they may not know yet. */
export async function heldFrom(userId: string, now: Date): Promise<string[]> {
  const enrolments = await db().enrolment.findMany({ where: { userId } });
  const assignments = await db().assignment.findMany({
    where: { courseId: { in: enrolments.map(({ courseId }) => courseId) } },
    include: { extensions: true, attempts: { where: { userId, preview: false } } },
  });
  return assignments
    .filter((assignment) => {
      const section = enrolments.find(({ courseId }) => courseId === assignment.courseId)?.section ?? null;
      const terms = termsFor(
        assignment,
        assignment.extensions,
        { id: userId, section },
        assignment.attempts[0],
      );
      return !assignment.publishedAt || !marksAreDue(terms, assignment.attempts[0], now);
    })
    .map(({ id }) => id);
}

/** The problem as the student saw it. What is stored, and its seed, could give the answer away. */
function posed(content: unknown, locale: Locale) {
  const variant = readVariant(content);
  const speaker = createSpeaker(locale, variant.preset);
  return speak({ ...speaker, phrase: (wording) => [speaker.text(wording)] }, sheetOf(variant));
}

/** Null until it is marked. The reasons come only with the solution. */
function writtenMark(question: Question, answer: WrittenAnswer, withReasons: boolean) {
  const part = writtenOf(question);
  if (!part || !answer.markedAt) return null;
  const { markedAt, items, adjustment, comment } = answer;
  const reasons = { items: part.rubric.filter(({ id }) => items.includes(id)), adjustment, comment };
  return { points: pointsFor(part, answer), of: part.points, markedAt, ...(withReasons && reasons) };
}

export async function exportAttempts(userId: string, { locale, own, held }: Reading) {
  const attempts = await db().attempt.findMany({
    where: { userId },
    orderBy: { startedAt: "asc" },
    include: {
      assignment: { select: { ...NAMED.select, course: NAMED } },
      variants: {
        orderBy: [{ question: { position: "asc" } }, { number: "asc" }],
        include: {
          draft: true,
          submissions: { orderBy: { number: "asc" }, include: { mark: true, written: true } },
          question: true,
          appeals: { orderBy: { madeAt: "asc" } },
        },
      },
    },
  });
  return attempts.map(({ assignment, preview, startedAt, endsAt, addedTime, finishedAt, variants }) => {
    const heldBack = held.includes(assignment.id);
    const problems = variants.map(({ question, content, draft, submissions, appeals, ...variant }) => ({
      question: question.position,
      kind: question.kind,
      number: variant.number,
      createdAt: variant.createdAt,
      solutionShownAt: variant.solutionShownAt,
      unsentAt: variant.unsentAt,
      problem: heldBack ? null : posed(content, locale),
      draft: draft && { answer: draft.answer, savedAt: draft.savedAt },
      submissions: submissions.map(({ answer, submittedAt, mark, written }) => ({
        answer,
        submittedAt,
        // A diagnosis comes only with the solution, which may be later than the mark.
        mark:
          mark && !heldBack
            ? {
                score: mark.score,
                parts: mark.parts,
                ...(!own && { misconceptions: mark.misconceptions, possibly: mark.possibly }),
              }
            : null,
        ...(written && {
          writtenMark: heldBack
            ? null
            : writtenMark(question, written, !own || variant.solutionShownAt !== null),
        }),
      })),
      appeals: appeals.map(({ message, madeAt, locale, reply, repliedAt, outcome, mailedAt }) => ({
        message,
        madeAt,
        locale,
        ...(!heldBack && { reply, repliedAt, outcome, mailedAt }),
      })),
    }));
    return { assignment, preview, startedAt, endsAt, addedTime, finishedAt, heldBack, problems };
  });
}

export async function exportPractice(userId: string, { locale }: Reading) {
  const problems = await db().practiceProblem.findMany({
    where: { userId },
    orderBy: { createdAt: "asc" },
    omit: { id: true, userId: true },
  });
  return problems.map(({ content, ...facts }) => ({ ...facts, problem: posed(content, locale) }));
}
