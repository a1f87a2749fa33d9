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
import { sql } from "../../platform/database/sql.ts";
import { loadAppeals } from "./appeal-lists.ts";

/** `open` is both of the states that have no reply, and `replied` all three that have one. */
export const STATE_FILTERS = ["open", "waiting", "reviewing", "replied", "accepted", "declined"] as const;
export const APPEAL_ORDERS = ["wait", "date", "name"] as const;

const ORDERS = {
  // Whoever has waited longest comes first, then the answered ones, newest first.
  wait: [
    `p.reply IS NOT NULL`,
    `coalesce(-extract(epoch FROM p."repliedAt"), extract(epoch FROM p."madeAt"))`,
  ],
  date: [`p."madeAt"`],
  name: [`u."nameKey" COLLATE "C"`],
};

const filterSchema = z.object({
  state: z.enum(STATE_FILTERS).nullable().catch(null),
  owner: z.uuid().nullable().catch(null),
  assignment: z.uuid().nullable().catch(null),
});

/** A page of a course's appeals, for its staff. */
export async function readAppealQueue(actor: Actor, courseId: string, query: ListQuery = {}) {
  const course = await requireCourse(actor, courseId, STAFF);
  const filter = filterSchema.parse(query);
  const { state, owner, assignment } = filter;
  const sort = sorting(APPEAL_ORDERS, query.sort);
  const { rows, ...paged } = await readPage(
    query.page,
    ({ limit, offset }) => sql.rows(countedIdRow)`
      SELECT p.id, count(*) OVER ()::int AS count
      FROM "Appeal" p
      JOIN "Variant" v ON v.id = p."variantId"
      JOIN "Attempt" a ON a.id = v."attemptId"
      JOIN "Assignment" t ON t.id = a."assignmentId"
      JOIN "User" u ON u.id = a."userId"
      LEFT JOIN "Enrolment" staff ON staff."courseId" = t."courseId" AND staff."userId" = p."ownerId"
        AND staff.role <> 'student' AND staff."removedAt" IS NULL
      WHERE t."courseId" = ${course.id}::uuid
        AND t.id = coalesce(${assignment}::uuid, t.id)
        AND (${owner}::uuid IS NULL OR p."ownerId" = ${owner}::uuid)
        AND has_words(u.name || ' ' || u.email, ${searchWords(query.search)}::text[])
        AND (${state}::text IS NULL OR ${state}::text = ANY(CASE
          WHEN p.reply IS NOT NULL THEN ARRAY['replied', p.outcome::text]
          WHEN staff."userId" IS NULL THEN ARRAY['open', 'waiting']
          ELSE ARRAY['open', 'reviewing'] END))
      ORDER BY ${orderBy(ORDERS, sort)}, p.id LIMIT ${limit} OFFSET ${offset}`,
  );
  return {
    course,
    filter,
    sort,
    ...paged,
    appeals: inOrderOf(rows, await loadAppeals({ id: { in: rows.map(({ id }) => id) } })),
    assignments: await db().assignment.findMany({
      where: { courseId: course.id, attempts: { some: {} } },
      orderBy: { dueAt: "asc" },
      select: { id: true, title: true },
    }),
  };
}
