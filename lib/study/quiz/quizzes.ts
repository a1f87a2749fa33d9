import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { heldBy, INSTRUCTORS, requireCourse, STAFF } from "../../access/courses.ts";
import { paging } from "../../access/lists.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { newJoinCode } from "../../people/courses/join-code.ts";
import { db } from "../../platform/database/client.ts";
import type { Quiz } from "../../platform/database/generated/client.ts";
import { idRow, sql } from "../../platform/database/sql.ts";
import { because, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf, type Edit } from "../../platform/revision.ts";
import { requireQuiz, withQuizLocked } from "./access.ts";
import { reviseCredit } from "./credit.ts";

/** Shorter than a course's, as it admits only that course's members. */
const CODE_LENGTH = 6;
const LECTURE_MS = 4 * 3_600_000;

export async function startQuiz(actor: Actor, courseId: string, locale: Locale, now = new Date()) {
  const { id, timeZone, archivedAt } = await requireCourse(actor, courseId, STAFF);
  if (archivedAt) throw refuse("conflict", "course.archivedNoChanges");
  const date = now.toLocaleDateString(locale, { day: "numeric", month: "long", timeZone });
  const title = createSpeaker(locale).text(say("quiz.defaultTitle", { date }));
  for (;;) {
    const data = { courseId: id, title, code: newJoinCode().slice(0, CODE_LENGTH), createdAt: now };
    const [quiz] = await db().quiz.createManyAndReturn({ data, skipDuplicates: true });
    if (quiz) return quiz;
  }
}

/** The quiz whose code the class has: the one that was projected last, or else just made, or else a new one. */
export async function quizOfLecture(actor: Actor, courseId: string, locale: Locale, now = new Date()) {
  const course = await requireCourse(actor, courseId, STAFF);
  const [running] = await sql.rows(idRow)`
    SELECT id FROM "Quiz"
    WHERE "courseId" = ${course.id}::uuid AND "endedAt" IS NULL
      AND coalesce("projectedAt", "createdAt") > ${new Date(now.getTime() - LECTURE_MS)}
    ORDER BY "projectedAt" DESC NULLS LAST, "createdAt" DESC LIMIT 1`;
  return running ?? startQuiz(actor, course.id, locale, now);
}

/** Those in which the actor may hold a quiz, the newest first. */
export async function coursesToQuiz(actor: Actor) {
  return db().course.findMany({
    where: { archivedAt: null, enrolments: { some: heldBy(actor, STAFF) } },
    orderBy: [{ simulated: "asc" }, { createdAt: "desc" }],
    select: { id: true, title: true },
  });
}

const listedRow = z.object({
  id: z.string(),
  title: z.string(),
  points: z.number(),
  ended: z.boolean(),
  voting: z.boolean(),
  questions: z.int(),
  students: z.int(),
});

export async function listQuizzes(actor: Actor, courseId: string, page?: string) {
  const course = await requireCourse(actor, courseId, STAFF);
  const pages = paging(await db().quiz.count({ where: { courseId: course.id } }), page);
  const quizzes = await sql.rows(listedRow)`
    SELECT q.id, q.title, q.points, q."endedAt" IS NOT NULL AS ended,
      EXISTS (SELECT 1 FROM "Poll" WHERE "quizId" = q.id AND phase = 'voting') AS voting,
      (SELECT count(*)::int FROM "Poll" WHERE "quizId" = q.id) AS questions,
      (SELECT count(DISTINCT v."userId")::int FROM "Poll" p JOIN "Vote" v ON v."pollId" = p.id WHERE p."quizId" = q.id) AS students
    FROM "Quiz" q WHERE q."courseId" = ${course.id}::uuid
    ORDER BY q."createdAt" DESC LIMIT ${pages.limit} OFFSET ${pages.offset}`;
  return { course, quizzes, pages };
}

const BAD_POINTS = because("quiz.badPoints");
const settingsSchema = z.object({
  title: textField(1, 120, "refusal.title"),
  points: z.coerce.number(BAD_POINTS).min(0, BAD_POINTS).max(1000, BAD_POINTS).multipleOf(0.01, BAD_POINTS),
});

export const revisionOfQuiz = ({ title, points }: Pick<Quiz, "title" | "points">) =>
  revisionOf({ title, points });

/** The points may be set before the lecture or after it. */
export async function updateQuiz(actor: Actor, quizId: string, edit: Edit<object>, now = new Date()) {
  const { id } = await requireQuiz(actor, quizId, INSTRUCTORS);
  await withQuizLocked(id, async (tx, quiz) => {
    requireCurrent(edit, revisionOfQuiz(quiz));
    const data = parseInput(settingsSchema, { ...quiz, ...edit.changes });
    const changed = await tx.quiz.update({ where: { id }, data });
    await reviseCredit(tx, actor, changed, { type: "quiz-points", points: data.points }, now);
  });
}

export async function deleteQuiz(actor: Actor, quizId: string): Promise<{ courseId: string }> {
  const { id, courseId } = await requireQuiz(actor, quizId, INSTRUCTORS);
  await withQuizLocked(id, async (tx, { assignmentId, points }) => {
    if (assignmentId && points > 0) throw refuse("conflict", "quiz.countsStill");
    await tx.quiz.delete({ where: { id } });
    if (assignmentId) await tx.assignment.delete({ where: { id: assignmentId } });
  });
  return { courseId };
}
