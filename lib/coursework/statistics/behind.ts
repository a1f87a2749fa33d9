import * as z from "zod";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import { fragment, survey } from "../../platform/database/sql.ts";
import { DUE_GRACE_MS } from "../terms/terms.ts";
import { students, works } from "./relations.ts";
import { idsOf, type ClassView } from "./scope.ts";
import { ROUNDING } from "./summary.ts";

const RECENT = 3;
const LOW = 0.5;
const SLIP = 0.25;

/**
 * Due by the student's own time, so an extension never makes anyone look late. An answer whose marking failed or has yet
 * to be done was handed in, but has no grade to judge by yet.
 */
const judged = (view: ClassView) => fragment`${works(view)}
  AND g."dueAt" < ${new Date(view.now.getTime() - DUE_GRACE_MS)} AND g.points > 0
  AND (a."endsAt" IS NULL OR a."finishedAt" IS NOT NULL) AND NOT g.awaiting AND NOT g.unscored`;

const standingRow = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  section: z.string().nullable(),
  total: z.number(),
  recent: z.int(),
  missed: z.int(),
  /** How far the latest grade lies below the earlier ones, each taken against the class's, so a hard week flags nobody. */
  slip: z.number(),
});

function reasonsFor({ total, recent, missed, slip }: z.infer<typeof standingRow>): Message[] {
  const reasons: Message[] = [];
  if (missed > 0) reasons.push(say("behind.missed", { missed, recent }));
  if (total < LOW - ROUNDING) reasons.push(say("behind.low"));
  if (slip >= SLIP - ROUNDING) reasons.push(say("behind.slipping", { slip: Math.round(slip * 100) }));
  return reasons;
}

/** The students with a reason for concern, lowest total first. */
export async function findBehind(view: ClassView) {
  // Taking part in a few lectures must not hide missed work, so a quiz has no `age` and counts only in the total.
  const isQuiz = fragment`g."assignmentId" = ANY(${idsOf(view.assignments.filter(({ quiz }) => quiz))}::uuid[])`;
  const place = fragment`array_position(${idsOf(view.assignments)}::uuid[], g."assignmentId")`;
  const standings = await survey.rows(standingRow)`
    SELECT student.id, student.name, student.email, student.section, total, recent, missed,
      coalesce((SELECT avg(lead) FROM unnest(leads[2:]) lead) - leads[1], 0) AS slip
    FROM (
      SELECT "userId", coalesce(sum(earned ORDER BY place), 0) / sum(points ORDER BY place) AS total,
        count(*) FILTER (WHERE age <= ${RECENT})::int AS recent,
        count(*) FILTER (WHERE age <= ${RECENT} AND earned IS NULL)::int AS missed,
        array_agg(lead ORDER BY age) FILTER (WHERE lead IS NOT NULL AND age IS NOT NULL) AS leads
      FROM (
        SELECT g."userId", g.earned, g.points, g.score - avg(g.score) OVER (PARTITION BY g."assignmentId") AS lead,
          ${place} AS place,
          CASE WHEN NOT ${isQuiz} THEN row_number() OVER (PARTITION BY g."userId" ORDER BY ${isQuiz}, ${place} DESC) END AS age
        FROM ${judged(view)}) due
      GROUP BY "userId") standing
    CROSS JOIN LATERAL (SELECT * FROM ${students(view)} one WHERE one.id = standing."userId" LIMIT 1) student
    ORDER BY total, student."nameKey", student.id`;
  return {
    anythingDue: standings.length > 0,
    students: standings.flatMap((standing) => {
      const { id, name, email, section, total } = standing;
      const reasons = reasonsFor(standing);
      return reasons.length > 0 ? { id, name, email, section, total, reasons } : [];
    }),
  };
}

export type Behind = Awaited<ReturnType<typeof findBehind>>;
