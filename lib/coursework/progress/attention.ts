import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, heldBy } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { fragment, survey } from "../../platform/database/sql.ts";
import { asId } from "../../platform/refusal.ts";
import { sittingSince } from "../attempts/exam-lock.ts";
import { refreshSummaries } from "../grades/summaries.ts";
import { DUE_GRACE_MS } from "../terms/terms.ts";
import { countOldMarkers } from "./old-markers.ts";

/* What is waiting for a member of staff. Each need is read from the facts, so it ends when the thing is done. */

/** The most pressing first. */
const KINDS = [
  "exam",
  "unmarked",
  "passback",
  "appeals",
  "written",
  "oldKey",
  "release",
  "oldMarker",
] as const;

const needRow = z.object({
  kind: z.enum(KINDS),
  courseId: z.string(),
  /** Null for what concerns the whole course. */
  assignmentId: z.string().nullable(),
  count: z.int(),
  /** A second figure, which each statement below explains. */
  detail: z.int(),
});

type Ids = readonly string[];

/** Open, or still being sat. It counts those at work; the detail is those who have finished. */
const exams = (courses: Ids, now: Date) => fragment`
  SELECT 'exam', t."courseId", t.id, sat.working, sat.finished
  FROM "Assignment" t, LATERAL (
    SELECT count(*) FILTER (WHERE a."finishedAt" IS NULL AND a."endsAt" >= ${sittingSince(now)}) AS working,
      count(a."finishedAt") AS finished
    FROM "Attempt" a JOIN "Enrolment" e ON e."courseId" = t."courseId" AND e."userId" = a."userId"
    WHERE a."assignmentId" = t.id AND NOT a.preview AND e.role = 'student' AND e."removedAt" IS NULL) sat
  WHERE t."courseId" = ANY(${courses}::uuid[]) AND t.mode = 'exam' AND t."publishedAt" IS NOT NULL
    AND (sat.working > 0 OR t."opensAt" <= ${now} AND t."dueAt" >= ${new Date(now.getTime() - DUE_GRACE_MS)})`;

/** The detail is those that the actor has in hand. */
const appeals = (courses: Ids, actor: Actor) => fragment`
  SELECT 'appeals', t."courseId", NULL, count(*), count(*) FILTER (WHERE p."ownerId" = ${actor.id}::uuid)
  FROM "Appeal" p
  JOIN "Variant" v ON v.id = p."variantId"
  JOIN "Attempt" a ON a.id = v."attemptId"
  JOIN "Assignment" t ON t.id = a."assignmentId"
  WHERE p.reply IS NULL AND t."courseId" = ANY(${courses}::uuid[]) GROUP BY 2`;

/** They count students, as the gradebook does. */
const answersToMark = (courses: Ids) => fragment`
  SELECT 'written', "courseId", "assignmentId", count(*), 0 FROM "GradeSummary"
  WHERE "courseId" = ANY(${courses}::uuid[]) AND awaiting GROUP BY 2, 3
  UNION ALL
  SELECT 'unmarked', "courseId", "assignmentId", count(*), 0 FROM "GradeSummary"
  WHERE "courseId" = ANY(${courses}::uuid[]) AND unmarked GROUP BY 2, 3`;

/** The detail is the question's position. */
const oldKeys = (courses: Ids) => fragment`
  SELECT 'oldKey', t."courseId", t.id, count(*), q.position
  FROM "Mark" m
  JOIN "Submission" s ON s.id = m."submissionId"
  JOIN "Variant" v ON v.id = s."variantId"
  JOIN "Attempt" a ON a.id = v."attemptId" AND NOT a.preview
  JOIN "Question" q ON q.id = v."questionId"
  JOIN "Assignment" t ON t.id = q."assignmentId"
  WHERE m."oldKey" AND t."courseId" = ANY(${courses}::uuid[]) GROUP BY t.id, q.position`;

/** It counts the students who would see their marks at once. */
const releases = (courses: Ids) => fragment`
  SELECT 'release', t."courseId", t.id, count(*), 0
  FROM "Assignment" t JOIN "GradeSummary" g ON g."assignmentId" = t.id AND g.closed AND g.earned IS NOT NULL
  WHERE t."courseId" = ANY(${courses}::uuid[]) AND t.marks = 'onRelease' AND t."releasedAt" IS NULL GROUP BY t.id`;

/** It counts the grades that the LMS refused or does not show; the detail is the columns that fail altogether. */
const passbacks = (courses: Ids) => fragment`
  SELECT 'passback', t."courseId", t.id, sum(failed.grades), count(l."failingSince")
  FROM "LtiLink" l JOIN "Assignment" t ON t.id = l."assignmentId", LATERAL (
    SELECT count(*) AS grades FROM "LtiScore" s
    LEFT JOIN "Enrolment" e ON e."courseId" = t."courseId" AND e."userId" = s."userId"
    LEFT JOIN "LtiMember" m ON m."contextId" = l."contextId" AND m.subject = s.subject
    WHERE s."linkId" = l.id AND (s.differs OR NOT s.accepted AND s.problem IS NOT NULL)
      AND (e.role = 'student' AND e."removedAt" IS NULL OR s."userId" IS NULL AND NOT m.departed)) failed
  WHERE t."courseId" = ANY(${courses}::uuid[]) AND (l."failingSince" IS NOT NULL OR failed.grades > 0) GROUP BY t.id`;

/** Across the courses that the actor works in, or in one. An assistant is told only of what they can do. */
export async function listNeeds(actor: Actor, courseId?: string, now = new Date()) {
  const enrolments = await db().enrolment.findMany({
    where: { ...heldBy(actor, STAFF), courseId: courseId && asId(courseId), course: { archivedAt: null } },
    orderBy: { createdAt: "desc" },
    select: {
      role: true,
      course: {
        select: {
          id: true,
          title: true,
          simulated: true,
          assignments: { orderBy: { dueAt: "asc" }, select: { id: true, title: true } },
        },
      },
    },
  });
  if (enrolments.length === 0) return [];
  const all = enrolments.map(({ course }) => course.id);
  const taught = enrolments.flatMap(({ role, course }) => (role === "instructor" ? [course.id] : []));
  for (const id of all) await refreshSummaries(id, now);
  const rows = await survey.rows(needRow)`
    SELECT kind, "courseId", "assignmentId", count::int, detail::int FROM (
      ${exams(all, now)} UNION ALL ${appeals(all, actor)} UNION ALL ${answersToMark(all)}
      UNION ALL ${oldKeys(taught)} UNION ALL ${releases(taught)} UNION ALL ${passbacks(taught)}
    ) need(kind, "courseId", "assignmentId", count, detail) ORDER BY detail`;
  const oldMarkers = await countOldMarkers(taught);

  const needs = enrolments.flatMap(({ course: { assignments, ...course } }) =>
    [null, ...assignments].flatMap((assignment) => {
      const here = rows.filter(
        (row) => row.courseId === course.id && row.assignmentId === (assignment?.id ?? null),
      );
      const count = assignment && oldMarkers.get(assignment.id);
      return [...here, ...(count ? [{ kind: "oldMarker" as const, count, detail: 0 }] : [])].map(
        ({ kind, count, detail }) => ({ kind, count, detail, course, assignment }),
      );
    }),
  );
  // Nothing in a demo comes before a real class.
  const rank = ({ kind, course }: (typeof needs)[number]) =>
    KINDS.indexOf(kind) + (course.simulated ? KINDS.length : 0);
  return needs.sort((one, other) => rank(one) - rank(other));
}

export type Need = Awaited<ReturnType<typeof listNeeds>>[number];
