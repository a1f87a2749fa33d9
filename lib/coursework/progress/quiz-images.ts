import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { explanationOf, readVariant, sheetOf } from "../../exercises/variant.ts";
import { sql } from "../../platform/database/sql.ts";
import { examInProgress } from "../attempts/exam-lock.ts";

const pollRow = z.object({ variant: z.unknown(), revealed: z.boolean() });

/** Whether a live quiz has put to the class a text that shows this image. */
export async function isInQuiz(actor: Actor, courseId: string, name: string, now: Date): Promise<boolean> {
  const polls = await sql.rows(pollRow)`
    SELECT p.content -> 'variant' AS variant, p.phase = 'revealed' AS revealed
    FROM "Quiz" q JOIN "Poll" p ON p."quizId" = q.id
    WHERE q."courseId" = ${courseId}::uuid AND p.phase <> 'waiting' AND strpos(p.content ->> 'variant', ${name}) > 0`;
  const isShown = polls.some(({ variant: stored, revealed }) => {
    const variant = readVariant(stored);
    return JSON.stringify([sheetOf(variant), revealed && explanationOf(variant)]).includes(name);
  });
  return isShown && !(await examInProgress(actor, now));
}
