import * as z from "zod";
import { fragment, type Sql } from "../../platform/database/sql.ts";

/* From what a dry run staged to the marks themselves, within PostgreSQL. */

/* The three things that a regrade does to a mark. */
const REPLACED = fragment`r.finding = 'changed' AND NOT r.spared`;
const CONFIRMED = fragment`r.finding = 'confirmed'`;
const KEPT = fragment`r.spared AND r.was IS NOT NULL AND NOT r."alreadyKept"`;

const countsRow = z.object({
  checked: z.int(),
  failed: z.int(),
  replaced: z.int(),
  confirmed: z.int(),
  spared: z.int(),
  /** The spared marks of which that has yet to be recorded. */
  kept: z.int(),
});

export async function countStaged(sql: Sql, jobId: string) {
  const [counts] = await sql.rows(countsRow)`
    SELECT count(*)::int AS checked, count(*) FILTER (WHERE finding = 'failed')::int AS failed,
      count(*) FILTER (WHERE ${REPLACED})::int AS replaced, count(*) FILTER (WHERE ${CONFIRMED})::int AS confirmed,
      count(*) FILTER (WHERE spared)::int AS spared, count(*) FILTER (WHERE ${KEPT})::int AS kept
    FROM "RegradeMark" r WHERE "jobId" = ${jobId}::uuid`;
  return countsRow.parse(counts);
}

/** Whether a mark that it would write is no longer as it was read, as after this same regrade. */
export async function isOvertaken(sql: Sql, jobId: string): Promise<boolean> {
  const found = await sql.run`
    SELECT FROM "RegradeMark" r LEFT JOIN "Mark" m USING ("submissionId")
    WHERE r."jobId" = ${jobId}::uuid AND r.mark IS NOT NULL AND r.seen IS DISTINCT FROM md5(m::text) LIMIT 1`;
  return found > 0;
}

/** A first mark uses up a try, so it takes its turn with the student's own writes. No other mark makes them wait. */
export const lockFirstMarks = (sql: Sql, jobId: string, assignmentId: string) => sql.run`
  SELECT FROM "Attempt" WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" IN (
    SELECT "userId" FROM "RegradeMark" r WHERE "jobId" = ${jobId}::uuid AND ${REPLACED} AND was IS NULL)
  ORDER BY id FOR UPDATE`;

export async function storeMarks(sql: Sql, jobId: string): Promise<void> {
  await sql.run`
    INSERT INTO "Mark" ("submissionId", score, parts, asks, misconceptions, possibly, marker, "markedAt")
    SELECT r."submissionId", n.score, n.parts, n.asks, n.misconceptions, n.possibly, n.marker, now()
    FROM "RegradeMark" r, jsonb_populate_record(NULL::"Mark", r.mark) n
    WHERE r."jobId" = ${jobId}::uuid AND ${REPLACED}
    ON CONFLICT ("submissionId") DO UPDATE SET score = excluded.score, parts = excluded.parts, asks = excluded.asks,
      misconceptions = excluded.misconceptions, possibly = excluded.possibly,
      marker = excluded.marker, "keptAgainst" = NULL, "oldKey" = false,
      "markedAt" = excluded."markedAt"`;
  // Marks that came out the same are now today's marker's too.
  await sql.run`
    UPDATE "Mark" m SET marker = r.mark->>'marker', "keptAgainst" = NULL, "oldKey" = false
    FROM "RegradeMark" r WHERE r."jobId" = ${jobId}::uuid AND m."submissionId" = r."submissionId" AND ${CONFIRMED}`;
  // Marks that were not to be lowered still name the marker that gave them, and note the one that they were kept against.
  await sql.run`
    UPDATE "Mark" m SET "keptAgainst" = r.mark->>'marker', "oldKey" = false
    FROM "RegradeMark" r WHERE r."jobId" = ${jobId}::uuid AND m."submissionId" = r."submissionId" AND ${KEPT}`;
}

const moveRow = z.object({ userId: z.string(), before: z.number().nullable(), after: z.number().nullable() });

export const stagedMoves = (sql: Sql, jobId: string) =>
  sql.rows(moveRow)`SELECT "userId", before, after FROM "RegradeMove" WHERE "jobId" = ${jobId}::uuid`;
