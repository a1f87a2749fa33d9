import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import type { Prisma } from "../../platform/database/generated/client.ts";
import { log } from "../../platform/log.ts";
import { asId, found } from "../../platform/refusal.ts";
import { feedbackOn } from "../attempts/feedback.ts";
import { reveal } from "../attempts/review.ts";
import { WITH_WORK } from "../attempts/work.ts";
import { ownPosition } from "../questions/dealing.ts";
import { describeQuestion } from "../questions/plan.ts";
import { requireAssignment } from "../terms/access.ts";
import { loadStudentGrade } from "./class-grades.ts";
import { findDifferences } from "./outdated.ts";

/** Undefined if a fault keeps it from being shown, which is just when staff need the page to set a score. */
async function showWork(
  actor: Actor,
  { id, number, content, draft, submissions }: Prisma.VariantGetPayload<{ include: typeof WITH_WORK }>,
) {
  try {
    const variant = readVariant(content);
    const revealed = await reveal(actor.id, variant, submissions);
    // Showing a try has marked it again already, and found whether that agrees.
    const differing = submissions.filter((_, index) => revealed.tries[index]?.marking?.withheld);
    return {
      id,
      number,
      preset: variant.preset,
      sheet: sheetOf(variant),
      draft: { answer: (draft?.answer ?? {}) as Answer },
      ...revealed,
      differences: await findDifferences(actor.id, variant, differing),
    };
  } catch (error) {
    log.error({ err: error, variantId: id }, "showing a problem failed");
    return undefined;
  }
}

/** A student's work on one question beside the right answer, for staff. By default it is the problem that counts. It shows the student nothing. */
export async function inspectWork(
  actor: Actor,
  assignmentId: string,
  studentId: string,
  position: number,
  problem?: number,
) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const student = found(
    await db().user.findFirst({
      where: { id: asId(studentId), enrolments: { some: { courseId: assignment.courseId } } },
      select: {
        id: true,
        name: true,
        enrolments: { where: { courseId: assignment.courseId }, select: { removedAt: true } },
      },
    }),
  );
  const graded = await loadStudentGrade(assignment, student.id);
  const questions = assignment.questions.map((question, index) => ({
    ...describeQuestion(question),
    /** Undefined for someone who is now on the course's staff. */
    grade: graded?.questions[index],
    /** The number by which the student knows it. */
    ownPosition: ownPosition(question, graded?.attempt ?? { dealt: [] }),
    notDealt: Boolean(graded?.attempt && graded.questions[index]?.notDealt),
    score: graded?.questions[index]?.score ?? null,
  }));
  const question = found(questions.find((one) => one.position === position));
  const works = await db().variant.findMany({
    where: { questionId: question.id, attempt: { userId: student.id, preview: false } },
    orderBy: { number: "asc" },
    include: WITH_WORK,
  });
  const context = {
    assignment,
    student: { id: student.id, name: student.name, removed: Boolean(student.enrolments[0]?.removedAt) },
    questions,
    question,
    excused: graded?.excused ?? false,
    problems: works.length,
  };

  const work =
    works.find(({ number }) => number === problem) ??
    works.find(({ id }) => id === question.grade?.counted.at(-1)?.variantId) ??
    works.findLast(({ submissions }) => submissions.length > 0) ??
    works.at(-1);
  const shown = work && (await showWork(actor, work));
  const feedback = work && question.grade?.written ? await feedbackOn(db(), work.id) : [];
  return { ...context, feedback, work: shown, unreadable: work !== undefined && !shown };
}
