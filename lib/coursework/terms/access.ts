import type { Actor } from "../../access/actor.ts";
import { MEMBERS, STAFF, heldBy, whereActorIs, type Role } from "../../access/courses.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { lockAssignment } from "../../platform/database/locks.ts";
import { asId, found, refuse } from "../../platform/refusal.ts";
import { termsFor, type Terms } from "./terms.ts";

/** A filter on assignments: those that are published, and set for the whole class or for this student. */
export const setFor = (userId: string) => ({
  publishedAt: { not: null },
  OR: [{ forEveryone: true }, { addressees: { some: { userId } } }],
});

/** A filter on assignments: students see those that are set for them, staff see all. */
export const visibleTo = (actor: Actor, roles: Role[] = MEMBERS) => ({
  course: whereActorIs(actor, roles),
  OR: [setFor(actor.id), { course: whereActorIs(actor, STAFF) }],
});

/** A filter on extensions: those that may be the actor's, of which `termsFor` picks. */
export const mayExtend = (actor: Actor) => ({ OR: [{ userId: actor.id }, { userId: null }] });

/** `terms` are the actor's own: the assignment's, with any extension of theirs. */
export async function requireAssignment(actor: Actor, assignmentId: string, roles: Role[]) {
  const { course, extensions, ...assignment } = found(
    await db().assignment.findFirst({
      where: { id: asId(assignmentId), ...visibleTo(actor, roles) },
      include: {
        questions: { orderBy: { position: "asc" } },
        extensions: { where: mayExtend(actor) },
        course: {
          include: { enrolments: { where: heldBy(actor, roles), select: { role: true, section: true } } },
        },
      },
    }),
  );
  const { enrolments, ...rest } = course;
  const { role, section } = found(enrolments[0]);
  const attempt =
    assignment.mode === "exam" && extensions.length > 0
      ? await db().attempt.findFirst({
          where: { assignmentId: assignment.id, userId: actor.id, preview: false },
          select: { finishedDueAt: true },
        })
      : null;
  const terms: Terms = termsFor(assignment, extensions, { id: actor.id, section }, attempt ?? undefined);
  return { ...assignment, terms, course: { ...rest, role } };
}

export type AssignmentOfActor = Awaited<ReturnType<typeof requireAssignment>>;

/** Starting an attempt shares this lock, so nobody can start between a check for work and the change it allows. */
export function withAssignmentLocked<T>(id: string, change: (tx: Transaction) => Promise<T>): Promise<T> {
  return db().$transaction(async (tx) => {
    // It lets through a log entry written by someone who holds an attempt that the change needs.
    await lockAssignment(tx, id);
    const archived = await tx.assignment.count({ where: { id, course: { archivedAt: { not: null } } } });
    if (archived > 0) throw refuse("conflict", "course.archivedNoChanges");
    return change(tx);
  });
}
