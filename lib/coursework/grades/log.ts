import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import {
  countedIdRow,
  inOrderOf,
  orderBy,
  readPage,
  searchWords,
  sorting,
  type ListQuery,
} from "../../access/lists.ts";
import { db } from "../../platform/database/client.ts";
import { fragment, sql } from "../../platform/database/sql.ts";
import { asId, found } from "../../platform/refusal.ts";
import { readEvent } from "./events.ts";

/** Of an entry's students. The rest are on the entry's own pages. */
const STUDENTS_SHOWN = 5;
const FOR_EVERYONE = ["released", "held", "terms", "dropped", "restored"];

export const MOVE_ORDERS = ["name", "change"] as const;
const ORDERS = {
  name: [`u."nameKey" COLLATE "C"`],
  change: ["coalesce(s.after, 0) - coalesce(s.before, 0)"],
};

const filterSchema = z.object({
  assignment: z.uuid().optional().catch(undefined),
  student: z.uuid().optional().catch(undefined),
});

const studentRow = z.object({
  entryId: z.string(),
  userId: z.string(),
  name: z.string(),
  before: z.number().nullable(),
  after: z.number().nullable(),
  count: z.int(),
});

const STUDENT_COLUMNS = fragment`s."entryId", s."userId", u.name, s.before, s.after, count(*) OVER ()::int AS count`;

/** The condition that a row `s` of `AuditStudent` is about the student, or one whom the search finds. */
function isSought(courseId: string, search: string | undefined, userId?: string) {
  if (userId) return fragment`s."userId" = ${userId}::uuid`;
  const words = searchWords(search);
  if (words.length === 0) return undefined;
  return fragment`s."userId" = ANY(ARRAY(
    SELECT p.id FROM "Enrolment" e JOIN "User" p ON p.id = e."userId"
    WHERE e."courseId" = ${courseId}::uuid AND has_words(
      concat_ws(' ', p.name, CASE WHEN NOT p.simulated THEN p.email END, e."externalId"), ${words}::text[])))`;
}

async function loadEntries(courseId: string, ids: string[], students: z.infer<typeof studentRow>[]) {
  const entries = await db().auditEntry.findMany({
    where: { courseId, id: { in: ids } },
    include: { actor: { select: { name: true } } },
  });
  return entries.map(({ event, ...entry }) => {
    const own = students.filter(({ entryId }) => entryId === entry.id);
    return {
      ...entry,
      event: readEvent(event),
      students: own.map(({ count: _count, ...student }) => student),
      count: own[0]?.count ?? 0,
    };
  });
}

export type LogEntry = Awaited<ReturnType<typeof loadEntries>>[number];

/** The changes to a course's grades and times, newest first. One student's log also has those made for everyone. */
export async function readLog(actor: Actor, courseId: string, query: ListQuery = {}) {
  const course = await requireCourse(actor, courseId, STAFF);
  const filter = filterSchema.parse(query);
  const sought = isSought(course.id, query.search, filter.student);
  const concerns = sought
    ? fragment`(l.event ->> 'type' = ANY(${FOR_EVERYONE}::text[])
        OR l.id IN (SELECT s."entryId" FROM "AuditStudent" s WHERE ${sought}))`
    : fragment`true`;
  const { rows, page, pages } = await readPage(
    query.page,
    ({ limit, offset }) => sql.rows(countedIdRow)`
      SELECT l.id, count(*) OVER ()::int AS count FROM "AuditEntry" l
      WHERE l."courseId" = ${course.id}::uuid AND ${concerns}
        AND (${filter.assignment ?? null}::uuid IS NULL OR l."assignmentId" = ${filter.assignment ?? null}::uuid)
      ORDER BY l.at DESC, l.id DESC LIMIT ${limit} OFFSET ${offset}`,
  );
  const ids = rows.map(({ id }) => id);
  const students = await sql.rows(studentRow)`
    SELECT shown.* FROM unnest(${ids}::uuid[]) AS entry(id), LATERAL (
      SELECT ${STUDENT_COLUMNS} FROM "AuditStudent" s JOIN "User" u ON u.id = s."userId"
      WHERE s."entryId" = entry.id AND ${sought ?? fragment`true`}
      ORDER BY u."nameKey" COLLATE "C", u.id LIMIT ${STUDENTS_SHOWN}) shown`;
  const member = { id: filter.student, enrolments: { some: { courseId: course.id } } };
  return {
    course,
    filter,
    page,
    pages,
    entries: inOrderOf(rows, await loadEntries(course.id, ids, students)),
    student: filter.student ? await db().user.findFirst({ where: member, select: { name: true } }) : null,
    assignments: await db().assignment.findMany({
      where: { courseId: course.id },
      orderBy: { dueAt: "asc" },
      select: { id: true, title: true },
    }),
  };
}

/** One entry, with a page of the students whom it names. */
export async function readLogEntry(actor: Actor, courseId: string, entryId: string, query: ListQuery = {}) {
  const course = await requireCourse(actor, courseId, STAFF);
  const id = asId(entryId).toLowerCase();
  const sort = sorting(MOVE_ORDERS, query.sort);
  const { rows, ...paged } = await readPage(
    query.page,
    ({ limit, offset }) => sql.rows(studentRow)`
      SELECT ${STUDENT_COLUMNS} FROM "AuditStudent" s JOIN "User" u ON u.id = s."userId"
      WHERE s."entryId" = ${id}::uuid AND ${isSought(course.id, query.search) ?? fragment`true`}
      ORDER BY ${orderBy(ORDERS, sort)}, u."nameKey" COLLATE "C", u.id LIMIT ${limit} OFFSET ${offset}`,
  );
  const [entry] = await loadEntries(course.id, [id], rows);
  return { course, entry: found(entry), sort, ...paged };
}
