import type { Actor } from "../../access/actor.ts";
import { heldBy, STAFF, whereActorIs, type Role } from "../../access/courses.ts";
import { refuseDuringExam } from "../../coursework/attempts/exam-lock.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { Quiz } from "../../platform/database/generated/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { asId, found, refuse } from "../../platform/refusal.ts";

/** A quiz solves any problem, so it is closed even to staff who are sitting another course's exam. */
export async function requireQuiz(actor: Actor, quizId: string, roles: Role[] = STAFF) {
  const { course, ...quiz } = found(
    await db().quiz.findFirst({
      where: { id: asId(quizId), course: whereActorIs(actor, roles) },
      include: { course: { include: { enrolments: { where: heldBy(actor, roles) } } } },
    }),
  );
  await refuseDuringExam(actor);
  const { enrolments, ...rest } = course;
  return { ...quiz, course: { ...rest, role: found(enrolments[0]).role } };
}

export type QuizOfActor = Awaited<ReturnType<typeof requireQuiz>>;

/** Every change by staff takes its turn here, and sees the quiz as it then stands. */
export function withQuizLocked<T>(id: string, change: (tx: Transaction, quiz: Quiz) => Promise<T>) {
  return db().$transaction(async (tx) => {
    await sqlWithin(tx).run`SELECT 1 FROM "Quiz" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
    const { course, ...quiz } = found(await tx.quiz.findUnique({ where: { id }, include: { course: true } }));
    if (course.archivedAt) throw refuse("conflict", "course.archivedNoChanges");
    return change(tx, quiz);
  });
}
