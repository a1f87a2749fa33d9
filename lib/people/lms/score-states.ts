import * as z from "zod";
import { gradeAssignment, isMissed } from "../../coursework/grades/grade.ts";
import { marksAreDue, termsFor } from "../../coursework/terms/terms.ts";
import { db } from "../../platform/database/client.ts";
import type { Prisma } from "../../platform/database/generated/client.ts";
import { fragment, survey, type Fragment } from "../../platform/database/sql.ts";
import { membersOf } from "./matching.ts";
import { statusIn } from "./services.ts";

/*
 * Passback hooks into nothing. Whatever changed a grade, its summary now differs from what was last sent, and PostgreSQL
 * finds those. Call `refreshSummaries` first.
 */

export const LINK_DETAILS = {
  assignment: { select: { id: true, courseId: true, title: true, publishedAt: true } },
  context: { include: { platform: true } },
} as const;
export type DetailedLink = Prisma.LtiLinkGetPayload<{ include: typeof LINK_DETAILS }>;

const SCORE_STATES = [
  "sent",
  "differs",
  "waiting",
  "refused",
  "marking",
  "held",
  "unknown",
  "excused",
  "none",
] as const;
export type ScoreState = (typeof SCORE_STATES)[number];

/** These are about one student's grade. Any other failure is about the column or the LMS. */
const REFUSALS: Readonly<Record<number, "notEnrolled" | "newer" | "locked">> = {
  400: "notEnrolled",
  409: "newer",
  422: "notEnrolled",
  500: "locked",
};
export const causeOfRefusal = (problem: string | null) => REFUSALS[statusIn(problem)];

/** The LMS has no such column any more. */
export const isGone = (problem: string | null) => [404, 410].includes(statusIn(problem));

/** Whether someone with no account here has missed the assignment, as a condition on their seat's `section`. */
async function missedWithoutAccount(assignmentId: string) {
  const assignment = await db().assignment.findUniqueOrThrow({
    where: { id: assignmentId },
    include: { questions: true, extensions: { where: { userId: null } } },
  });
  const { questions, extensions, forEveryone, publishedAt } = assignment;
  const now = new Date();
  const grade = gradeAssignment(assignment, questions, () => ({ tries: [] }), undefined, !forEveryone);
  const missedIn = (section: string | null) => {
    const terms = termsFor(assignment, extensions, { id: "", section });
    return (
      publishedAt !== null && isMissed(grade, terms, undefined, now) && marksAreDue(terms, undefined, now)
    );
  };
  const stillOpen = extensions.flatMap(({ section }) =>
    section === null || missedIn(section) ? [] : [section],
  );
  const missed = fragment`${missedIn(null)}::boolean AND NOT coalesce(section = ANY(${stillOpen}::text[]), false)`;
  return { missed, points: grade.points };
}

/** Defines `states`: how each student's grade stands in a link's column. Those of another LMS course tied to this one are left out. */
async function statesOf({ id: linkId, assignment, context }: DetailedLink): Promise<Fragment> {
  const absent = await missedWithoutAccount(assignment.id);
  return fragment`${membersOf(context)},
    people AS (
      SELECT s."userId", s.subject, s.name, s."nameKey", g.earned, g.points, g.score IS NOT NULL AS graded,
        g.awaiting, g.excused, g."marksDue", g.missed, false AS doubtful
      FROM students s LEFT JOIN "GradeSummary" g ON g."assignmentId" = ${assignment.id}::uuid AND g."userId" = s."userId"
      UNION ALL
      SELECT NULL, subject, name, "nameKey", NULL, ${absent.points}::float8, false, false, false, true,
        ${absent.missed}, doubtful
      FROM strangers),
    owed AS (
      -- Nothing, until the student may know it. Points with nothing earned mean that staff are marking it.
      SELECT *, coalesce("marksDue" AND points > 0 AND (earned IS NOT NULL OR awaiting OR zero), false) AS shown
      FROM (SELECT *, coalesce(${context.zeroForMissing}::boolean AND missed AND NOT doubtful, false) AS zero FROM people) p),
    due AS (
      SELECT "userId", subject, name, "nameKey", graded, awaiting, excused, shown AND zero AS zero,
        CASE WHEN shown THEN CASE WHEN zero THEN 0 ELSE earned END END AS earned,
        CASE WHEN shown THEN points ELSE 0 END AS points
      FROM owed),
    states AS (
      SELECT d.*, l."triedAt", l."sentAt", l.problem, l.shown, CASE
        WHEN d.subject IS NULL AND (graded OR zero) THEN 'unknown'
        WHEN d.earned IS DISTINCT FROM l.earned OR d.points <> coalesce(l.points, 0) THEN 'waiting'
        WHEN NOT l.accepted THEN CASE WHEN l.problem IS NULL THEN 'waiting' ELSE 'refused' END
        WHEN l.differs THEN 'differs'
        WHEN d.earned IS NOT NULL THEN 'sent'
        WHEN awaiting THEN 'marking'
        WHEN excused THEN 'excused'
        WHEN graded THEN 'held'
        ELSE 'none' END AS state
      FROM due d LEFT JOIN "LtiScore" l ON l."linkId" = ${linkId}::uuid AND l.subject = d.subject)`;
}

const countRow = z.object({ state: z.enum(SCORE_STATES), count: z.int() });

/** The states that anyone is in, in their order. */
export async function countScoreStates(link: DetailedLink) {
  return survey.rows(countRow)`
    WITH ${await statesOf(link)} SELECT state, count(*)::int FROM states
    GROUP BY state ORDER BY array_position(${SCORE_STATES}::text[], state)`;
}

const scoreRow = z.object({
  /** Null for a student of the LMS who has no account here. */
  userId: z.string().nullable(),
  subject: z.string().nullable(),
  name: z.string(),
  state: z.enum(SCORE_STATES),
  /** What the LMS should show, and whether that is a zero for missing work. */
  earned: z.number().nullable(),
  points: z.number(),
  zero: z.boolean(),
  sentAt: z.date().nullable(),
  problem: z.string().nullable(),
  shown: z.number().nullable(),
});

export type StudentScore = z.infer<typeof scoreRow>;

/** Trouble first. */
export async function listScoreStates(
  link: DetailedLink,
  { limit, offset }: { limit: number; offset: number },
) {
  return survey.rows(scoreRow)`
    WITH ${await statesOf(link)} SELECT * FROM states
    ORDER BY state NOT IN ('refused', 'differs', 'unknown'), "nameKey" COLLATE "C", "userId", subject
    LIMIT ${limit} OFFSET ${offset}`;
}

const unsentRow = scoreRow.extend({
  subject: z.string(),
  /** So that the LMS does not take a grade that is sent late for work that was handed in late. */
  submittedAt: z.date().nullable(),
});

export type UnsentScore = z.infer<typeof unsentRow>;

/** The one last tried goes last, so that a grade on which the LMS chokes holds up no other. */
export async function listUnsent(link: DetailedLink, refusedBefore: Date, most: number) {
  const order = fragment`"triedAt" NULLS FIRST, "nameKey" COLLATE "C", subject`;
  return survey.rows(unsentRow)`
    WITH ${await statesOf(link)}
    SELECT unsent.*, (
      SELECT coalesce(max(s."submittedAt"), max(a."finishedAt"))
      FROM "Attempt" a LEFT JOIN "Variant" v ON v."attemptId" = a.id LEFT JOIN "Submission" s ON s."variantId" = v.id
      WHERE a."assignmentId" = ${link.assignment.id}::uuid AND a."userId" = unsent."userId" AND NOT a.preview) AS "submittedAt"
    FROM (
      SELECT * FROM states
      WHERE subject IS NOT NULL AND (state = 'waiting' OR state = 'refused' AND "triedAt" < ${refusedBefore})
      ORDER BY ${order} LIMIT ${most}) unsent
    ORDER BY ${order}`;
}
