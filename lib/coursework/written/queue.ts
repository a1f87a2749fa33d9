import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { fragment, idRow, sqlWithin } from "../../platform/database/sql.ts";
import { asId, found, refuse } from "../../platform/refusal.ts";
import { refreshSummaries } from "../grades/summaries.ts";
import { writtenOf } from "../questions/written.ts";
import { requireAssignment, withAssignmentLocked, type AssignmentOfActor } from "../terms/access.ts";
import { plusMinutes } from "../terms/terms.ts";

/* Which written answers there are to mark, and who has which. Every change takes the assignment's lock. */

/** So that an answer left open in a forgotten tab comes back to the queue. */
export const HOLD_MINUTES = 30;

export interface QueueOf {
  readonly assignmentId: string;
  readonly position: number;
}

/** The answers that grades depend on, as of the last refresh of the summaries. Ids are random, so their order says nothing of whose they are. */
export const answersIn = (assignmentId: string) => fragment`(
  SELECT s.id, s."variantId", s.number, v."questionId", g."userId",
    w."markedAt", w.items, w.adjustment, w.comment, w."holderId", w."heldUntil"
  FROM "GradeSummary" g CROSS JOIN unnest(g.texts) AS text(id)
  JOIN "WrittenAnswer" w ON w."submissionId" = text.id
  JOIN "Submission" s ON s.id = text.id
  JOIN "Variant" v ON v.id = s."variantId"
  WHERE g."assignmentId" = ${assignmentId}::uuid)`;

const inQuestion = (questionId: string) => ({ submission: { variant: { questionId } } });

/** Runs a change on one question's queue, with its written part as it stands under the lock. */
export async function withQueue<T>(
  actor: Actor,
  { assignmentId, position }: QueueOf,
  change: (queue: Queue) => Promise<T>,
): Promise<T> {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const { id } = found(assignment.questions.find((question) => question.position === position));
  await refreshSummaries(assignment.courseId);
  return withAssignmentLocked(assignment.id, async (tx) => {
    // Whoever works on the rubric is still at the answer that they have open.
    await tx.writtenAnswer.updateMany({
      where: { ...inQuestion(id), holderId: actor.id },
      data: { heldUntil: plusMinutes(new Date(), HOLD_MINUTES) },
    });
    return change(await readQueue(tx, actor, assignment, id));
  });
}

async function readQueue(tx: Transaction, actor: Actor, assignment: AssignmentOfActor, questionId: string) {
  const question = found(await tx.question.findUnique({ where: { id: questionId } }));
  return { tx, actor, assignment, question, part: found(writtenOf(question)) };
}

export type Queue = Awaited<ReturnType<typeof readQueue>>;

/** A marker has at most one answer of a question. Without an id, they are left with none. */
async function hold({ tx, actor, question }: Queue, submissionId: string | undefined, now: Date) {
  await tx.writtenAnswer.updateMany({
    where: { ...inQuestion(question.id), holderId: actor.id },
    data: { holderId: null, heldUntil: null },
  });
  if (submissionId === undefined) return;
  await tx.writtenAnswer.update({
    where: { submissionId },
    data: { holderId: actor.id, heldUntil: plusMinutes(now, HOLD_MINUTES) },
  });
}

/** A student's answer to this question, unless another marker has it. */
export async function requireFree({ tx, actor, question }: Queue, id: unknown, now: Date) {
  const { holder, submission, ...answer } = found(
    await tx.writtenAnswer.findFirst({
      where: {
        submissionId: asId(id),
        submission: { variant: { questionId: question.id, attempt: { preview: false } } },
      },
      include: {
        holder: { select: { id: true, name: true } },
        submission: { select: { variant: { select: { attempt: { select: { userId: true } } } } } },
      },
    }),
  );
  if (holder && holder.id !== actor.id && answer.heldUntil && answer.heldUntil > now)
    throw refuse("conflict", "written.heldByOther", { name: holder.name });
  return { ...answer, userId: submission.variant.attempt.userId };
}

/** Gives the actor the first unmarked answer after this one that nobody else has, going round to the start. */
export async function holdNext(queue: Queue, after: string, now: Date): Promise<string | undefined> {
  const { tx, actor, assignment, question } = queue;
  const [next] = await sqlWithin(tx).rows(idRow)`
    SELECT id FROM ${answersIn(assignment.id)} answer
    WHERE "questionId" = ${question.id}::uuid AND "markedAt" IS NULL
      AND ("holderId" <> ${actor.id}::uuid AND "heldUntil" > ${now}) IS NOT TRUE
    ORDER BY id::text COLLATE "C" <= ${after.replaceAll("\0", "")}, id LIMIT 1`;
  await hold(queue, next?.id, now);
  return next?.id;
}

/** To start, or to skip the answer `after`. Gives the answer's id, if there is one left. */
export const takeNext = (actor: Actor, of: QueueOf, after = "", now = new Date()) =>
  withQueue(actor, of, (queue) => holdNext(queue, after, now));

/** To look at a mark again, as after an appeal. */
export const takeAnswer = (actor: Actor, of: QueueOf, id: string, now = new Date()) =>
  withQueue(actor, of, async (queue) => hold(queue, (await requireFree(queue, id, now)).submissionId, now));

export const putBack = (actor: Actor, of: QueueOf, now = new Date()) =>
  withQueue(actor, of, (queue) => hold(queue, undefined, now));
