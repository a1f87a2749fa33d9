import type { Actor } from "../../access/actor.ts";
import { heldBy, isStaff, MEMBERS } from "../../access/courses.ts";
import { imageNamedBy } from "../../browser/images.ts";
import { explanationOf, readVariant, sheetOf } from "../../exercises/variant.ts";
import { imageTypeOf } from "../../formats/images.ts";
import { db } from "../../platform/database/client.ts";
import { idRow, sql } from "../../platform/database/sql.ts";
import { asProblem, found, notFound } from "../../platform/refusal.ts";
import { whyBarred } from "../attempts/admission.ts";
import { peekAtOwnWork } from "../attempts/work.ts";
import { imagesOf } from "../questions/images.ts";
import { setFor } from "../terms/access.ts";
import { viewAssignment } from "./assignment-view.ts";
import { isInQuiz } from "./quiz-images.ts";

/* A student gets an image only once they may read a text that shows it. */

async function isInOwnProblem(actor: Actor, courseId: string, name: string, now: Date): Promise<boolean> {
  const variants = await sql.rows(idRow)`
    SELECT v.id FROM "Attempt" a
    JOIN "Assignment" t ON t.id = a."assignmentId" JOIN "Variant" v ON v."attemptId" = a.id
    WHERE a."userId" = ${actor.id}::uuid AND NOT a.preview AND t."courseId" = ${courseId}::uuid
      AND strpos(v.content::text, ${name}) > 0`;
  for (const { id } of variants) {
    const { content, standing, solutionShownAt, closedForExam, room } = await peekAtOwnWork(
      sql,
      actor,
      id,
      now,
    );
    if (standing.closedBecause === "upcoming" || closedForExam || whyBarred(actor, room)) continue;
    const variant = readVariant(content);
    const shown = [sheetOf(variant), solutionShownAt && standing.solutionDue && explanationOf(variant)];
    if (JSON.stringify(shown).includes(name)) return true;
  }
  return false;
}

async function isInInstructions(actor: Actor, courseId: string, name: string, now: Date): Promise<boolean> {
  const assignments = await db().assignment.findMany({
    where: { courseId, ...setFor(actor.id), instructions: { contains: name } },
    select: { id: true },
  });
  for (const { id } of assignments) {
    const view = await viewAssignment(actor, id, now).catch(asProblem);
    if ("instructions" in view && view.instructions.includes(name)) return true;
  }
  return false;
}

export async function viewImage(actor: Actor, asked: string, now = new Date()) {
  const name = found(imageNamedBy(`image:${asked}`));
  const enrolments = await db().enrolment.findMany({
    where: { ...heldBy(actor, MEMBERS), course: { images: { some: { name } } } },
    select: { courseId: true, role: true },
  });
  for (const { courseId, role } of enrolments) {
    const maySee =
      isStaff(role) ||
      (await isInOwnProblem(actor, courseId, name, now)) ||
      (await isInQuiz(actor, courseId, name, now)) ||
      (await isInInstructions(actor, courseId, name, now));
    if (!maySee) continue;
    const { bytes } = found((await imagesOf(courseId, [name]))[0]);
    return { bytes, type: found(imageTypeOf(bytes)).type };
  }
  throw notFound();
}
