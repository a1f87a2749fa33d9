import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { requireCourse, STAFF } from "../../access/courses.ts";
import { KINDS } from "../../exercises/kinds/index.ts";
import { survey } from "../../platform/database/sql.ts";

const findingRow = z.object({ id: z.string(), tested: z.int(), showed: z.int(), still: z.int() });

const WRONG_RULES = KINDS.flatMap(({ misconceptions }) => misconceptions);

/** The wrong rules that a course's votes fit, firmly or possibly, by the number of current students. */
export async function listQuizFindings(actor: Actor, courseId: string, section?: string) {
  const course = await requireCourse(actor, courseId, STAFF);
  const rows = await survey.rows(findingRow)`
    WITH held AS (
      SELECT rule, bool_or(rule = ANY(v.misconceptions)) AS showed,
        max(v."votedAt") FILTER (WHERE rule = ANY(v.misconceptions)) = max(v."votedAt") AS still
      FROM "Quiz" q JOIN "Poll" p ON p."quizId" = q.id JOIN "Vote" v ON v."pollId" = p.id AND v.score IS NOT NULL
      JOIN "Enrolment" e ON e."courseId" = q."courseId" AND e."userId" = v."userId" AND e.role = 'student' AND e."removedAt" IS NULL
      CROSS JOIN unnest(p.exposes || v.misconceptions) AS rule
      WHERE q."courseId" = ${course.id}::uuid AND (${section ?? null}::text IS NULL OR e.section = ${section ?? null})
      GROUP BY rule, v."userId"
    )
    SELECT rule AS id, count(*)::int AS tested, count(*) FILTER (WHERE showed)::int AS showed,
      count(*) FILTER (WHERE still)::int AS still
    FROM held GROUP BY rule HAVING bool_or(showed) ORDER BY 4 DESC, 3 DESC, 1`;
  return rows.flatMap((row) => {
    const wrong = WRONG_RULES.find(({ id }) => id === row.id);
    return wrong ? [{ ...row, name: wrong.name }] : [];
  });
}
