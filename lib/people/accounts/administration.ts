import { ACTOR_FIELDS, REAL_PEOPLE, requireAdministrator, type Actor } from "../../access/actor.ts";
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
import { asId, found, notFound } from "../../platform/refusal.ts";
import { issueLink } from "./one-time-links.ts";

export const ACCOUNT_ORDERS = ["rights", "name", "newest"] as const;

const ORDERS = {
  rights: [`NOT "isAdministrator"`, `NOT "mayCreateCourses"`],
  name: [`"nameKey" COLLATE "C"`],
  newest: [`now() - "createdAt"`],
};

export async function listAccounts(actor: Actor, search: string, query: ListQuery = {}) {
  requireAdministrator(actor);
  const sort = sorting(ACCOUNT_ORDERS, query.sort);
  const { rows, count, ...paged } = await readPage(
    query.page,
    ({ limit, offset }) => sql.rows(countedIdRow)`
      SELECT id, count(*) OVER ()::int AS count FROM "User"
      WHERE NOT simulated AND NOT erased AND has_words(name || ' ' || email, ${searchWords(search)}::text[])
      ORDER BY ${orderBy(ORDERS, sort)}, "createdAt" DESC, id LIMIT ${limit} OFFSET ${offset}`,
  );
  const where = { id: { in: rows.map(({ id }) => id) } };
  const accounts = inOrderOf(rows, await db().user.findMany({ where, select: ACTOR_FIELDS }));
  return { accounts, total: count, sort, ...paged };
}

export async function allowCourseCreation(actor: Actor, userId: string, allowed: boolean): Promise<void> {
  requireAdministrator(actor);
  const { count } = await db().user.updateMany({
    where: { id: asId(userId), ...REAL_PEOPLE, isAdministrator: false },
    data: { mayCreateCourses: allowed },
  });
  if (count === 0) throw notFound();
}

export async function issuePasswordResetPath(actor: Actor, userId: string): Promise<string> {
  requireAdministrator(actor);
  const user = found(await db().user.findFirst({ where: { id: asId(userId), ...REAL_PEOPLE } }));
  return `/reset/${await issueLink("passwordReset", user.id)}`;
}
