import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, STAFF } from "../../access/courses.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { Assignment } from "../../platform/database/generated/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { found, parseInput, refuse } from "../../platform/refusal.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { phaseOf } from "../terms/terms.ts";
import { findHolders, findMisconception } from "./misconceptions.ts";
import { openClass, type ClassView } from "./scope.ts";

/* Whom a follow-up is for. */

export const audienceSchema = z.enum(["everyone", "holders"]);
export type Audience = z.infer<typeof audienceSchema>;

export async function requireHolders(view: ClassView, misconceptionId: string): Promise<string[]> {
  const holders = await findHolders(view, misconceptionId);
  if (holders.length === 0) throw refuse("conflict", "followUp.noHolders");
  return holders;
}

/** Gives the number who were not on the list before. */
export const addressTo = (tx: Transaction, assignmentId: string, userIds: readonly string[]) => sqlWithin(tx)
  .run`
  INSERT INTO "Addressee" ("assignmentId", "userId")
  SELECT ${assignmentId}::uuid, id FROM "User" WHERE id = ANY(${userIds}::uuid[]) ON CONFLICT DO NOTHING`;

/** Once it is published nobody is taken off, as they may have begun. Once it has closed nobody is added, as they would have missed it. */
function allowedChange(assignment: Assignment, now: Date) {
  if (!assignment.publishedAt) return "any";
  return !assignment.forEveryone && phaseOf(assignment, now) !== "closed" ? "widen" : "none";
}

/** Undefined for an assignment that is no follow-up. */
export async function viewAudience(actor: Actor, assignmentId: string, now = new Date()) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const { id, courseId, followsUp, forEveryone, course } = assignment;
  if (followsUp === null) return undefined;
  const isStudent = { enrolments: { some: { courseId, role: "student", removedAt: null } } } as const;
  return {
    misconception: findMisconception(followsUp)?.name ?? followsUp,
    forEveryone,
    count: await db().addressee.count({ where: { assignmentId: id, user: isStudent } }),
    change: course.role === "instructor" ? allowedChange(assignment, now) : "none",
  };
}

/** Holders are those of the whole course, as they are now. Gives the number who were put on the list. */
export async function setAudience(actor: Actor, assignmentId: string, input: unknown, now = new Date()) {
  const { id, courseId, followsUp } = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const misconceptionId = found(followsUp);
  const forEveryone = parseInput(audienceSchema, input) === "everyone";
  const holders = forEveryone
    ? []
    : await requireHolders(await openClass(actor, { courseId }, now), misconceptionId);
  return withAssignmentLocked(id, async (tx) => {
    const stored = found(await tx.assignment.findUnique({ where: { id } }));
    if (stored.forEveryone && forEveryone) return 0;
    const change = allowedChange(stored, now);
    if (change === "none")
      throw refuse("conflict", stored.forEveryone ? "followUp.cannotNarrow" : "followUp.cannotWiden");
    if (change === "any" || forEveryone) await tx.addressee.deleteMany({ where: { assignmentId: id } });
    await tx.assignment.update({ where: { id }, data: { forEveryone } });
    return addressTo(tx, id, holders);
  });
}
