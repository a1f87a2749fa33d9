import { requireAdministrator, type Actor } from "../../access/actor.ts";
import { byName } from "../../access/name-order.ts";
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
import type { Prisma } from "../../platform/database/generated/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { asId, found } from "../../platform/refusal.ts";
import { appoint } from "./members.ts";

/* The administrator sees which courses there are and who teaches them, and nothing inside them. */

const TEACHING = { role: "instructor", removedAt: null } as const;

/** A filter on courses: those with other people in them, and no instructor but this one. */
export const dependingOn = (userId: string) => ({
  enrolments: { some: { userId, ...TEACHING }, none: { userId: { not: userId }, ...TEACHING } },
  AND: { enrolments: { some: { userId: { not: userId }, user: { simulated: false } } } },
});

async function describeCourses(where: Prisma.CourseWhereInput) {
  const courses = await db().course.findMany({
    where,
    orderBy: [{ archivedAt: { sort: "desc", nulls: "first" } }, { createdAt: "desc" }],
    select: {
      id: true,
      title: true,
      simulated: true,
      archivedAt: true,
      enrolments: { where: TEACHING, select: { user: { select: { id: true, name: true } } } },
      _count: { select: { enrolments: { where: { role: "student", removedAt: null } } } },
    },
  });
  return courses.map(({ enrolments, _count, ...course }) => ({
    ...course,
    instructors: enrolments.map(({ user }) => user).sort(byName),
    students: _count.enrolments,
  }));
}

export type AdministeredCourse = Awaited<ReturnType<typeof describeCourses>>[number];

export const COURSE_ORDERS = ["newest", "title", "students"] as const;

const ORDERS = {
  newest: [`c."archivedAt" IS NOT NULL`, `now() - c."createdAt"`],
  title: [`name_key(c.title) COLLATE "C"`],
  students: [
    `(SELECT count(*) FROM "Enrolment" WHERE "courseId" = c.id AND role = 'student' AND "removedAt" IS NULL)`,
  ],
};

export async function listAllCourses(actor: Actor, search: string, query: ListQuery = {}) {
  requireAdministrator(actor);
  const sort = sorting(COURSE_ORDERS, query.sort);
  const { rows, count, ...paged } = await readPage(
    query.page,
    ({ limit, offset }) => sql.rows(countedIdRow)`
      SELECT c.id, count(*) OVER ()::int AS count FROM "Course" c
      LEFT JOIN (
        SELECT e."courseId", string_agg(u.name || ' ' || u.email, ' ') AS names
        FROM "Enrolment" e JOIN "User" u ON u.id = e."userId"
        WHERE e.role = 'instructor' AND e."removedAt" IS NULL GROUP BY 1
      ) taught ON taught."courseId" = c.id
      WHERE has_words(concat_ws(' ', c.title, taught.names), ${searchWords(search)}::text[])
      ORDER BY ${orderBy(ORDERS, sort)}, c.id LIMIT ${limit} OFFSET ${offset}`,
  );
  const courses = inOrderOf(rows, await describeCourses({ id: { in: rows.map(({ id }) => id) } }));
  return { courses, total: count, sort, ...paged };
}

/** What stands in the way of erasing this person. */
export async function listCoursesDependingOn(actor: Actor, userId: string) {
  requireAdministrator(actor);
  return describeCourses(dependingOn(asId(userId)));
}

export async function appointInstructor(actor: Actor, courseId: string, email: unknown) {
  requireAdministrator(actor);
  const { id, title } = found(await db().course.findUnique({ where: { id: asId(courseId) } }));
  const { name } = await appoint(id, email, "instructor");
  log.info({ course: id, by: actor.id }, "the administrator appointed an instructor");
  return { name, title };
}
