import type { Actor } from "../../access/actor.ts";
import { heldBy } from "../../access/courses.ts";
import { refuseDuringExam } from "../../coursework/attempts/exam-lock.ts";
import { setFor } from "../../coursework/terms/access.ts";
import { phaseOf, termsFor } from "../../coursework/terms/terms.ts";
import { db } from "../../platform/database/client.ts";
import { refuse } from "../../platform/refusal.ts";

/** Guards whatever judges a schedule of the actor's choosing, as that would solve their homework. */
export async function requireSolver(actor: Actor, now = new Date()): Promise<void> {
  await refuseDuringExam(actor, now);
  const closing = {
    where: { closesPlayground: true, ...setFor(actor.id), opensAt: { lte: now } },
    include: { extensions: { where: { OR: [{ userId: actor.id }, { userId: null }] } } },
  };
  const enrolments = await db().enrolment.findMany({
    where: { ...heldBy(actor, ["student"]), course: { archivedAt: null } },
    select: { section: true, course: { select: { title: true, playground: true, assignments: closing } } },
  });
  for (const { section, course } of enrolments) {
    if (!course.playground) throw refuse("forbidden", "playground.turnedOff", { course: course.title });
    const open = course.assignments.find(
      (assignment) =>
        phaseOf(termsFor(assignment, assignment.extensions, { id: actor.id, section }), now) !== "closed",
    );
    if (open) {
      throw refuse("forbidden", "playground.closedForAssignment", {
        assignment: open.title,
        course: course.title,
      });
    }
  }
}
