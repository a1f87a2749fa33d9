import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { courseRulesSchema, rulesOfCourse } from "../../access/course-rules.ts";
import { INSTRUCTORS, MEMBERS, heldBy, requireCourse } from "../../access/courses.ts";
import { requireFitQuestions } from "../../coursework/questions/fitness.ts";
import { planOf } from "../../coursework/questions/plan.ts";
import type { CourseRules } from "../../coursework/questions/variants.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { Course } from "../../platform/database/generated/client.ts";
import { lockCourse } from "../../platform/database/locks.ts";
import { because, found, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf, type Edit } from "../../platform/revision.ts";
import { isTimeZone } from "../../platform/time-zones.ts";
import { newJoinCode } from "./join-code.ts";

const courseSchema = z.object({
  title: textField(1, 120, "refusal.title"),
  timeZone: z.string(because("refusal.timeZone")).refine(isTimeZone, because("refusal.timeZone")),
  playground: z.boolean().default(true),
  assistantsExtend: z.boolean().default(false),
  preset: courseRulesSchema.shape.preset,
  ruleChanges: courseRulesSchema.shape.ruleChanges.default({}),
});

export function requireCourseCreator(actor: Actor): void {
  if (!actor.mayCreateCourses) throw refuse("forbidden", "refusal.mayNotCreateCourses");
}

/** What Prisma needs to create a course that the actor teaches. */
export function newCourse(actor: Actor, input: unknown) {
  requireCourseCreator(actor);
  return {
    ...parseInput(courseSchema, input),
    joinCode: newJoinCode(),
    enrolments: { create: { userId: actor.id, role: "instructor" as const } },
  };
}

export async function createCourse(actor: Actor, input: unknown) {
  return db().course.create({ data: newCourse(actor, input) });
}

const settingsOf = ({ title, timeZone, playground, assistantsExtend, ...course }: Course) => ({
  title,
  timeZone,
  playground,
  assistantsExtend,
  ...rulesOfCourse(course),
});

export const revisionOfSettings = (course: Course) => revisionOf(settingsOf(course));

/** Locks the course until the transaction ends, and gives it as it is by then. */
export async function lockedCourse(tx: Transaction, id: string): Promise<Course> {
  await lockCourse(tx, id);
  return found(await tx.course.findUnique({ where: { id } }));
}

/** In `ruleChanges`, a switch that is undefined goes back to the preset's value, and one left out stays. */
type SettingsEdit = Edit<{ readonly ruleChanges?: object; readonly [setting: string]: unknown }>;

async function requireQuestionsToFit(actor: Actor, courseId: string, rules: CourseRules): Promise<void> {
  const assignments = await db().assignment.findMany({
    where: { courseId },
    select: { title: true, questions: { orderBy: { position: "asc" } } },
  });
  for (const { title, questions } of assignments)
    await requireFitQuestions(actor.id, rules, title, questions.map(planOf));
}

/** Problems already handed out carry their own rules, so no change here touches them. */
export async function updateCourse(actor: Actor, courseId: string, edit: SettingsEdit): Promise<void> {
  const stored = await requireCourse(actor, courseId, INSTRUCTORS);
  requireCurrent(edit, revisionOfSettings(stored));
  const before = settingsOf(stored);
  const ruleChanges = { ...before.ruleChanges, ...edit.changes.ruleChanges };
  const course = parseInput(courseSchema, { ...before, ...edit.changes, ruleChanges });
  // This may wait for a worker thread, so it comes before the lock.
  if (!isDeepStrictEqual(rulesOfCourse(course), rulesOfCourse(stored)))
    await requireQuestionsToFit(actor, stored.id, course);
  await db().$transaction(async (tx) => {
    requireCurrent(edit, revisionOfSettings(await lockedCourse(tx, stored.id)));
    await tx.course.update({ where: { id: stored.id }, data: course });
  });
}

export async function renewJoinCode(actor: Actor, courseId: string): Promise<void> {
  const { id } = await requireCourse(actor, courseId, INSTRUCTORS);
  await db().course.update({ where: { id }, data: { joinCode: newJoinCode() } });
}

export async function listCourses(actor: Actor) {
  const enrolments = await db().enrolment.findMany({
    where: heldBy(actor, MEMBERS),
    orderBy: { createdAt: "desc" },
    select: { role: true, course: { select: { id: true, title: true, simulated: true, archivedAt: true } } },
  });
  return enrolments.map(({ role, course }) => ({ ...course, role }));
}
