import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { MEMBERS, STAFF, requireCourse, type CourseOfActor } from "../../access/courses.ts";
import { compareNames } from "../../access/name-order.ts";
import { orderBy, readPage, searchWords, sorting, type ListQuery } from "../../access/lists.ts";
import { sql, verbatim } from "../../platform/database/sql.ts";
import { revisionOfMember } from "../courses/members.ts";

/* Everyone of a course as one list: its members, each with their seat, and the seats that no member holds. */

export const STATUSES = ["joined", "notJoined", "invited", "bounced", "unseated", "removed"] as const;
export const PEOPLE_ORDERS = ["role", "name", "section", "status"] as const;

/** A line's `statuses` run from the general to the particular. Only a member has a `userId`. */
const LINES = verbatim(`(
  SELECT e."courseId", e."userId", s.id AS "seatId", u.name, u."nameKey", u.email, u.simulated, e.role::text, e.section,
    coalesce(s."externalId", e."externalId") AS "externalId", e."removedAt", s.name AS "seatName", s.email AS "seatEmail",
    CASE
      WHEN e."removedAt" IS NOT NULL THEN ARRAY['removed']
      WHEN e.role = 'student' AND s.id IS NULL AND EXISTS (SELECT FROM "RosterSeat" WHERE "courseId" = e."courseId")
        THEN ARRAY['joined', 'unseated']
      ELSE ARRAY['joined'] END AS statuses
  FROM "Enrolment" e
  JOIN "User" u ON u.id = e."userId"
  LEFT JOIN "RosterSeat" s ON s."courseId" = e."courseId" AND s."userId" = e."userId"
  UNION ALL
  SELECT s."courseId", NULL, s.id, s.name, s."nameKey", s.email, false, 'student', s.section,
    s."externalId", NULL, s.name, s.email,
    CASE
      WHEN s.bounced = s.email THEN ARRAY['notJoined', 'bounced']
      WHEN s."invitedAt" IS NOT NULL THEN ARRAY['notJoined', 'invited']
      ELSE ARRAY['notJoined'] END
  FROM "RosterSeat" s
  WHERE NOT EXISTS (SELECT FROM "Enrolment" WHERE "courseId" = s."courseId" AND "userId" = s."userId")
) line`);

const ORDERS = {
  role: [`role::"Role"`],
  name: [`"nameKey" COLLATE "C"`],
  section: [`name_key(section) COLLATE "C"`],
  status: ["statuses"],
};

const text = z.string().nullable();

const lineRow = z.object({
  count: z.int(),
  userId: text,
  seatId: text,
  name: z.string(),
  email: text,
  simulated: z.boolean(),
  role: z.enum(MEMBERS),
  section: text,
  externalId: text,
  removedAt: z.date().nullable(),
  seatName: text,
  seatEmail: text,
  statuses: z.array(z.enum(STATUSES)),
});

const groupRow = lineRow
  .pick({ count: true, role: true, section: true, statuses: true })
  .extend({ seated: z.boolean(), hasEmail: z.boolean() });

const filterSchema = z.object({
  status: z.enum(STATUSES).nullable().catch(null),
  role: z.enum(MEMBERS).nullable().catch(null),
  section: z
    .string()
    .regex(/^[^\0]+$/)
    .nullable()
    .catch(null),
});

/** The roster is the instructors'. Assistants see who is in the course. */
const seesRoster = ({ role }: CourseOfActor) => role === "instructor";

async function countPeople(course: CourseOfActor) {
  const groups = await sql.rows(groupRow)`
    SELECT count(*)::int AS count, role, section, statuses, "seatId" IS NOT NULL AS seated, email IS NOT NULL AS "hasEmail"
    FROM ${LINES}
    WHERE "courseId" = ${course.id}::uuid AND (${seesRoster(course)} OR "userId" IS NOT NULL)
    GROUP BY 2, 3, 4, 5, 6`;
  const count = (counts: (group: z.infer<typeof groupRow>) => boolean) =>
    groups.reduce((sum, group) => sum + (counts(group) ? group.count : 0), 0);
  return {
    everyone: count(() => true),
    statuses: STATUSES.map((status) => ({
      status,
      count: count(({ statuses }) => statuses.includes(status)),
    })),
    students: count(({ role, statuses }) => role === "student" && statuses.includes("joined")),
    staff: count(({ role, statuses }) => role !== "student" && statuses.includes("joined")),
    seats: count(({ seated }) => seated),
    seatsTaken: count(({ seated, statuses }) => seated && statuses.includes("joined")),
    seatsOpen: count(({ statuses }) => statuses.includes("notJoined")),
    unmailed: count(({ hasEmail, statuses }) => hasEmail && statuses.at(-1) === "notJoined"),
    sections: [...new Set(groups.flatMap(({ section }) => section ?? []))].sort(compareNames),
  };
}

/** A page of the list, and how the whole of it stands. */
export async function listPeople(actor: Actor, courseId: string, query: ListQuery = {}) {
  const course = await requireCourse(actor, courseId, STAFF);
  const filter = filterSchema.parse(query);
  const { status, role, section } = filter;
  const sort = sorting(PEOPLE_ORDERS, query.sort);
  const { rows, ...paged } = await readPage(
    query.page,
    ({ limit, offset }) => sql.rows(lineRow)`
      SELECT *, count(*) OVER ()::int AS count FROM ${LINES}
      WHERE "courseId" = ${course.id}::uuid AND (${seesRoster(course)} OR "userId" IS NOT NULL)
        AND (${status}::text IS NULL OR ${status}::text = ANY(statuses))
        AND (${role}::text IS NULL OR role = ${role}::text)
        AND (${section}::text IS NULL OR section = ${section}::text)
        AND has_words(
          concat_ws(' ', name, CASE WHEN NOT simulated THEN email END, "externalId", "seatName", "seatEmail"),
          ${searchWords(query.search)}::text[])
      ORDER BY ${orderBy(ORDERS, sort)}, "nameKey" COLLATE "C", "userId", "seatId" LIMIT ${limit} OFFSET ${offset}`,
  );
  const people = rows.map(({ count: _count, statuses, ...line }) => ({
    ...line,
    status: statuses.at(-1) ?? "joined",
    revision: revisionOfMember(line),
  }));
  return { course, filter, sort, people, ...paged, totals: await countPeople(course) };
}

export type Directory = Awaited<ReturnType<typeof listPeople>>;
export type Line = Directory["people"][number];
