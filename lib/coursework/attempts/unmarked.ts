import type { Actor } from "../../access/actor.ts";
import { STAFF, whereActorIs } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { asId } from "../../platform/refusal.ts";

/** The students' answers in a course whose marking failed and that have no score in its place, for its staff. Anyone else gets none. */
export async function listUnmarked(actor: Actor, courseId: string) {
  const course = { id: asId(courseId), ...whereActorIs(actor, STAFF) };
  const variants = await db().variant.findMany({
    where: { attempt: { preview: false, assignment: { course } }, submissions: { some: { mark: null } } },
    orderBy: { createdAt: "asc" },
    select: {
      id: true,
      question: {
        select: {
          position: true,
          overrides: { select: { userId: true } },
          assignment: { select: { id: true, title: true } },
        },
      },
      attempt: { select: { user: { select: { id: true, name: true } } } },
    },
  });
  return variants.flatMap(({ id, question: { overrides, ...question }, attempt: { user } }) =>
    overrides.some(({ userId }) => userId === user.id) ? [] : [{ id, ...question, student: user }],
  );
}
