import { randomUUID } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { imagesNamedIn } from "../../browser/images.ts";
import { readCourseFile, writeCourseFile } from "../../coursework/assignments/file.ts";
import { unitEntries } from "../../coursework/assignments/ready-unit.ts";
import { creationsIn, shiftedEntry } from "../../coursework/assignments/transfer.ts";
import { carryGroups, receiveGroups } from "../../coursework/grades/carried-groups.ts";
import { imagesOf, storeImages } from "../../coursework/questions/images.ts";
import { daysUntil, isPlausible } from "../../coursework/terms/calendar.ts";
import type { Image } from "../../formats/images.ts";
import type { Locale } from "../../language/locales.ts";
import { db } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { because, parseInput } from "../../platform/refusal.ts";
import { newCourse, requireCourseCreator } from "./courses.ts";

/* A whole course reused: carried to a new term, or moved as a file. Its assignments arrive as drafts. */

const loadAssignments = (courseId: string) =>
  db().assignment.findMany({
    where: { courseId, quiz: null },
    orderBy: [{ opensAt: "asc" }, { createdAt: "asc" }],
    include: { questions: { orderBy: { position: "asc" } } },
  });

async function createCourseWith(
  actor: Actor,
  settings: unknown,
  entries: readonly unknown[],
  { images = [], groups }: { readonly images?: readonly Image[]; readonly groups?: unknown } = {},
) {
  const course = newCourse(actor, settings);
  const create = (await creationsIn(actor, course, entries)).map((one) => ({ ...one, id: randomUUID() }));
  const gradeGroups = asJson(receiveGroups(groups, create));
  return db().$transaction(async (tx) => {
    const created = await tx.course.create({ data: { ...course, gradeGroups, assignments: { create } } });
    await storeImages(tx, created.id, images);
    return created;
  });
}

const termSchema = z.object({
  title: z.unknown(),
  startsOn: z.iso
    .date(because("transfer.badDate"))
    .refine((date) => isPlausible(new Date(date)), because("policy.year")),
});

/** A new course with the ready unit, whose first homework opens on `startsOn`. */
export async function createCourseFromUnit(
  actor: Actor,
  settings: unknown,
  startsOn: unknown,
  locale: Locale,
) {
  requireCourseCreator(actor);
  return createCourseWith(
    actor,
    settings,
    unitEntries(parseInput(termSchema.shape.startsOn, startsOn), locale),
  );
}

/** A new course with the same rules, whose first assignment opens on `startsOn`. The rest keep their spacing and hours. */
export async function copyCourse(actor: Actor, courseId: string, input: unknown) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const { title, startsOn } = parseInput(termSchema, input);
  const assignments = await loadAssignments(course.id);
  const days = assignments[0] ? daysUntil(assignments[0].opensAt, startsOn, course.timeZone) : 0;
  const entries = assignments.map((assignment) => shiftedEntry(assignment, days, course.timeZone));
  return createCourseWith(actor, { ...course, title }, entries, {
    images: await imagesOf(course.id, imagesNamedIn(entries)),
    groups: carryGroups(course, assignments),
  });
}

export async function exportCourse(actor: Actor, courseId: string) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  return { title: course.title, text: await writeCourseFile(course, await loadAssignments(course.id)) };
}

export async function importCourse(actor: Actor, bytes: Uint8Array) {
  requireCourseCreator(actor);
  const { course, assignments, images, groups } = readCourseFile(bytes);
  return createCourseWith(actor, course, assignments, { images, groups });
}
