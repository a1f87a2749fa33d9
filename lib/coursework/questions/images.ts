import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse, whereActorIs } from "../../access/courses.ts";
import { imagesNamedIn, MOST_IMAGE_MEGABYTES } from "../../browser/images.ts";
import { imageTypeOf, nameOfImage, type Image } from "../../formats/images.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { refuse } from "../../platform/refusal.ts";

export const MOST_COURSE_MEGABYTES = 25;

export function readImage(bytes: Uint8Array): Image {
  if (bytes.length > MOST_IMAGE_MEGABYTES * 1e6)
    throw refuse("too-large", "images.tooLarge", { megabytes: MOST_IMAGE_MEGABYTES });
  if (!imageTypeOf(bytes)) throw refuse("invalid", "images.notAnImage");
  return { name: nameOfImage(bytes), bytes: new Uint8Array(bytes) };
}

async function isOverFull(tx: Transaction, courseId: string): Promise<boolean> {
  const [held] = await sqlWithin(tx).rows(z.object({ size: z.int() }))`
    SELECT coalesce(sum(octet_length(bytes)), 0)::int AS size FROM "Image" WHERE "courseId" = ${courseId}::uuid`;
  return (held?.size ?? 0) > MOST_COURSE_MEGABYTES * 1e6;
}

/** A new one is spared, as the text that will show it may not be saved yet. */
function discardUnused(tx: Transaction, courseId: string) {
  return sqlWithin(tx).run`
    DELETE FROM "Image" i
    WHERE i."courseId" = ${courseId}::uuid AND i."createdAt" < now() - interval '1 day'
      AND NOT EXISTS (SELECT 1 FROM "UnappliedEdit" e WHERE e."courseId" = i."courseId" AND strpos(e.edit, i.name) > 0)
      AND NOT EXISTS (
        SELECT 1 FROM "Quiz" z JOIN "Poll" p ON p."quizId" = z.id
        WHERE z."courseId" = i."courseId" AND strpos(p.content::text, i.name) > 0)
      AND NOT EXISTS (
        SELECT 1 FROM "Assignment" a LEFT JOIN "Question" q ON q."assignmentId" = a.id
        WHERE a."courseId" = i."courseId" AND strpos(concat(a.instructions, q.settings::text), i.name) > 0)`;
}

/** All of them or none. */
export async function storeImages(
  tx: Transaction,
  courseId: string,
  images: readonly Image[],
): Promise<void> {
  if (images.length === 0) return;
  // Uploads take turns, so that two cannot both take the last room.
  await sqlWithin(tx).run`SELECT 1 FROM "Course" WHERE id = ${courseId}::uuid FOR NO KEY UPDATE`;
  for (const { name, bytes } of images) {
    await tx.image.upsert({
      where: { courseId_name: { courseId, name } },
      create: { courseId, name, bytes },
      update: { createdAt: new Date() },
      select: { name: true },
    });
  }
  if (!(await isOverFull(tx, courseId))) return;
  await discardUnused(tx, courseId);
  if (await isOverFull(tx, courseId))
    throw refuse("too-large", "images.courseFull", { megabytes: MOST_COURSE_MEGABYTES });
}

export async function uploadImage(actor: Actor, courseId: string, bytes: Uint8Array) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  if (course.archivedAt) throw refuse("conflict", "course.archivedNoChanges");
  const image = readImage(bytes);
  await db().$transaction((tx) => storeImages(tx, course.id, [image]));
  return { name: image.name };
}

/** The course's images that have these names. */
export const imagesOf = (courseId: string, names: readonly string[]): Promise<Image[]> =>
  db().image.findMany({
    where: { courseId, name: { in: [...names] } },
    select: { name: true, bytes: true },
    orderBy: { name: "asc" },
  });

/** A question that is reused, or Markdown that is pasted, brings its images from the actor's other courses. */
export async function bringImages(actor: Actor, courseId: string, written: unknown): Promise<void> {
  const names = imagesNamedIn(written);
  if (names.length === 0) return;
  const held = await db().image.findMany({
    where: { name: { in: names }, course: whereActorIs(actor, INSTRUCTORS) },
    select: { name: true, courseId: true },
  });
  const here = new Set(held.filter((one) => one.courseId === courseId).map(({ name }) => name));
  const sources = new Map(held.filter(({ name }) => !here.has(name)).map((one) => [one.name, one.courseId]));
  for (const [name, source] of sources) {
    const images = await imagesOf(source, [name]);
    await db().$transaction((tx) => storeImages(tx, courseId, images));
  }
}
