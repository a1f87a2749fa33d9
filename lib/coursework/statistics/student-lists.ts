import * as z from "zod";
import { direction, inOrderOf, readPage, searchWords, sorting, type ListQuery } from "../../access/lists.ts";
import { db } from "../../platform/database/client.ts";
import { fragment, sql, survey, verbatim, type Fragment } from "../../platform/database/sql.ts";
import { gradesInBatches, type GradedStudent } from "../grades/class-grades.ts";
import type { Mastery } from "./mastery.ts";
import { ALWAYS, students } from "./relations.ts";
import { idsOf, type ClassView } from "./scope.ts";

/* The tables with a row for each student. */

const studentRow = z.object({ id: z.string(), name: z.string() });

const listedRow = studentRow.extend({ count: z.int() });

const BY_NAME = verbatim('student."nameKey"');

/** `keys` has what each column but the name sorts by. Those who have no value come last, whichever the direction. */
async function pageOfStudents(
  view: ClassView,
  query: ListQuery,
  keys: Readonly<Record<string, () => Fragment>>,
  isListed = ALWAYS,
) {
  const sort = sorting(["name", ...Object.keys(keys)], query.sort);
  const { rows, ...list } = await readPage(
    query.page,
    ({ limit, offset }) => survey.rows(listedRow)`
    SELECT id, name, count(*) OVER ()::int AS count FROM ${students(view)} student
    WHERE ${isListed} AND has_words(concat_ws(' ', name, email), ${searchWords(query.search)}::text[])
    ORDER BY ${keys[sort.by]?.() ?? BY_NAME} ${direction(sort)}, ${BY_NAME}, id
    LIMIT ${limit} OFFSET ${offset}`,
  );
  return { ...list, sort, rows: rows.map(({ id, name }) => ({ id, name })) };
}

export async function pageOfMastery(view: ClassView, mastery: Mastery, query: ListQuery) {
  const keys = mastery.topics.map(({ topic }) => {
    const key = () =>
      fragment`round((${JSON.stringify(mastery.scoresIn(topic))}::jsonb ->> student.id::text)::numeric, 9)`;
    return [topic, key] as const;
  });
  const { rows, ...list } = await pageOfStudents(view, query, Object.fromEntries(keys));
  return { ...list, students: rows.map((student) => ({ ...student, scores: mastery.scoresOf(student.id) })) };
}

/** Of `student`: the view's one assignment is set for them. */
const isAddressed = ({ assignments: [assignment] }: ClassView) =>
  assignment?.forEveryone === false
    ? fragment`student.id IN (SELECT "userId" FROM "Addressee" WHERE "assignmentId" = ${assignment.id}::uuid)`
    : ALWAYS;

const resultOf = ({ id, name, email, section, grades }: GradedStudent) =>
  grades.map(({ questions, attempt, earned, excused }) => ({
    id,
    name,
    email,
    section,
    earned,
    excused,
    scores: questions.map(({ score }) => score),
    awaiting: questions.map(({ awaiting }) => awaiting && !excused),
    started: attempt !== undefined,
    unmarked: questions.some(({ unmarked }) => unmarked),
  }));

/** In the order of their names. */
async function* resultsOf({ courseId, assignmentId, now }: ClassView, userIds: readonly string[]) {
  for await (const batch of gradesInBatches(db(), { courseId, assignmentId, userIds }, now))
    yield* batch.students.flatMap(resultOf);
}

/** Everyone for whom the view's one assignment is set. */
export async function* everyResult(view: ClassView) {
  const rows = await sql.rows(
    studentRow,
  )`SELECT id, name FROM ${students(view)} student WHERE ${isAddressed(view)}`;
  yield* resultsOf(view, idsOf(rows));
}

export async function pageOfResults(view: ClassView, query: ListQuery) {
  const ofSummary = (value: Fragment) => () => fragment`(
    SELECT ${value} FROM "GradeSummary" WHERE "assignmentId" = ${view.assignmentId}::uuid AND "userId" = student.id)`;
  const byQuestion = view.questions.map(
    ({ position }, index) =>
      [`q${position}`, ofSummary(fragment`(scores ->> ${index}::int)::float8`)] as const,
  );
  const keys = { total: ofSummary(verbatim("earned")), ...Object.fromEntries(byQuestion) };
  const { rows, ...list } = await pageOfStudents(view, query, keys, isAddressed(view));
  const results = [];
  for await (const result of resultsOf(view, idsOf(rows))) results.push(result);
  return { list, students: inOrderOf(rows, results) };
}
