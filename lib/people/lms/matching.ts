import * as z from "zod";
import type { LtiContext } from "../../platform/database/generated/client.ts";
import { fragment, survey } from "../../platform/database/sql.ts";

/**
 * Who is who in an LMS's course and in ours. A launch proves it. For someone who has never launched, so does having claimed
 * the seat that a sync gave them. It defines:
 *
 * - `students`: ours, with their `subject` there if it is known, less those whom only another tied course lists;
 * - `strangers`: theirs who have no account here. One is `doubtful` if they may well be a student of ours with no `subject`.
 */
export const membersOf = ({ id, courseId }: Pick<LtiContext, "id" | "courseId">) => fragment`
  listed AS (
    SELECT c.id = ${id}::uuid AS here, m.subject, coalesce(i."userId", seat."userId") AS "userId",
      i."userId" IS NOT NULL AS launched, m."seatId", seat.name, seat."nameKey", seat.email, seat."externalId", seat.section
    FROM "LtiContext" c
    JOIN "LtiPlatform" p ON p.id = c."platformId"
    JOIN "LtiMember" m ON m."contextId" = c.id
    LEFT JOIN "Identity" i ON (i.issuer, i.subject) = (p.issuer, m.subject)
    LEFT JOIN "RosterSeat" seat ON seat.id = m."seatId" AND NOT m.departed
    WHERE c."courseId" = ${courseId}::uuid),
  known AS (
    SELECT DISTINCT ON ("userId") "userId", here, subject FROM listed WHERE "userId" IS NOT NULL
    ORDER BY "userId", here DESC, launched DESC, subject),
  students AS (
    SELECT e."userId", k.subject, u.name, u."nameKey", u.email, e."externalId"
    FROM "Enrolment" e JOIN "User" u ON u.id = e."userId" LEFT JOIN known k ON k."userId" = e."userId"
    WHERE e."courseId" = ${courseId}::uuid AND e.role = 'student' AND e."removedAt" IS NULL AND k.here IS NOT false),
  strangers AS (
    SELECT subject, "seatId", name, "nameKey", email, section, coalesce(
      email IN (SELECT email FROM students WHERE subject IS NULL)
        OR "externalId" IN (SELECT "externalId" FROM students WHERE subject IS NULL)
        OR folded(name) IN (SELECT folded(name) FROM students WHERE subject IS NULL), false) AS doubtful
    FROM listed WHERE here AND "userId" IS NULL AND name IS NOT NULL)`;

const matchRow = z.object({ userId: z.string(), seatId: z.string() });

/** Students who came in another way, and whose account has the email of a free seat from the LMS. Anyone can type an email. */
export const matchesByEmail = (context: Pick<LtiContext, "id" | "courseId">) => survey.rows(matchRow)`
  WITH ${membersOf(context)}
  SELECT s."userId", t."seatId" FROM students s JOIN strangers t ON t.email = s.email
  WHERE s.subject IS NULL
    AND NOT EXISTS (SELECT FROM "RosterSeat" WHERE "courseId" = ${context.courseId}::uuid AND "userId" = s."userId")`;
