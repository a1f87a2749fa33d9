import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { asId, because, found, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record } from "./audit.ts";
import type { AuditEvent } from "./events.ts";
import { watchGrades } from "./moves.ts";

export interface ScoreOf {
  readonly assignmentId: string;
  readonly studentId: string;
  readonly position: number;
}

async function requireScore(actor: Actor, { assignmentId, studentId, position }: ScoreOf) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const question = found(assignment.questions.find((one) => one.position === position));
  const { userId } = found(
    await db().enrolment.findFirst({
      where: { courseId: assignment.courseId, userId: asId(studentId), role: "student", removedAt: null },
    }),
  );
  const change = (event: AuditEvent, write: (tx: Transaction) => Promise<unknown>) =>
    withAssignmentLocked(assignment.id, async (tx) => {
      const { moves } = await watchGrades(tx, assignment, () => write(tx), userId);
      await record(tx, actor, assignment, event, { named: [userId], moves });
    });
  return { key: { questionId: question.id, userId }, of: question.points, change };
}

const overrideSchema = z.object({
  points: z.number(because("grading.pointsMissing")),
  comment: textField(1, 2000, "grading.commentMissing"),
});

/** Sets a student's points on a question. It outranks their tries, past and future, until it is removed. */
export async function overrideScore(actor: Actor, target: ScoreOf, input: unknown): Promise<void> {
  const { key, of, change } = await requireScore(actor, target);
  const { points, comment } = parseInput(overrideSchema, input);
  if (points < 0 || points > of) throw refuse("invalid", "grading.pointsOutOfRange", { of });
  const data = { score: points / of, comment, setAt: new Date() };
  await change({ type: "override", position: target.position, points, of, comment }, (tx) =>
    tx.scoreOverride.upsert({ where: { questionId_userId: key }, create: { ...key, ...data }, update: data }),
  );
}

export async function removeOverride(actor: Actor, target: ScoreOf): Promise<void> {
  const { key, change } = await requireScore(actor, target);
  await change({ type: "override-removed", position: target.position }, async (tx) => {
    const { count } = await tx.scoreOverride.deleteMany({ where: key });
    if (count === 0) throw refuse("conflict", "grading.noOverride");
  });
}
