import * as z from "zod";
import { sql as onPool, type Sql } from "../../platform/database/sql.ts";
import { GRACE_MS, phaseOf, termsFor, type Terms } from "../terms/terms.ts";
import { extensionInJson } from "./work.ts";

/* Who can go on after an assignment's own due time: those with an extension, and those whose exam is still running. */

const groupRow = z.object({
  sitting: z.boolean(),
  onAddedTime: z.boolean(),
  extensions: z.array(extensionInJson.pick({ dueAt: true, extraMinutes: true })),
});

interface Problem {
  readonly questionId: string;
  readonly tries: number;
}

/** With a problem, only those who could still answer it. Students who stand alike come as one row, so a section costs little. */
async function stragglers(
  sql: Sql,
  assignment: Terms & { readonly id: string },
  now: Date,
  problem?: Problem,
) {
  const groups = await sql.rows(groupRow)`
    SELECT DISTINCT a."endsAt" IS NOT NULL AS sitting, coalesce(a."addedTime" @? '$[*] ? (@.minutes > 0)', false) AS "onAddedTime",
      coalesce(x.list, '[]') AS extensions
    FROM "Assignment" t
    JOIN "Enrolment" e ON e."courseId" = t."courseId" AND e.role = 'student' AND e."removedAt" IS NULL
    LEFT JOIN "Attempt" a ON a."assignmentId" = t.id AND a."userId" = e."userId" AND NOT a.preview
    CROSS JOIN LATERAL (
      SELECT jsonb_agg(jsonb_build_object('dueAt', "dueAt", 'extraMinutes', "extraMinutes")) AS list FROM "Extension"
      WHERE "assignmentId" = t.id AND ("userId" = e."userId" OR section = e.section)
    ) x
    LEFT JOIN "Addressee" d ON d."assignmentId" = t.id AND d."userId" = e."userId"
    WHERE t.id = ${assignment.id}::uuid AND (t."forEveryone" OR d."userId" IS NOT NULL) AND CASE
      WHEN a."endsAt" IS NOT NULL THEN a."finishedAt" IS NULL AND a."endsAt" >= ${new Date(now.getTime() - GRACE_MS)}
      WHEN x.list IS NULL THEN false
      WHEN a.id IS NULL OR ${problem?.questionId ?? null}::uuid IS NULL THEN true
      ELSE EXISTS (
        SELECT 1 FROM "Variant" v
        LEFT JOIN "Submission" s ON s."variantId" = v.id
        LEFT JOIN "Mark" m ON m."submissionId" = s.id
        WHERE v."attemptId" = a.id AND v."questionId" = ${problem?.questionId ?? null}::uuid
        GROUP BY v.id
        HAVING v."solutionShownAt" IS NULL AND count(m.score) < ${problem?.tries ?? 0}::int
          AND NOT (t.marks = 'atOnce' AND NOT v.content ? 'written' AND coalesce(max(m.score), 0) = 1)
      ) END`;
  return groups.filter(({ sitting, extensions }) => {
    const theirs = extensions.map((extension) => ({ ...extension, userId: "", section: null }));
    return sitting || phaseOf(termsFor(assignment, theirs, { id: "", section: null }), now) !== "closed";
  });
}

/** For staff: the calendar says closed, but someone can still work. */
export async function isOpenForSome(assignment: Terms & { readonly id: string }, now = new Date()) {
  return phaseOf(assignment, now) === "closed" && (await stragglers(onPool, assignment, now)).length > 0;
}

/** A problem that everyone shares waits for the last who can answer it. Any other waits only for an exam that was prolonged. */
export async function solutionMustWait(
  sql: Sql,
  assignment: Terms & { readonly id: string },
  problem: Problem & { readonly shared: boolean },
  now: Date,
): Promise<boolean> {
  if (!problem.shared && assignment.mode !== "exam") return false;
  const others = await stragglers(sql, assignment, now, problem);
  return others.some(({ onAddedTime }) => problem.shared || onAddedTime);
}
