import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { fragment, sql } from "../../platform/database/sql.ts";
import { refuse } from "../../platform/refusal.ts";
import { earliestArrival } from "../../platform/thread-delay.ts";
import { GRACE_MS } from "../terms/terms.ts";

/* What is closed to someone who is sitting an exam. */

/**
 * The exams of this person that end after a time, for use within a statement. OFFSET makes PostgreSQL begin with their
 * own attempts. Its statistics are older than the exam, so it would otherwise go through everyone's that is running.
 */
export const runningExams = (userId: string, endingAfter: Date) => fragment`
  SELECT sat."assignmentId" FROM (SELECT * FROM "Attempt" WHERE "userId" = ${userId}::uuid OFFSET 0) sat
  JOIN "Assignment" exam ON exam.id = sat."assignmentId"
  WHERE NOT sat.preview AND sat."finishedAt" IS NULL AND sat."endsAt" >= ${endingAfter}`;

/** An exam that ends after this still takes answers. */
export const sittingSince = (now: Date) => new Date(earliestArrival(now).getTime() - GRACE_MS);

export const closedForExam = () => refuse("forbidden", "exam.inProgress");

const examRow = z.object({ assignmentId: z.string() });

/** The exam that the actor is sitting just now: in any course, or in the one given. */
export async function examInProgress(actor: Actor, now = new Date(), courseId: string | null = null) {
  const [exam] = await sql.rows(examRow)`
    ${runningExams(actor.id, sittingSince(now))}
      AND exam."courseId" = coalesce(${courseId}::uuid, exam."courseId") LIMIT 1`;
  return exam ?? null;
}

/** Without a course, guards whatever would solve an exam's problems: practice, the playground. With one, the other work in it. */
export async function refuseDuringExam(actor: Actor, now = new Date(), courseId?: string): Promise<void> {
  if (await examInProgress(actor, now, courseId)) throw closedForExam();
}
