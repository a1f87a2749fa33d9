import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { heldBy, MEMBERS } from "../../access/courses.ts";
import { closedForExam, runningExams, sittingSince } from "../../coursework/attempts/exam-lock.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import type { Locale } from "../../language/locales.ts";
import { readJoinCode } from "../../people/courses/join-code.ts";
import { db } from "../../platform/database/client.ts";
import { PollPhase } from "../../platform/database/generated/enums.ts";
import { fragment, sql } from "../../platform/database/sql.ts";
import { asId, found, parseInput, refuse } from "../../platform/refusal.ts";
import { keyOfAsked, outlineOfAsked, questionOfAsked } from "./asked.ts";
import { readBallot } from "./ballot.ts";

/* All that a phone is given or may send. A whole class does each at once, so their statements are raw. */

export async function joinQuiz(actor: Actor, typed: string) {
  const quiz = await db().quiz.findUnique({
    where: { code: readJoinCode(typed) },
    include: {
      course: { select: { enrolments: { where: heldBy(actor, MEMBERS), select: { role: true } } } },
    },
  });
  if (!quiz) throw refuse("invalid", "quiz.noSuchCode");
  const [member] = quiz.course.enrolments;
  if (!member) throw refuse("forbidden", "quiz.notInCourse", { email: actor.email });
  const { id, title, points } = quiz;
  return { id, title, counts: points > 0, state: await readQuizState(actor, id) };
}

const sitsExam = (actor: Actor, now: Date) => fragment`EXISTS (${runningExams(actor.id, sittingSince(now))})`;

function unlessSitting<Row extends { readonly sitting: boolean }>(row: Row | undefined) {
  const { sitting, ...rest } = found(row);
  if (sitting) throw closedForExam();
  return rest;
}

const answerField = z.custom<Answer>();

const stateRow = z.object({
  sitting: z.boolean(),
  ended: z.boolean(),
  poll: z.object({ id: z.string(), phase: z.enum(PollPhase), round: z.int() }).nullable(),
  /** The latest, which may be of the round before. */
  vote: z.object({ round: z.int(), sequence: z.int(), answer: answerField }).nullable(),
  mark: z
    .object({ score: z.number(), misconceptions: z.array(z.string()), possibly: z.array(z.string()) })
    .nullable(),
});
export type QuizState = Omit<z.infer<typeof stateRow>, "sitting">;

/** What a phone asks for every two seconds. */
export async function readQuizState(actor: Actor, quizId: string): Promise<QuizState> {
  const [state] = await sql.rows(stateRow)`
    SELECT q."endedAt" IS NOT NULL OR c."archivedAt" IS NOT NULL AS ended, ${sitsExam(actor, new Date())} AS sitting,
      CASE WHEN p.id IS NOT NULL THEN json_build_object('id', p.id, 'phase', p.phase, 'round', p.round) END AS poll,
      CASE WHEN v.round IS NOT NULL THEN json_build_object('round', v.round, 'sequence', v.sequence, 'answer', v.answer) END AS vote,
      CASE WHEN p.phase = 'revealed' AND v.score IS NOT NULL
        THEN json_build_object('score', v.score, 'misconceptions', v.misconceptions, 'possibly', v.possibly) END AS mark
    FROM "Quiz" q
    JOIN "Course" c ON c.id = q."courseId"
    JOIN "Enrolment" e ON e."courseId" = c.id AND e."userId" = ${actor.id}::uuid AND e."removedAt" IS NULL
    LEFT JOIN "Poll" p ON p.id = q."shownId"
    LEFT JOIN LATERAL (
      SELECT * FROM "Vote" WHERE "pollId" = p.id AND round IN (1, 2) AND "userId" = e."userId" ORDER BY round DESC LIMIT 1
    ) v ON true
    WHERE q.id = ${asId(quizId)}::uuid`;
  return unlessSitting(state);
}

const askedRow = z.object({
  id: z.string(),
  phase: z.enum(PollPhase),
  isStudent: z.boolean(),
  sitting: z.boolean(),
});

async function requireAsked(actor: Actor, pollId: string, now = new Date()) {
  const [row] = await sql.rows(askedRow)`
    SELECT p.id, p.phase, e.role = 'student' AS "isStudent", ${sitsExam(actor, now)} AS sitting
    FROM "Poll" p JOIN "Quiz" q ON q.id = p."quizId"
    JOIN "Enrolment" e ON e."courseId" = q."courseId" AND e."userId" = ${actor.id}::uuid AND e."removedAt" IS NULL
    WHERE p.id = ${asId(pollId)}::uuid AND p.phase <> 'waiting'`;
  return unlessSitting(row);
}

/** The key comes only once the solution has been shown to the room, after which the poll takes no votes. */
export async function readPoll(actor: Actor, pollId: string, locale: Locale) {
  const { id, phase } = await requireAsked(actor, pollId);
  const question = await questionOfAsked(id, locale);
  if (phase !== "revealed") return { id, question };
  const { solution, wrongRules } = await keyOfAsked(id, locale);
  return { id, question, key: { solution, wrongRules } };
}

export type PollOnPhone = Awaited<ReturnType<typeof readPoll>>;

const voteSchema = z.object({
  round: z.int().min(1).max(2),
  sequence: z.int32().min(0).default(0),
  answer: z.unknown(),
});

const standingRow = z.object({ answer: answerField });

export interface VoteResult {
  /** Whether this answer is the one that stands for its round. */
  readonly counted: boolean;
}

/** Sending it again changes nothing. The shared lock makes a closing wait for this vote, or this vote see the closing. */
export async function castVote(
  actor: Actor,
  pollId: string,
  input: unknown,
  now = new Date(),
): Promise<VoteResult> {
  const { id, isStudent } = await requireAsked(actor, pollId, now);
  if (!isStudent) throw refuse("forbidden", "quiz.staffVote");
  const { round, sequence, ...vote } = parseInput(voteSchema, input);
  const answer = readBallot((await outlineOfAsked(id)).accepts, vote.answer);
  const stored = await sql.run`
    INSERT INTO "Vote" ("pollId", round, "userId", answer, sequence, "votedAt")
    SELECT id, round, ${actor.id}::uuid, ${JSON.stringify(answer)}::jsonb, ${sequence}::int, ${now}::timestamptz
    FROM "Poll" WHERE id = ${id}::uuid AND phase = 'voting' AND round = ${round} FOR SHARE
    ON CONFLICT ("pollId", round, "userId") DO UPDATE
    SET answer = excluded.answer, sequence = excluded.sequence, "votedAt" = excluded."votedAt"
    WHERE "Vote".sequence <= excluded.sequence`;
  if (stored > 0) return { counted: true };
  // It may be the second sending of one that was counted, whose reply was lost.
  const [standing] = await sql.rows(standingRow)`
    SELECT answer FROM "Vote" WHERE "pollId" = ${id}::uuid AND round = ${round} AND "userId" = ${actor.id}::uuid`;
  return { counted: isDeepStrictEqual(standing?.answer, answer) };
}
