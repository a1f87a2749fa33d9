import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { parseInput, textField } from "../../platform/refusal.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record } from "./audit.ts";
import { requireCurrentStudent } from "./current-student.ts";
import type { AuditEvent } from "./events.ts";
import { watchGrades } from "./moves.ts";

export interface ExcusalOf {
  readonly assignmentId: string;
  readonly studentId: string;
}

async function requireExcusal(actor: Actor, { assignmentId, studentId }: ExcusalOf) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const userId = await requireCurrentStudent(assignment.courseId, studentId);
  const key = { assignmentId: assignment.id, userId };
  /** A second press finds it done, and is not logged. */
  const change = (excused: boolean, event: AuditEvent, write: (tx: Transaction) => Promise<unknown>) =>
    withAssignmentLocked(assignment.id, async (tx) => {
      if ((await tx.excusal.count({ where: key })) === Number(excused)) return;
      const { moves } = await watchGrades(tx, assignment, () => write(tx), userId);
      await record(tx, actor, assignment, event, { named: [userId], moves });
    });
  return { key, change };
}

const excusalSchema = z.object({ reason: textField(1, 500, "totals.reasonMissing") });

/** The assignment stops counting for this student. Their work and its marks stay, and they may still do it. */
export async function excuseStudent(actor: Actor, target: ExcusalOf, input: unknown): Promise<void> {
  const { key, change } = await requireExcusal(actor, target);
  const { reason } = parseInput(excusalSchema, input);
  await change(true, { type: "excused", comment: reason }, (tx) =>
    tx.excusal.create({ data: { ...key, reason } }),
  );
}

export async function withdrawExcusal(actor: Actor, target: ExcusalOf): Promise<void> {
  const { key, change } = await requireExcusal(actor, target);
  await change(false, { type: "excusal-withdrawn" }, (tx) => tx.excusal.deleteMany({ where: key }));
}
