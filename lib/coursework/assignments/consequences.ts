import type { Actor } from "../../access/actor.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { lockAssignment } from "../../platform/database/locks.ts";
import { record } from "../grades/audit.ts";
import { watchGrades, type Move } from "../grades/moves.ts";
import { followTerms } from "./clocks.ts";

/** Makes a change to an assignment's terms or extensions, and gives the grades that it moved. With `userId`, it is about that student alone. */
export async function changeTerms(
  tx: Transaction,
  assignment: { readonly id: string; readonly courseId: string },
  change: () => Promise<unknown>,
  userId?: string,
): Promise<Move[]> {
  await lockAssignment(tx, assignment.id);
  const { moves } = await watchGrades(tx, assignment, () => followTerms(tx, assignment.id, change), userId);
  return moves;
}

/** Makes a change to who is in which section. That gives or takes a section's extensions, so it logs the grades that move. */
export async function changeSections(
  tx: Transaction,
  actor: Pick<Actor, "id">,
  courseId: string,
  change: () => Promise<unknown>,
  userId?: string,
): Promise<void> {
  const extended = await tx.assignment.findMany({
    where: { courseId, extensions: { some: { userId: null } } },
    orderBy: { id: "asc" },
  });
  const watchedByAll = extended.reduce(
    (inner, assignment) => async () => {
      const moves = await changeTerms(tx, assignment, inner, userId);
      if (moves.length > 0) await record(tx, actor, assignment, { type: "section" }, { moves });
    },
    change,
  );
  await watchedByAll();
}
