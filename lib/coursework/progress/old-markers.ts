import { createLRU } from "lru.min";
import * as z from "zod";
import { markerOf } from "../../exercises/marking.ts";
import { db } from "../../platform/database/client.ts";
import { survey } from "../../platform/database/sql.ts";
import { kindsIn } from "../questions/plan.ts";

/** Fewer marks than this cost little to look through each time. */
const WORTH_REMEMBERING = 1000;

/** Every new mark is today's marker's, so a question that has none of an older one never will, until an upgrade. */
const upToDate = createLRU<string, true>({ max: 20_000 });

const countRow = z.object({ id: z.string(), assignmentId: z.string(), marks: z.int(), outdated: z.int() });

/** For each of these courses' assignments that has any, the marks that an older marker gave and no regrade has looked at. */
export async function countOldMarkers(courseIds: readonly string[]): Promise<Map<string, number>> {
  const questions = await db().question.findMany({
    where: { assignment: { courseId: { in: [...courseIds] }, publishedAt: { not: null } } },
  });
  const markers = questions
    .filter(({ id }) => !upToDate.has(id))
    .map((question) => ({
      id: question.id,
      assignmentId: question.assignmentId,
      marker: markerOf(...kindsIn(question).map(({ id }) => id)),
    }));
  const rows = await survey.rows(countRow)`
    SELECT q.id, q."assignmentId", count(*)::int AS marks,
      count(*) FILTER (WHERE m.marker <> q.marker AND m."keptAgainst" IS DISTINCT FROM q.marker)::int AS outdated
    FROM jsonb_to_recordset(${JSON.stringify(markers)}::jsonb) AS q(id uuid, "assignmentId" uuid, marker text)
    JOIN "Variant" v ON v."questionId" = q.id
    JOIN "Attempt" a ON a.id = v."attemptId" AND NOT a.preview
    JOIN "Submission" s ON s."variantId" = v.id
    JOIN "Mark" m ON m."submissionId" = s.id
    WHERE v."questionId" = ANY(${markers.map(({ id }) => id)}::uuid[])
    GROUP BY 1, 2`;
  const counts = new Map<string, number>();
  for (const { id, assignmentId, marks, outdated } of rows) {
    if (outdated > 0) counts.set(assignmentId, (counts.get(assignmentId) ?? 0) + outdated);
    else if (marks >= WORTH_REMEMBERING) upToDate.set(id, true);
  }
  return counts;
}
