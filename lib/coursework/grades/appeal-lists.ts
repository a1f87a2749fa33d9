import type { Actor } from "../../access/actor.ts";
import { STAFF, whereActorIs } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { asId } from "../../platform/refusal.ts";

/** For a course's staff. Anyone else is told of none. */
export function countOpenAppeals(actor: Actor, courseId: string, assignmentId?: string): Promise<number> {
  const assignment = { id: assignmentId, courseId: asId(courseId), course: whereActorIs(actor, STAFF) };
  return db().appeal.count({ where: { reply: null, variant: { attempt: { assignment } } } });
}
