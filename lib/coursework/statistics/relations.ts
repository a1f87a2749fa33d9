import { fragment, verbatim, type Fragment } from "../../platform/database/sql.ts";
import { idsOf, type ClassView } from "./scope.ts";

/*
 * What counts in statistics, said once, as the relations that every figure is read from. Two results that are both
 * worked out are never joined: on a table that it has no statistics of yet, PostgreSQL would redo one for each row of
 * the other.
 */

export interface Narrowed extends ClassView {
  readonly userIds?: readonly string[];
  /** A condition on the summary `g` and the attempt `a`. */
  readonly onlyWork?: Fragment;
}

export const ALWAYS = verbatim("true");

/** The current students, each with the key that orders their names. */
export const students = ({ courseId, section }: ClassView) => fragment`(
  SELECT u.id, u.name, u.email, u."nameKey" COLLATE "C" AS "nameKey", e.section
  FROM "Enrolment" e JOIN "User" u ON u.id = e."userId"
  WHERE e."courseId" = ${courseId}::uuid AND e.role = 'student' AND e."removedAt" IS NULL
    AND ${section ? fragment`e.section = ${section}` : ALWAYS})`;

/** Of the summary `g`, which only current students have. */
function isOfClass({ courseId, section, userIds }: Narrowed) {
  const inSection = fragment`g."userId" IN (
    SELECT "userId" FROM "Enrolment" WHERE "courseId" = ${courseId}::uuid AND section = ${section})`;
  return fragment`g."courseId" = ${courseId}::uuid AND ${section ? inSection : ALWAYS}
    AND ${userIds ? fragment`g."userId" = ANY(${userIds}::uuid[])` : ALWAYS}`;
}

const isCounted = ({ assignments, onlyWork = ALWAYS }: Narrowed) =>
  fragment`g."assignmentId" = ANY(${idsOf(assignments)}::uuid[]) AND NOT g.excused AND ${onlyWork}`;

const ATTEMPT = verbatim(
  `"Attempt" a ON a."assignmentId" = g."assignmentId" AND a."userId" = g."userId" AND NOT a.preview`,
);

/** A `FROM` and its `WHERE`: the summary `g` of each student on each assignment that counts for them, and any attempt `a`. */
export const works = (view: Narrowed) =>
  fragment`"GradeSummary" g LEFT JOIN ${ATTEMPT} WHERE ${isOfClass(view)} AND ${isCounted(view)}`;

/** The class's marked tries in the whole course. Those outside the view are there too, without `counts`. */
export function marks(view: Narrowed) {
  const exams = idsOf(view.assignments.filter(({ mode }) => mode === "exam"));
  // An exam that was reopened is marked again, which is no second try.
  const isMarkedAgain = fragment`a."assignmentId" = ANY(${exams}::uuid[]) AND EXISTS (
    SELECT FROM "Submission" later JOIN "Mark" ON "submissionId" = later.id
    WHERE later."variantId" = s."variantId" AND later.number > s.number)`;
  return fragment`(
    SELECT a."userId", a."assignmentId", v."questionId", v.id AS "problemId", v.number AS problem, v.profile,
      s.id, s.number, s."submittedAt", m.score, m.asks, m.misconceptions, m.possibly,
      ${isCounted(view)} AND ${exams.length > 0 ? fragment`NOT (${isMarkedAgain})` : ALWAYS} AS counts
    FROM "GradeSummary" g
    JOIN ${ATTEMPT}
    JOIN "Variant" v ON v."attemptId" = a.id
    JOIN "Submission" s ON s."variantId" = v.id
    JOIN "Mark" m ON m."submissionId" = s.id
    WHERE ${isOfClass(view)})`;
}

/** The marked votes of live quizzes, in the columns of `marks`. They belong to the course, and to no assignment. */
export const votes = (view: ClassView) => fragment`(
  SELECT v."userId", NULL::uuid AS "assignmentId", NULL::uuid AS "questionId", p.id AS "problemId", 1 AS problem,
    jsonb_build_object('exposes', p.exposes) AS profile, NULL::uuid AS id, v.round AS number, v."votedAt" AS "submittedAt",
    v.score, '{}'::float8[] AS asks, v.misconceptions, v.possibly, ${view.assignmentId === undefined}::boolean AS counts
  FROM "Quiz" q JOIN "Poll" p ON p."quizId" = q.id JOIN "Vote" v ON v."pollId" = p.id
  JOIN ${students(view)} student ON student.id = v."userId"
  WHERE q."courseId" = ${view.courseId}::uuid AND v.score IS NOT NULL)`;

export const marksAndVotes = (view: Narrowed) => fragment`(${marks(view)} UNION ALL ${votes(view)})`;

/** Adds each try's `ordinal` at its question, across its problems, and the question's `outcome`: the try that first earned full marks. */
export const numbered = (tries: Fragment) => fragment`(
  SELECT *,
    CASE coalesce(min(ordinal) FILTER (WHERE score = 1) OVER (PARTITION BY counts, "userId", "questionId"), 0)
      WHEN 0 THEN 'never' WHEN 1 THEN 'first' WHEN 2 THEN 'second' ELSE 'later' END AS outcome
  FROM (
    SELECT *, (row_number() OVER (PARTITION BY counts, "userId", "questionId" ORDER BY problem, number))::int AS ordinal
    FROM ${tries} t) t)`;

/**
 * A row for each `misconception` that a try shows. A diagnosis that one slip would explain as well counts only if the
 * same student has it on another problem of the course.
 */
export const sightings = (tries: Fragment) => fragment`(
  SELECT * FROM (
    SELECT t.*, misconception, first_value("problemId") OVER own <> last_value("problemId") OVER own AS recurs
    FROM ${tries} t, LATERAL (SELECT unnest(t.misconceptions) AS misconception) diagnosis
    WHERE t.misconceptions <> '{}'
    WINDOW own AS (
      PARTITION BY "userId", misconception ORDER BY "problemId"
      ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)) t
  WHERE recurs OR misconception <> ALL(coalesce(possibly, '{}')))`;
