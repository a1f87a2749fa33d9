import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, MEMBERS, whereActorIs } from "../../access/courses.ts";
import { isOpenForSome } from "../../coursework/attempts/still-open.ts";
import { describeQuestion, designOf, isFixed } from "../../coursework/questions/plan.ts";
import { phaseOf } from "../../coursework/terms/terms.ts";
import type { Locale } from "../../language/locales.ts";
import { db } from "../../platform/database/client.ts";
import type { Assignment } from "../../platform/database/generated/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { asId, found, notFound } from "../../platform/refusal.ts";
import { requireQuiz, type QuizOfActor } from "./access.ts";
import { nameOf, readContent, type Content } from "./content.ts";
import { PUT_TO_CLASS } from "./credit.ts";
import { wordFocusesOffThread, wordQuestionOffThread } from "./posing.ts";

/* A quiz's own page, away from the projector. */

const isUnspent = async (assignment: Assignment, now: Date) =>
  !assignment.publishedAt || phaseOf(assignment, now) !== "closed" || isOpenForSome(assignment, now);

/** The title of the assignment whose key a poll would give away, while anyone can still answer it. */
export async function workAtRisk({ keyOfId }: { keyOfId: string | null }, now = new Date()) {
  const assignment = keyOfId && (await db().assignment.findUnique({ where: { id: keyOfId } }));
  return assignment && (await isUnspent(assignment, now)) ? assignment.title : undefined;
}

export const IN_ORDER = [{ createdAt: "asc" as const }, { id: "asc" as const }];

async function questionsOnOffer(courseId: string, now: Date) {
  const assignments = await db().assignment.findMany({
    where: { courseId, quiz: null },
    orderBy: { dueAt: "asc" },
    include: { questions: { orderBy: { position: "asc" } } },
  });
  const offers = assignments.map(async ({ questions, ...assignment }) => {
    const unspent = questions.some(isFixed) && (await isUnspent(assignment, now));
    return {
      id: assignment.id,
      title: assignment.title,
      questions: questions.map((one) => ({ ...describeQuestion(one), atRisk: unspent && isFixed(one) })),
    };
  });
  return Promise.all(offers);
}

async function preview(actor: Actor, content: Content, locale: Locale) {
  const question = await wordQuestionOffThread(actor.id, content, locale);
  if ("run" in content) return { question };
  const choices = await wordFocusesOffThread(actor.id, content.variant, locale);
  const focus = { ...choices, value: JSON.stringify(content.focus) };
  return { question, focus, generated: !isFixed(content.plan) };
}

const votersRow = z.object({ pollId: z.string(), students: z.int() });

async function forStaff(actor: Actor, quiz: QuizOfActor, chosenId: unknown, locale: Locale, now: Date) {
  const rows = await db().poll.findMany({ where: { quizId: quiz.id }, orderBy: IN_ORDER });
  const voters = await sql.rows(votersRow)`
    SELECT "pollId", count(DISTINCT "userId")::int AS students FROM "Vote"
    WHERE "pollId" = ANY(${rows.map(({ id }) => id)}::uuid[]) GROUP BY "pollId"`;
  const chosen = rows.find(({ id }) => id === chosenId) ?? rows.find(({ phase }) => phase === "waiting");
  const polls = rows.map(async (poll) => ({
    id: poll.id,
    phase: poll.phase,
    name: nameOf(readContent(poll.content)),
    students: voters.find(({ pollId }) => pollId === poll.id)?.students ?? 0,
    atRisk: await workAtRisk(poll, now),
    preview: poll === chosen ? await preview(actor, readContent(poll.content), locale) : undefined,
  }));
  return { polls: await Promise.all(polls), assignments: await questionsOnOffer(quiz.courseId, now) };
}

/** A student is told only how much they took part. The code is for those in the room. */
export async function viewQuiz(
  actor: Actor,
  quizId: string,
  chosenId: string | undefined,
  locale: Locale,
  now = new Date(),
) {
  const quiz = await requireQuiz(actor, quizId, MEMBERS);
  if (quiz.course.role !== "student")
    return { quiz, ...(await forStaff(actor, quiz, chosenId, locale, now)) };
  const where = { quizId: quiz.id, ...PUT_TO_CLASS };
  const { title, points, course } = quiz;
  return {
    own: {
      title,
      points,
      course,
      asked: await db().poll.count({ where }),
      answered: await db().poll.count({ where: { ...where, votes: { some: { userId: actor.id } } } }),
    },
  };
}

export type StaffView = Awaited<ReturnType<typeof forStaff>>;

/** What the editor starts from: a question of the quiz, or nothing. */
export async function viewWriting(actor: Actor, quizId: string, pollId: string | undefined) {
  const quiz = await requireQuiz(actor, quizId, INSTRUCTORS);
  if (pollId === undefined)
    return { quiz, draftName: `${quiz.id}.${await db().poll.count({ where: { quizId: quiz.id } })}` };
  const poll = found(await db().poll.findFirst({ where: { id: asId(pollId), quizId: quiz.id } }));
  const content = readContent(poll.content);
  if ("run" in content) throw notFound();
  return { quiz, design: designOf(content.plan), draftName: poll.id };
}

/** The quiz whose credit an assignment holds. Its page stands in for the assignment's. */
export const quizBehind = (actor: Actor, assignmentId: string) =>
  db().quiz.findFirst({
    where: { assignmentId: asId(assignmentId), course: whereActorIs(actor, MEMBERS) },
    select: { id: true },
  });
