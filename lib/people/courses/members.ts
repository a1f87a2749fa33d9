import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, MEMBERS, STAFF, requireCourse, type Role } from "../../access/courses.ts";
import { byName, compareNames } from "../../access/name-order.ts";
import { changeSections } from "../../coursework/assignments/consequences.ts";
import { db } from "../../platform/database/client.ts";
import { lockCourse } from "../../platform/database/locks.ts";
import { rateLimit } from "../../platform/rate-limit.ts";
import { asId, notFound, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { readJoinCode } from "./join-code.ts";

const wrongCodes = rateLimit("join", 20, 15);

/** The course that a code opens, so that someone can see what they are about to join. */
export async function findCourseByCode(actor: Actor, typed: string) {
  await wrongCodes.spend(actor.id);
  const course = await db().course.findUnique({
    where: { joinCode: readJoinCode(typed) },
    select: { id: true, title: true, enrolments: { where: { userId: actor.id } } },
  });
  if (!course) throw refuse("invalid", "refusal.joinCode");
  await wrongCodes.refund(actor.id);
  const [enrolment] = course.enrolments;
  if (enrolment?.removedAt) throw refuse("forbidden", "refusal.removed");
  return { id: course.id, title: course.title, joined: enrolment !== undefined };
}

export async function joinCourse(actor: Actor, typed: string): Promise<{ id: string }> {
  const { id } = await findCourseByCode(actor, typed);
  await db().enrolment.createMany({
    data: { courseId: id, userId: actor.id, role: "student" },
    skipDuplicates: true,
  });
  return { id };
}

export async function listMembers(actor: Actor, courseId: string) {
  const course = await requireCourse(actor, courseId, STAFF);
  const enrolments = await db().enrolment.findMany({
    where: { courseId: course.id },
    select: {
      role: true,
      section: true,
      removedAt: true,
      user: { select: { id: true, name: true, email: true, simulated: true } },
    },
  });
  const members = enrolments.map(({ user, role, section, removedAt }) => ({
    ...user,
    role,
    section,
    removed: removedAt !== null,
  }));
  return members.sort((a, b) => MEMBERS.indexOf(a.role) - MEMBERS.indexOf(b.role) || byName(a, b));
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

const roleOrRemovalSchema = z.union([z.literal("removed"), z.enum(MEMBERS)]);

/** Gives a member a role, or removes them. Their work stays either way, and a role lets them back in. */
export async function setMemberRole(
  actor: Actor,
  courseId: string,
  userId: string,
  input: unknown,
): Promise<void> {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const role: Role | "removed" = parseInput(roleOrRemovalSchema, input);
  await db().$transaction(async (tx) => {
    // Two instructors removing each other at once must not leave the course with none.
    await lockCourse(tx, course.id);
    const { count } = await tx.enrolment.updateMany({
      where: { courseId: course.id, userId: asId(userId), user: { simulated: false } },
      data: role === "removed" ? { removedAt: new Date() } : { role, removedAt: null },
    });
    if (count === 0) throw notFound();
    const instructors = await tx.enrolment.count({
      where: { courseId: course.id, role: "instructor", removedAt: null },
    });
    if (instructors === 0) throw refuse("conflict", "refusal.lastInstructor");
  });
}

/** An empty section is none. */
export async function setMemberSection(
  actor: Actor,
  courseId: string,
  userId: string,
  input: unknown,
): Promise<void> {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const data = { section: parseInput(textField(0, 200, "refusal.section"), input) || null };
  const where = { courseId: course.id, userId: asId(userId) };
  await db().$transaction(async (tx) => {
    await tx.rosterSeat.updateMany({ where, data });
    await changeSections(tx, actor, course.id, () => tx.enrolment.updateMany({ where, data }));
  });
}
