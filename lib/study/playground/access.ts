import type { Actor } from "../../access/actor.ts";
import { whereActorIs } from "../../access/courses.ts";
import { refuseDuringExam } from "../../coursework/attempts/exam-lock.ts";
import { db } from "../../platform/database/client.ts";
import { refuse } from "../../platform/refusal.ts";

/** Guards whatever judges a schedule of the actor's choosing, as that would solve their homework. */
export async function requireSolver(actor: Actor): Promise<void> {
  await refuseDuringExam(actor);
  const course = await db().course.findFirst({
    where: { playground: false, ...whereActorIs(actor, ["student"]) },
    select: { title: true },
  });
  if (course) throw refuse("forbidden", "playground.turnedOff", { course: course.title });
}
