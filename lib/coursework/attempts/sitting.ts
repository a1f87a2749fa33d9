import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { MEMBERS } from "../../access/courses.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { asId, asProblem, found } from "../../platform/refusal.ts";
import { earliestArrival } from "../../platform/thread-delay.ts";
import { dealtTo } from "../questions/dealing.ts";
import { describeQuestion } from "../questions/plan.ts";
import { rewordedSince } from "../questions/wording.ts";
import { requireAssignment } from "../terms/access.ts";
import { examClosedBecause } from "../terms/policy.ts";
import { hasRunOut, type Sitting } from "../terms/terms.ts";
import { ROOM, admit, roomInJson } from "./admission.ts";
import { CORRECTIONS, correctionsInJson, type Correction } from "./corrections.ts";
import { refuseDuringExam } from "./exam-lock.ts";
import { finishExpiredExams, finishNow } from "./finish.ts";
import { attemptKey } from "./start.ts";
import { storedAnswer } from "./stored-answer.ts";

/* An exam from its taker's side. */

/** Sent as a length of time, so that a browser's own clock plays no part. */
export interface ExamClock {
  readonly remainingMs: number;
  readonly finished: boolean;
  /** Present if it was the student who ended it, in whichever tab. */
  readonly handedIn?: true;
  /** The variants whose questions have been dropped, if any have. */
  readonly dropped?: readonly string[];
  /** When any question's wording was last corrected, in milliseconds, if that was during this sitting. */
  readonly rewordedAt?: number;
  /** Oldest first, if staff have sent any. */
  readonly corrections?: readonly Correction[];
}

/** It is not called over while saves that were sent in time may still be waiting for the thread. */
function clockOf(sitting: Sitting, now: Date): ExamClock {
  const closedBecause = examClosedBecause(sitting, earliestArrival(now));
  return {
    remainingMs: Math.max(0, found(sitting.endsAt).getTime() - now.getTime()),
    finished: closedBecause !== null,
    ...(closedBecause === "handed-in" && { handedIn: true }),
  };
}

/** Every question at once, so that a lost connection does not keep anyone from the next one. Undefined unless it is running, and `barred` if its guards say no. */
export async function viewExamPaper(actor: Actor, assignmentId: string, now = new Date()) {
  const assignment = await requireAssignment(actor, assignmentId, MEMBERS);
  const attempt = await db().attempt.findFirst({
    where: attemptKey(actor, assignment),
    include: { variants: { omit: { seed: true }, include: { draft: true } } },
  });
  if (!attempt?.endsAt || clockOf(attempt, now).finished) return undefined;
  const { title, instructions, course } = assignment;
  const admitted = await requireOwnExam(actor, attempt.id, now).catch(asProblem);
  if ("problem" in admitted) return { title, attemptId: attempt.id, barred: admitted.problem };
  const { corrections } = admitted;
  const questions = dealtTo(assignment.questions, attempt).map((question, index) => {
    const { id, content, draft } = found(
      attempt.variants.find(({ questionId }) => questionId === question.id),
    );
    const variant = readVariant(content);
    return {
      ...describeQuestion(question),
      position: index + 1,
      rewordedAt: rewordedSince(question, attempt)?.getTime(),
      variantId: id,
      dropped: question.dropped,
      preset: variant.preset,
      sheet: sheetOf(variant, {
        points: question.dropped ? undefined : question.points,
        closedBook: assignment.closedBook,
      }),
      draft: { answer: (draft?.answer ?? {}) as Answer, revision: draft?.revision ?? 0 },
    };
  });
  return {
    title,
    instructions,
    timeZone: course.timeZone,
    attemptId: attempt.id,
    preview: attempt.preview,
    clock: { ...clockOf(attempt, now), ...(corrections && { corrections }) },
    questions,
  };
}

const examRow = z.object({
  id: z.string(),
  courseId: z.string(),
  preview: z.boolean(),
  endsAt: z.date(),
  finishedAt: z.date().nullable(),
  dropped: z.array(z.string()).nullable(),
  rewordedAt: z.date().nullable(),
  room: roomInJson.nullable(),
  corrections: correctionsInJson,
});

/** While it runs, only for a request that passes its guards. */
async function requireOwnExam(actor: Actor, attemptId: string, now: Date) {
  const [row] = await sql.rows(examRow)`
    SELECT a.id, t."courseId", a.preview, a."endsAt", a."finishedAt", ${ROOM}, ${CORRECTIONS},
      (SELECT array_agg(v.id::text) FROM "Question" q JOIN "Variant" v ON v."questionId" = q.id AND v."attemptId" = a.id
        WHERE q."assignmentId" = t.id AND q.dropped) AS dropped,
      (SELECT max(q."rewordedAt") FROM "Question" q JOIN "Variant" v ON v."questionId" = q.id AND v."attemptId" = a.id
        WHERE q."assignmentId" = t.id AND q."rewordedAt" > a."startedAt") AS "rewordedAt"
    FROM "Attempt" a
    JOIN "Assignment" t ON t.id = a."assignmentId"
    JOIN "Enrolment" e ON e."courseId" = t."courseId" AND e."userId" = a."userId"
    WHERE a.id = ${asId(attemptId)}::uuid AND a."userId" = ${actor.id}::uuid AND a."endsAt" IS NOT NULL
      AND e."removedAt" IS NULL AND a.preview = (e.role <> 'student')`;
  const attempt = found(row);
  if (!clockOf(attempt, now).finished) await admit(actor, attempt.room, now);
  return attempt;
}

export async function readExamClock(actor: Actor, attemptId: string, now = new Date()): Promise<ExamClock> {
  const attempt = await requireOwnExam(actor, attemptId, now);
  if (!attempt.finishedAt && hasRunOut(attempt, now)) await finishExpiredExams({ id: attempt.id }, now);
  const clock = clockOf(attempt, now);
  return {
    ...clock,
    ...(attempt.corrections && !clock.finished && { corrections: attempt.corrections }),
    ...(attempt.dropped && { dropped: attempt.dropped }),
    ...(attempt.rewordedAt && { rewordedAt: attempt.rewordedAt.getTime() }),
  };
}

const draftRow = z.object({ variantId: z.string(), answer: storedAnswer, revision: z.int() });

/** What the server holds, whichever tab or device saved it. */
export async function readExamDrafts(actor: Actor, attemptId: string, now = new Date()) {
  const attempt = await requireOwnExam(actor, attemptId, now);
  const { id } = attempt;
  if (clockOf(attempt, now).finished) await refuseDuringExam(actor, now, attempt.courseId);
  const drafts = await sql.rows(draftRow)`
    SELECT d."variantId", d.answer, d.revision
    FROM "Variant" v JOIN "Draft" d ON d."variantId" = v.id WHERE v."attemptId" = ${id}::uuid`;
  return { drafts };
}

export type ExamDrafts = Awaited<ReturnType<typeof readExamDrafts>>;

/** Ends the exam and marks its saved drafts. Handing in again, or after the time has run out, changes nothing. */
export async function handIn(actor: Actor, attemptId: string, now = new Date()): Promise<ExamClock> {
  const { id } = await requireOwnExam(actor, attemptId, now);
  await finishNow(actor.id, id, now);
  return { remainingMs: 0, finished: true };
}
