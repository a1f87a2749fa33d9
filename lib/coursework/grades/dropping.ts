import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS } from "../../access/courses.ts";
import { found } from "../../platform/refusal.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record } from "./audit.ts";
import { watchGrades } from "./moves.ts";

/** Takes a question out of everyone's total and of what it is out of, or puts it back. Its answers and marks stay. */
export async function setDropped(
  actor: Actor,
  assignmentId: string,
  position: number,
  dropped: boolean,
): Promise<void> {
  const assignment = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const { id } = found(assignment.questions.find((question) => question.position === position));
  await withAssignmentLocked(assignment.id, async (tx) => {
    if (found(await tx.question.findUnique({ where: { id } })).dropped === dropped) return;
    const { moves } = await watchGrades(tx, assignment, () =>
      tx.question.update({ where: { id }, data: { dropped } }),
    );
    await record(tx, actor, assignment, { type: dropped ? "dropped" : "restored", position }, { moves });
  });
}
