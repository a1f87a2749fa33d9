import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import { compareNames } from "../../access/name-order.ts";
import { direction, paging, searchWords, sorting, type ListQuery, type Sorting } from "../../access/lists.ts";
import { db } from "../../platform/database/client.ts";
import { fragment, sql, survey } from "../../platform/database/sql.ts";
import { assignmentsIn } from "./class-grades.ts";
import { pointsOf } from "./grade.ts";
import { groupOf, groupsOf, sortOf } from "./groups.ts";
import { refreshSummaries } from "./summaries.ts";
import { readSummaries } from "./summary-rows.ts";

/** The current students, `e` and `u`, in the section whose name, email or ID has every word of the search. */
function studentsMatching(courseId: string, { search, section }: ListQuery) {
  const words = searchWords(search);
  const seatName = fragment`(SELECT name FROM "RosterSeat" r WHERE r."courseId" = e."courseId" AND r."userId" = u.id)`;
  const searched = fragment`AND has_words(concat_ws(' ', u.name, u.email, e."externalId", ${seatName}), ${words}::text[])`;
  return fragment`
    "Enrolment" e JOIN "User" u ON u.id = e."userId" AND e."courseId" = ${courseId}::uuid
      AND e.role = 'student' AND e."removedAt" IS NULL
      ${section ? fragment`AND e.section = ${section}` : fragment``} ${words.length > 0 ? searched : fragment``}`;
}

const columnRow = z.object({ id: z.string(), mean: z.number().nullable(), awaiting: z.int() });

/** The mean of each assignment over those who match, and how many of the whole class await marking. */
async function summariseColumns(courseId: string, query: ListQuery) {
  const filtered = query.section || searchWords(query.search).length > 0;
  const matches = filtered
    ? fragment`"userId" IN (SELECT u.id FROM ${studentsMatching(courseId, query)})`
    : fragment`true`;
  const rows = await survey.rows(columnRow)`
    SELECT "assignmentId" AS id, avg(earned) FILTER (WHERE ${matches}) AS mean,
      count(*) FILTER (WHERE awaiting)::int AS awaiting
    FROM "GradeSummary" WHERE "courseId" = ${courseId}::uuid GROUP BY "assignmentId"`;
  return new Map(rows.map((row) => [row.id, row]));
}

const matchesRow = z.object({ count: z.int(), mean: z.number().nullable() });
const sectionRow = z.object({ section: z.string().nullable(), count: z.int() });
const studentRow = z.object({ id: z.string(), name: z.string(), section: z.string().nullable() });

/** Missed work sorts as nothing, and those with no figure come last either way. */
function figureFor(courseId: string, { by }: Sorting) {
  if (by === "name") return fragment`u."nameKey" COLLATE "C"`;
  return by === "total"
    ? fragment`(SELECT score FROM "CourseTotal" WHERE "courseId" = ${courseId}::uuid AND "userId" = u.id)`
    : fragment`(SELECT CASE WHEN missed THEN -1 ELSE earned END FROM "GradeSummary"
        WHERE "assignmentId" = ${by}::uuid AND "userId" = u.id)`;
}

/** A page of the current students' grades on every published assignment, with the means of all who match. */
export async function loadGradebook(actor: Actor, courseId: string, now = new Date(), query: ListQuery = {}) {
  const course = await requireCourse(actor, courseId, STAFF);
  await refreshSummaries(course.id, now);
  const assignments = await assignmentsIn(db(), { courseId: course.id });
  const matching = studentsMatching(course.id, query);
  const [matches] = await survey.rows(matchesRow)`
    SELECT count(*)::int AS count, avg(t.score) AS mean
    FROM ${matching} LEFT JOIN "CourseTotal" t ON t."courseId" = e."courseId" AND t."userId" = u.id`;
  const page = paging(matches?.count ?? 0, query.page);
  const sort = sorting(["name", "total", ...assignments.map(({ id }) => id)], query.sort);
  const students = await survey.rows(studentRow)`
    SELECT u.id, u.name, e.section FROM ${matching}
    ORDER BY ${figureFor(course.id, sort)} ${direction(sort)},
      u."nameKey" COLLATE "C", u.id
    LIMIT ${page.limit} OFFSET ${page.offset}`;
  const lineOf = await readSummaries(
    db(),
    course,
    students.map(({ id }) => id),
  );
  const columns = await summariseColumns(course.id, query);
  const sections = await sql.rows(sectionRow)`
    SELECT section, count(*)::int AS count FROM "Enrolment"
    WHERE "courseId" = ${course.id}::uuid AND role = 'student' AND "removedAt" IS NULL GROUP BY section`;
  const groups = groupsOf(course);
  return {
    course,
    groups,
    assignments: assignments.map((assignment) => ({
      id: assignment.id,
      title: assignment.title,
      points: pointsOf(assignment.questions),
      group: groupOf(groups, { id: assignment.id, sort: sortOf(assignment) })?.title,
      mean: columns.get(assignment.id)?.mean ?? null,
      awaiting: columns.get(assignment.id)?.awaiting ?? 0,
    })),
    sections: sections.flatMap(({ section }) => section ?? []).sort(compareNames),
    enrolled: sections.reduce((sum, { count }) => sum + count, 0),
    /** On the roster, but not yet in the course. */
    absent: await db().rosterSeat.count({ where: { courseId: course.id, userId: null } }),
    ...page,
    sort,
    meanScore: matches?.mean ?? null,
    students: students.map((student) => ({ ...student, ...lineOf(student.id) })),
  };
}

export type Gradebook = Awaited<ReturnType<typeof loadGradebook>>;
export type GradebookRow = Gradebook["students"][number];
