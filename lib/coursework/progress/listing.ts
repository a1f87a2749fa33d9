import type { Actor } from "../../access/actor.ts";
import { MEMBERS, requireCourse } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import type { Prisma } from "../../platform/database/generated/client.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { isOpenForSome } from "../attempts/still-open.ts";
import { findUnsubmitted } from "../attempts/unsubmitted.ts";
import { pointsOf } from "../grades/grade.ts";
import { dealtTo } from "../questions/dealing.ts";
import { mayExtend, visibleTo } from "../terms/access.ts";
import { termsFor } from "../terms/terms.ts";
import { WITH_PROGRESS, ownGrade, ownPhase, triesIn, variantsOn } from "./progress.ts";

/** The assignments that a filter finds, as they stand for the actor, by their due times. */
export async function summarise(actor: Actor, where: Prisma.AssignmentWhereInput, now: Date) {
  await finishExpiredExams({ userId: actor.id }, now);
  const own = { userId: actor.id };
  const assignments = await db().assignment.findMany({
    where,
    orderBy: { createdAt: "asc" },
    include: {
      course: {
        select: {
          title: true,
          timeZone: true,
          enrolments: { where: own, select: { role: true, section: true } },
        },
      },
      questions: {
        select: {
          id: true,
          points: true,
          dropped: true,
          settings: true,
          overrides: { where: own },
          credits: { where: own },
        },
      },
      attempts: { where: { ...own, preview: false }, include: WITH_PROGRESS },
      extensions: { where: mayExtend(actor) },
      excusals: { where: own },
      quiz: { select: { id: true } },
    },
  });
  const unsubmitted = await findUnsubmitted(
    assignments.flatMap(({ attempts }) => attempts.map(({ id }) => id)),
  );
  const summaries = assignments.map(async (assignment) => {
    const {
      id,
      title,
      mode,
      publishedAt,
      questions,
      attempts: [attempt],
    } = assignment;
    const { enrolments, ...course } = assignment.course;
    const terms = termsFor(
      assignment,
      assignment.extensions,
      {
        id: actor.id,
        section: enrolments[0]?.section ?? null,
      },
      attempt,
    );
    const overrides = questions.flatMap((question) => question.overrides);
    const excused = assignment.excusals.length > 0;
    const grade = ownGrade(terms, questions, attempt, overrides, now, excused);
    const openForSome = enrolments[0]?.role !== "student" && (await isOpenForSome(assignment, now));
    const dealt = dealtTo(questions, attempt);
    const counting = dealt.filter(({ dropped }) => !dropped);
    const isAnswered = ({ id }: { id: string }) => triesIn(variantsOn(attempt, id)).length > 0;
    return {
      id,
      title,
      mode,
      /** It only holds the credit for a live quiz, so nothing was ever due. */
      isQuiz: assignment.quiz !== null,
      course,
      opensAt: terms.opensAt,
      dueAt: terms.dueAt,
      lateUntil: terms.lateUntil,
      /** When the clock of an exam in progress stops. */
      endsAt: attempt?.finishedAt ? null : (attempt?.endsAt ?? null),
      phase: !publishedAt
        ? ("draft" as const)
        : openForSome
          ? ("extended" as const)
          : ownPhase(terms, attempt, now),
      questionCount: dealt.length,
      answered: dealt.filter(isAnswered).length,
      /** Questions that count and have no try. */
      unanswered: counting.filter((question) => !isAnswered(question)).length,
      /** Questions that count, and whose draft says something that was never submitted. */
      unsubmitted: counting.filter(({ id }) => unsubmitted.has(variantsOn(attempt, id).at(-1)?.id ?? ""))
        .length,
      points: pointsOf(questions),
      /** Null while there are no marks, or they are held back, or it does not count. */
      earned: grade?.earned ?? null,
      awaiting: grade?.awaiting ?? false,
      excused,
      marksDue: grade !== undefined,
    };
  });
  return (await Promise.all(summaries)).sort((a, b) => a.dueAt.getTime() - b.dueAt.getTime());
}

export type AssignmentSummary = Awaited<ReturnType<typeof summarise>>[number];

export async function listAssignments(actor: Actor, courseId: string, now = new Date()) {
  const course = await requireCourse(actor, courseId, MEMBERS);
  return summarise(actor, { courseId: course.id, ...visibleTo(actor) }, now);
}
