import type { Actor } from "../../access/actor.ts";
import { record } from "../../coursework/grades/audit.ts";
import type { AuditEvent } from "../../coursework/grades/events.ts";
import { watchGrades } from "../../coursework/grades/moves.ts";
import { planOf } from "../../coursework/questions/plan.ts";
import { plusMinutes } from "../../coursework/terms/terms.ts";
import type { Transaction } from "../../platform/database/client.ts";
import type { Quiz } from "../../platform/database/generated/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { sqlWithin } from "../../platform/database/sql.ts";

/*
 * A quiz that counts owns an assignment, so that the gradebook, its groups, the exports and passback need know nothing
 * of quizzes. That assignment is closed from the start. Its one question is never handed out, and only holds the points.
 */

function questionOf({ title, points }: Quiz) {
  const options = [true, false].map((right) => ({ content: right ? "✓" : "✗", right }));
  const concept = { format: "single", prompt: title, options, shuffle: false, explanation: "" };
  const plan = planOf({ kind: "concept", difficulty: "easy", points, settings: { title, concept } });
  return { ...plan, settings: asJson(plan.settings) };
}

async function createAssignment(tx: Transaction, quiz: Quiz, now: Date): Promise<string> {
  // Work is on time until a little after its due minute.
  const dueAt = plusMinutes(new Date(now.getTime() - (now.getTime() % 60_000)), -2);
  const { id } = await tx.assignment.create({
    data: {
      courseId: quiz.courseId,
      title: quiz.title,
      opensAt: plusMinutes(dueAt, -1),
      dueAt,
      tries: 1,
      solutions: "afterDue",
      questions: { create: { ...questionOf(quiz), position: 1 } },
    },
  });
  await tx.quiz.update({ where: { id: quiz.id }, data: { assignmentId: id } });
  return id;
}

async function storeShares(tx: Transaction, questionId: string, pollIds: string[]): Promise<void> {
  await sqlWithin(tx).run`
    WITH share AS (
      SELECT "userId", round(count(DISTINCT "pollId")::numeric / ${pollIds.length}::int, 12)::float8 AS score
      FROM "Vote" WHERE "pollId" = ANY(${pollIds}::uuid[]) GROUP BY "userId"
    ), gone AS (
      DELETE FROM "QuizCredit" WHERE "questionId" = ${questionId}::uuid AND "userId" NOT IN (SELECT "userId" FROM share)
    )
    INSERT INTO "QuizCredit" ("questionId", "userId", score) SELECT ${questionId}::uuid, "userId", score FROM share
    ON CONFLICT ("questionId", "userId") DO UPDATE SET score = excluded.score WHERE "QuizCredit".score <> excluded.score`;
}

/** A filter on polls: those whose first vote has closed. One that nobody answered was opened by mistake. */
export const PUT_TO_CLASS = {
  OR: [{ phase: { not: "voting" as const } }, { round: 2 }],
  votes: { some: {} },
};

/** Gives each student the share of the questions that they answered in either round. Call it with the quiz locked. */
export async function settleCredit(tx: Transaction, actor: Actor, quiz: Quiz, now: Date): Promise<void> {
  const polls = await tx.poll.findMany({ where: { quizId: quiz.id, ...PUT_TO_CLASS }, select: { id: true } });
  const counts = quiz.points > 0 && polls.length > 0;
  const id = quiz.assignmentId ?? (counts && (await createAssignment(tx, quiz, now)));
  if (!id) return;

  const assignment = await tx.assignment.update({
    where: { id },
    data: { title: quiz.title },
    include: { questions: true },
  });
  for (const question of counts ? assignment.questions : []) {
    await tx.question.update({ where: { id: question.id }, data: questionOf(quiz) });
    await storeShares(
      tx,
      question.id,
      polls.map((poll) => poll.id),
    );
  }
  if (counts === (assignment.publishedAt !== null)) return;
  await tx.assignment.update({ where: { id }, data: { publishedAt: counts ? now : null } });
  await record(tx, actor, assignment, { type: counts ? "published" : "unpublished" });
}

/** For a change by staff to what was already earned. It is logged with the grades that it moves. */
export async function reviseCredit(tx: Transaction, actor: Actor, quiz: Quiz, event: AuditEvent, now: Date) {
  const settle = () => settleCredit(tx, actor, quiz, now);
  if (!quiz.assignmentId) return settle();
  const assignment = { ...quiz, id: quiz.assignmentId };
  const { moves } = await watchGrades(tx, assignment, settle);
  if (moves.length > 0) await record(tx, actor, assignment, event, { moves });
}
