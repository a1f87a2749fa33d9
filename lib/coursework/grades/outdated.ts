import { setImmediate as letOthersRun } from "node:timers/promises";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import { markerOf } from "../../exercises/marking.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import type { Variant } from "../../exercises/variant.ts";
import type { Mark, Submission } from "../../platform/database/generated/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { markOrLog } from "../attempts/marking.ts";
import { isSameOutcome, readOutcome, type MarkOutcome } from "../attempts/marks.ts";
import { kindsIn } from "../questions/plan.ts";
import { requireAssignment } from "../terms/access.ts";

/* What staff are told of marks that today's marker did not give. Nothing here changes one: only a regrade does. */

const countRow = z.object({ position: z.int(), count: z.int() });

const dueRow = z.object({ id: z.string(), title: z.string(), position: z.int(), count: z.int() });

/** The questions with marks that another marker gave and no regrade has since looked at. It marks nothing, so it is cheap. */
export async function countOutdatedMarks(actor: Actor, assignmentId: string) {
  const { questions } = await requireAssignment(actor, assignmentId, STAFF);
  const markers = questions.map((question) => ({
    id: question.id,
    position: question.position,
    marker: markerOf(...kindsIn(question).map(({ id }) => id)),
  }));
  return sql.rows(countRow)`
    SELECT q.position, count(*)::int AS count
    FROM jsonb_to_recordset(${JSON.stringify(markers)}::jsonb) AS q(id uuid, position int, marker text)
    JOIN "Variant" v ON v."questionId" = q.id
    JOIN "Attempt" a ON a.id = v."attemptId" AND NOT a.preview
    JOIN "Submission" s ON s."variantId" = v.id
    JOIN "Mark" m ON m."submissionId" = s.id
    WHERE m.marker <> q.marker AND m."keptAgainst" IS DISTINCT FROM q.marker
    GROUP BY q.position ORDER BY q.position`;
}

/** The questions of a course with marks that a key gave which has since been corrected, for its staff. */
export async function listOldKeyMarks(actor: Actor, courseId: string) {
  const course = await requireCourse(actor, courseId, STAFF);
  return sql.rows(dueRow)`
    SELECT t.id, t.title, q.position, count(*)::int AS count
    FROM "Assignment" t
    JOIN "Question" q ON q."assignmentId" = t.id
    JOIN "Variant" v ON v."questionId" = q.id
    JOIN "Attempt" a ON a.id = v."attemptId" AND NOT a.preview
    JOIN "Submission" s ON s."variantId" = v.id
    JOIN "Mark" m ON m."submissionId" = s.id AND m."oldKey"
    WHERE t."courseId" = ${course.id}::uuid
    GROUP BY t.id, q.position ORDER BY t."dueAt", t.id, q.position`;
}

export interface MarkDifference {
  /** The try's. */
  readonly number: number;
  readonly stored: MarkOutcome;
  readonly today: MarkOutcome;
  /** A regrade found today's lower, and was told to keep the stored one. */
  readonly kept: boolean;
}

/** The tries at one problem that would be marked otherwise today, whether the marker has changed or the key. */
export async function findDifferences(
  owner: string,
  variant: Variant,
  submissions: readonly (Submission & { readonly mark: Mark | null })[],
): Promise<MarkDifference[]> {
  const differences = [];
  for (const { variantId, number, answer, mark } of submissions) {
    await letOthersRun();
    const today =
      mark && (await markOrLog(owner, { variantId, variant, answer: answer as Answer }, new Date()));
    if (!mark || !today) continue;
    const stored = readOutcome(mark);
    const kept = mark.keptAgainst === today.marker && today.score < stored.score;
    if (!isSameOutcome(stored, today)) differences.push({ number, stored, today, kept });
  }
  return differences;
}
