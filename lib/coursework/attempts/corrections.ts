import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { sql, verbatim } from "../../platform/database/sql.ts";

/* Staff's corrections as a taker gets them: only those for their own questions, each under their own number for it. */

const correctionInJson = z.object({
  id: z.string(),
  text: z.string(),
  /** In milliseconds. */
  sentAt: z.number(),
  /** Null if it is about the whole exam. */
  position: z.int().nullable(),
});

export type Correction = z.infer<typeof correctionInJson>;

export const correctionsInJson = z.array(correctionInJson).nullable();

/** A column for any statement that has the attempt as `a`. Oldest first, or null. */
export const CORRECTIONS = verbatim(`
  (SELECT json_agg(json_build_object(
      'id', c.id, 'text', c.text, 'sentAt', floor(extract(epoch FROM c."sentAt") * 1000),
      'position', coalesce(array_position(a.dealt, cq.id), cq.position)) ORDER BY c."sentAt", c.id)
    FROM "Correction" c LEFT JOIN "Question" cq ON cq.id = c."questionId"
    WHERE c."assignmentId" = a."assignmentId" AND (cq.id IS NULL OR cardinality(a.dealt) = 0 OR cq.id = ANY(a.dealt))
  ) AS corrections`);

const row = z.object({ corrections: correctionsInJson });

/** For the review of an exam that is over. */
export async function correctionsOn(actor: Actor, attemptId: string): Promise<Correction[]> {
  const [attempt] = await sql.rows(row)`
    SELECT ${CORRECTIONS} FROM "Attempt" a WHERE a.id = ${attemptId}::uuid AND a."userId" = ${actor.id}::uuid`;
  return attempt?.corrections ?? [];
}
