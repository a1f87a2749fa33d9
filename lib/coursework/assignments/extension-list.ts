import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { sectionsOf } from "../../access/name-order.ts";
import { orderBy, readPage, searchWords, sorting, type ListQuery } from "../../access/lists.ts";
import { db } from "../../platform/database/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { termsFor } from "../terms/terms.ts";
import { requireExtendable, revisionOfExtensions } from "./extensions.ts";

/** More than this are not offered to choose from: they have to be searched for. */
const MOST_OFFERED = 30;

export const EXTENSION_ORDERS = ["name", "newest"] as const;

const ORDERS = {
  // Sections come before students.
  name: [`x."userId" IS NOT NULL`, `coalesce(u."nameKey", name_key(x.section)) COLLATE "C"`],
  // An id begins with the time at which it was made.
  newest: [`rank() OVER (ORDER BY x.id DESC)`],
};

const studentRow = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  count: z.int(),
});

const extensionRow = z.object({
  id: z.string(),
  count: z.int(),
  userId: z.string().nullable(),
  name: z.string().nullable(),
  section: z.string().nullable(),
  ownSection: z.string().nullable(),
  dueAt: z.date().nullable(),
  extraMinutes: z.int(),
});

/** A page of the extensions, each with the terms that it leads to, and those to whom one can be given. A search narrows both. */
export async function listExtensions(actor: Actor, assignmentId: string, query: ListQuery = {}) {
  const assignment = await requireExtendable(actor, assignmentId);
  const { id, courseId } = assignment;
  // Read first, so that a change made meanwhile makes the form stale and is not overwritten.
  const revision = await revisionOfExtensions(db(), id);
  const words = searchWords(query.search);
  const sort = sorting(EXTENSION_ORDERS, query.sort);
  const students = await sql.rows(studentRow)`
    SELECT u.id, u.name, CASE WHEN NOT u.simulated THEN u.email END AS email, count(*) OVER ()::int AS count
    FROM "Enrolment" e JOIN "User" u ON u.id = e."userId"
    WHERE e."courseId" = ${courseId}::uuid AND e.role = 'student' AND e."removedAt" IS NULL
      AND has_words(concat_ws(' ', u.name, CASE WHEN NOT u.simulated THEN u.email END, e."externalId"), ${words}::text[])
    ORDER BY u."nameKey" COLLATE "C", u.id LIMIT ${MOST_OFFERED}`;
  const { rows, ...paged } = await readPage(
    query.page,
    ({ limit, offset }) => sql.rows(extensionRow)`
      SELECT x.id, x."userId", u.name, x.section, e.section AS "ownSection", x."dueAt", x."extraMinutes",
        count(*) OVER ()::int AS count
      FROM "Extension" x
      LEFT JOIN "User" u ON u.id = x."userId"
      LEFT JOIN "Enrolment" e ON e."courseId" = ${courseId}::uuid AND e."userId" = x."userId"
      WHERE x."assignmentId" = ${id}::uuid AND (x."userId" IS NULL
        OR has_words(concat_ws(' ', u.name, CASE WHEN NOT u.simulated THEN u.email END, e."externalId"), ${words}::text[]))
      ORDER BY ${orderBy(ORDERS, sort)}, x.id LIMIT ${limit} OFFSET ${offset}`,
  );
  const ofSections = await db().extension.findMany({ where: { assignmentId: id, userId: null } });
  const extensions = rows.map((row) => {
    const holder = { id: row.userId ?? "", section: row.section ?? row.ownSection };
    const { dueAt, limitMinutes } = termsFor(assignment, [row, ...ofSections], holder);
    return { id: row.id, name: row.name, section: row.section, dueAt, limitMinutes };
  });
  const matches = students[0]?.count ?? 0;
  const where = { courseId, role: "student", removedAt: null } as const;
  const groups = await db().enrolment.groupBy({ by: ["section"], where });
  return {
    assignment,
    students: matches > MOST_OFFERED ? [] : students,
    matches,
    sections: sectionsOf(groups),
    extensions,
    sort,
    ...paged,
    revision,
  };
}

export type ExtensionList = Awaited<ReturnType<typeof listExtensions>>;
