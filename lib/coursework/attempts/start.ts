import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { MEMBERS, STAFF, isStaff } from "../../access/courses.ts";
import { createRandom } from "../../engine/random.ts";
import { db } from "../../platform/database/client.ts";
import { inTransaction, sql as onPool } from "../../platform/database/sql.ts";
import { parseInput, refuse } from "../../platform/refusal.ts";
import { deal, isDealtAtRandom } from "../questions/dealing.ts";
import { requireAssignment, type AssignmentOfActor } from "../terms/access.ts";
import { phaseOf } from "../terms/terms.ts";
import { keepToDevice } from "./admission.ts";
import { refuseDuringExam } from "./exam-lock.ts";
import { firstEnd } from "./first-end.ts";
import { passGuards } from "./start-guards.ts";
import { drawVariant } from "./stock.ts";
import { withOwnWork } from "./work.ts";

/** Staff always work in a preview, and students never do. */
export const attemptKey = (actor: Actor, assignment: AssignmentOfActor) => ({
  assignmentId: assignment.id,
  userId: actor.id,
  preview: isStaff(assignment.course.role),
});

async function dealTo(actor: Actor, assignment: AssignmentOfActor) {
  const scores = await db().scoreOverride.findMany({
    where: { userId: actor.id, question: { assignmentId: assignment.id } },
  });
  return deal(assignment, createRandom(randomUUID()), (id) =>
    scores.some(({ questionId }) => questionId === id),
  );
}

/** Hands the actor problems of their own, and says which page has the first. Starting again, or twice at once, changes nothing. */
export async function startAttempt(actor: Actor, assignmentId: string, now = new Date(), code?: unknown) {
  const assignment = await requireAssignment(actor, assignmentId, MEMBERS);
  const key = attemptKey(actor, assignment);
  const started = {
    goTo: `/assignments/${assignment.id}/${assignment.mode === "exam" ? "exam" : "questions/1"}`,
  };
  const begun = await onPool.run`
    SELECT FROM "Attempt"
    WHERE "assignmentId" = ${key.assignmentId}::uuid AND "userId" = ${key.userId}::uuid AND preview = ${key.preview}`;
  if (begun > 0) return started;
  if (
    assignment.mode === "homework" &&
    (await db().quiz.count({ where: { assignmentId: assignment.id } })) > 0
  )
    throw refuse("conflict", "quiz.answerInLecture");
  // A preview on a schedule of one's own choosing would solve an exam's problem.
  if (key.preview) await refuseDuringExam(actor, now);
  const phase = key.preview ? "open" : phaseOf(assignment.terms, now);
  if (phase === "upcoming" || phase === "closed") throw refuse("conflict", `closed.${phase}`);
  const sitsExam = assignment.mode === "exam" && !key.preview;
  // One exam never keeps a student from another.
  if (sitsExam) await passGuards(actor, assignment, code, now);
  else if (!key.preview) await refuseDuringExam(actor, now, assignment.courseId);

  const hand = isDealtAtRandom(assignment) ? await dealTo(actor, assignment) : undefined;
  const dealt = hand?.map(({ id }) => id) ?? [];
  const variants = (hand ?? assignment.questions).map((question) => drawVariant(assignment.course, question));
  await inTransaction(async (sql) => {
    await sql.run`SELECT 1 FROM "Assignment" WHERE id = ${assignment.id}::uuid FOR SHARE`;
    const stillSet = await sql.run`
      SELECT 1 FROM jsonb_to_recordset(${JSON.stringify(assignment.questions)}::jsonb) AS was(id uuid, settings jsonb)
      JOIN "Question" q USING (id, settings)
      JOIN "Assignment" t ON t.id = q."assignmentId"
      WHERE ${key.preview} OR t."publishedAt" IS NOT NULL`;
    if (stillSet !== assignment.questions.length) throw refuse("conflict", "refusal.assignmentChanged");
    const endsAt = await firstEnd(sql, actor, assignment, key.preview, now);
    const created = await sql.run`
      WITH attempt AS (
        INSERT INTO "Attempt" (id, "assignmentId", "userId", preview, "startedAt", "endsAt", dealt)
        VALUES (gen_random_uuid(), ${assignment.id}, ${actor.id}, ${key.preview}, ${now}, ${endsAt}, ${dealt}::uuid[])
        ON CONFLICT DO NOTHING RETURNING id
      )
      INSERT INTO "Variant" (id, "attemptId", "questionId", seed, content, profile)
      SELECT gen_random_uuid(), attempt.id, v."questionId", v.seed, v.content, v.profile
      FROM attempt, jsonb_populate_recordset(NULL::"Variant", ${JSON.stringify(variants)}::jsonb) v`;
    if (sitsExam && created > 0)
      await keepToDevice(sql, actor, { assignmentId: assignment.id, networks: assignment.networks }, now);
  });
  return started;
}

const startSchema = z.object({ code: z.string().optional() });

export const startWithCode = (actor: Actor, assignmentId: string, input: unknown) =>
  startAttempt(actor, assignmentId, new Date(), parseInput(startSchema, input).code);

const MOST_DRAWS = 10;

/** Follows a spent variant with one that the actor has not had. Asking twice gives one. */
export function startNewProblem(actor: Actor, variantId: string, now = new Date()): Promise<void> {
  return withOwnWork(
    actor,
    variantId,
    now,
    async (tx, { attemptId, questionId, number, superseded, standing }) => {
      if (superseded) return;
      if (!standing.offersNewProblem) throw refuse("conflict", "policy.noNewProblem");
      const { assignment, variants, ...question } = await tx.question.findUniqueOrThrow({
        where: { id: questionId },
        include: { assignment: { select: { course: true } }, variants: { where: { attemptId } } },
      });
      for (let draws = 0; draws < MOST_DRAWS; draws++) {
        const drawn = drawVariant(assignment.course, question);
        const asStored: unknown = JSON.parse(JSON.stringify(drawn.content));
        if (variants.some(({ content }) => isDeepStrictEqual(content, asStored))) continue;
        await tx.variant.create({ data: { ...drawn, attemptId, number: number + 1 } });
        return;
      }
      throw refuse("conflict", "policy.noNewProblem");
    },
  );
}

export async function restartPreview(actor: Actor, assignmentId: string) {
  const { id } = await requireAssignment(actor, assignmentId, STAFF);
  await db().attempt.deleteMany({ where: { assignmentId: id, userId: actor.id, preview: true } });
  return startAttempt(actor, id);
}
