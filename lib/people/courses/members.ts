import * as z from "zod";
import { REAL_PEOPLE, type Actor } from "../../access/actor.ts";
import { INSTRUCTORS, MEMBERS, STAFF, requireCourse, type Role } from "../../access/courses.ts";
import { byName, compareNames } from "../../access/name-order.ts";
import { changeSections } from "../../coursework/assignments/consequences.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { Enrolment } from "../../platform/database/generated/client.ts";
import { lockCourse, lockUser } from "../../platform/database/locks.ts";
import { asId, found, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf, type Edit } from "../../platform/revision.ts";
import { emailSchema } from "../accounts/email.ts";

export const revisionOfMember = ({
  role,
  section,
  removedAt,
}: Pick<Enrolment, "role" | "section" | "removedAt">) =>
  revisionOf({ role, section, removed: removedAt !== null });

/** The course's instructors and assistants, for one of them. */
export async function listStaff(actor: Actor, courseId: string) {
  const course = await requireCourse(actor, courseId, STAFF);
  const staff = await db().user.findMany({
    where: { enrolments: { some: { courseId: course.id, role: { in: STAFF }, removedAt: null } } },
    select: { id: true, name: true },
  });
  return staff.sort(byName);
}

/** For staff who need one to do something. */
export async function nameInstructors(actor: Actor, courseId: string): Promise<string[]> {
  const course = await requireCourse(actor, courseId, STAFF);
  const instructors = await db().user.findMany({
    where: { enrolments: { some: { courseId: course.id, role: "instructor", removedAt: null } } },
    select: { name: true },
  });
  return instructors.map(({ name }) => name).sort(compareNames);
}

const memberChangesSchema = z.object({
  role: z.union([z.literal("removed"), z.enum(MEMBERS)]).optional(),
  section: textField(0, 200, "refusal.section").optional(),
});

async function requireInstructorLeft(tx: Transaction, courseId: string): Promise<void> {
  const instructors = await tx.enrolment.count({ where: { courseId, role: "instructor", removedAt: null } });
  if (instructors === 0) throw refuse("conflict", "refusal.lastInstructor");
}

/** All or nothing. Removal keeps a person's work, a role lets them back in, and an empty section is none. */
export async function updateMember(
  actor: Actor,
  courseId: string,
  userId: string,
  edit: Edit,
): Promise<void> {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const { role, section } = parseInput(memberChangesSchema, edit.changes);
  const where = { courseId: course.id, userId: asId(userId) };
  await db().$transaction(async (tx) => {
    // Two instructors removing each other at once must not leave the course with none.
    await lockCourse(tx, course.id);
    // Claiming a seat holds this one while it sets a section.
    await lockUser(tx, where.userId);
    const member = found(await tx.enrolment.findFirst({ where: { ...where, user: REAL_PEOPLE } }));
    requireCurrent(edit, revisionOfMember(member));
    if (section !== undefined) {
      const data = { section: section || null };
      await tx.rosterSeat.updateMany({ where, data });
      await changeSections(
        tx,
        actor,
        course.id,
        () => tx.enrolment.updateMany({ where, data }),
        where.userId,
      );
    }
    if (role === undefined) return;
    const data = role === "removed" ? { removedAt: new Date() } : { role, removedAt: null };
    await tx.enrolment.updateMany({ where, data });
    await requireInstructorLeft(tx, course.id);
  });
}

/** Gives the account with this email a role, whether or not it is in the course. The caller checks who is asking. */
export async function appoint(courseId: string, typedEmail: unknown, role: Role): Promise<{ name: string }> {
  const email = parseInput(emailSchema, typedEmail);
  const user = await db().user.findFirst({ where: { email, ...REAL_PEOPLE } });
  if (!user) throw refuse("invalid", "course.noSuchAccount", { email });
  const member = { courseId, userId: user.id };
  await db().$transaction(async (tx) => {
    await lockCourse(tx, courseId);
    await tx.enrolment.upsert({
      where: { courseId_userId: member },
      create: { ...member, role },
      update: { role, removedAt: null },
    });
    await requireInstructorLeft(tx, courseId);
  });
  return { name: user.name };
}

/** Staff need no join code, which the course may have turned off. */
export async function addStaff(actor: Actor, courseId: string, input: unknown) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const { email, role } = parseInput(z.object({ email: z.unknown(), role: z.enum(STAFF) }), input);
  return appoint(course.id, email, role);
}
