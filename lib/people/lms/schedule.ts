import * as z from "zod";
import { idRow, sql } from "../../platform/database/sql.ts";

/** As a link's `checkAt`: an instructor has asked, so a failing job should not wait for its next retry. */
export const AT_ONCE = new Date(0);

const dueRow = z.object({ id: z.string(), urgent: z.boolean() });

/**
 * The links whose grades are due to be compared, each given to one process only. That is every minute until a
 * fortnight after the last student's deadline or the release, and hourly from then on.
 */
export function takeDueLinks() {
  return sql.rows(dueRow)`
    WITH due AS (
      SELECT id, "checkAt" FROM "LtiLink"
      WHERE "lineItemUrl" IS NOT NULL AND "checkAt" <= ${new Date()} FOR NO KEY UPDATE SKIP LOCKED)
    UPDATE "LtiLink" l SET "checkAt" = now() + CASE
      WHEN greatest(a."dueAt", a."lateUntil", a."releasedAt",
        (SELECT max(e."dueAt") FROM "Extension" e WHERE e."assignmentId" = a.id)) > now() - interval '14 days'
      THEN interval '1 minute' ELSE interval '1 hour' END
    FROM due, "Assignment" a WHERE due.id = l.id AND a.id = l."assignmentId"
    RETURNING l.id, due."checkAt" = ${AT_ONCE} AS urgent`;
}

/** A roster that is due to sync by itself, given to one process only. That is hourly, until its course is archived. */
export async function takeDueRoster(): Promise<string | undefined> {
  const [due] = await sql.rows(idRow)`
    UPDATE "LtiContext" SET "syncAt" = now() + interval '1 hour' WHERE id = (
      SELECT x.id FROM "LtiContext" x JOIN "Course" c ON c.id = x."courseId"
      WHERE x."syncAt" <= ${new Date()} AND x."membersUrl" IS NOT NULL AND c."archivedAt" IS NULL
      ORDER BY x."syncAt" LIMIT 1 FOR NO KEY UPDATE OF x SKIP LOCKED)
    RETURNING id`;
  return due?.id;
}
