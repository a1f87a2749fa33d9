import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, whereActorIs } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { asId } from "../../platform/refusal.ts";
import { refreshSummaries } from "./summaries.ts";

const MOST_LISTED = 10;

const unmarkedRow = z.object({
  id: z.string(),
  position: z.int(),
  assignment: z.object({ id: z.string(), title: z.string() }),
  student: z.object({ id: z.string(), name: z.string() }),
  /** Of all of them, listed or not. */
  count: z.int(),
});

/** The first of the students' answers in a course whose marking failed and that have no score in its place, for its staff. Anyone else gets none. */
export async function listUnmarked(actor: Actor, courseId: string) {
  const course = await db().course.findFirst({
    where: { id: asId(courseId), ...whereActorIs(actor, STAFF) },
  });
  if (!course) return [];
  await refreshSummaries(course.id);
  return sql.rows(unmarkedRow)`
    SELECT v.id, q.position, json_build_object('id', t.id, 'title', t.title) AS assignment,
      json_build_object('id', u.id, 'name', u.name) AS student, count(*) OVER ()::int AS count
    FROM "GradeSummary" g
    JOIN "Assignment" t ON t.id = g."assignmentId"
    JOIN "User" u ON u.id = g."userId"
    JOIN "Attempt" a ON a."assignmentId" = t.id AND a."userId" = u.id AND NOT a.preview
    JOIN "Variant" v ON v."attemptId" = a.id
    JOIN "Question" q ON q.id = v."questionId"
    WHERE g."courseId" = ${course.id}::uuid AND g.unmarked
      AND EXISTS (
        SELECT FROM "Submission" s LEFT JOIN "Mark" m ON m."submissionId" = s.id
        WHERE s."variantId" = v.id AND m."submissionId" IS NULL)
      AND NOT EXISTS (SELECT FROM "ScoreOverride" WHERE "questionId" = q.id AND "userId" = u.id)
    ORDER BY v."createdAt", q.position, v.id LIMIT ${MOST_LISTED}`;
}
