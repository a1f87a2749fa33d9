import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import { survey } from "../../platform/database/sql.ts";
import { refreshSummaries } from "../grades/summaries.ts";

const progressRow = z.object({
  id: z.string(),
  /** Those for whom it counts. */
  students: z.int(),
  submitted: z.int(),
  /** In points, over those who have a grade, as in the gradebook. */
  mean: z.number().nullable(),
  awaiting: z.int(),
});

export type ClassProgress = z.infer<typeof progressRow>;

/** How far the class has got with each published assignment, by its id. */
export async function readClassProgress(actor: Actor, courseId: string, now = new Date()) {
  const course = await requireCourse(actor, courseId, STAFF);
  await refreshSummaries(course.id, now);
  const rows = await survey.rows(progressRow)`
    SELECT "assignmentId" AS id, count(*)::int AS students, count(*) FILTER (WHERE submitted)::int AS submitted,
      avg(earned) AS mean, count(*) FILTER (WHERE awaiting)::int AS awaiting
    FROM "GradeSummary" WHERE "courseId" = ${course.id}::uuid AND NOT excused GROUP BY "assignmentId"`;
  return new Map(rows.map((row) => [row.id, row]));
}
