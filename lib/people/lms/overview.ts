import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse, whereActorIs } from "../../access/courses.ts";
import { paging } from "../../access/lists.ts";
import { refreshSummaries } from "../../coursework/grades/summaries.ts";
import { db } from "../../platform/database/client.ts";
import { fragment, sql } from "../../platform/database/sql.ts";
import { asId, found, notFound } from "../../platform/refusal.ts";
import { matchesByEmail } from "./matching.ts";
import { AT_ONCE } from "./schedule.ts";
import {
  LINK_DETAILS,
  countScoreStates,
  isGone,
  listScoreStates,
  type DetailedLink,
} from "./score-states.ts";

/** The one long list that is open: a link's students, or by its context's id, those who have left. */
interface Shown {
  readonly list?: string;
  readonly page?: string;
}

const nameInLms = ({ title, assignment }: DetailedLink) => title || assignment.title;

async function describeLinks(contextId: string, shown: Shown) {
  const links = await db().ltiLink.findMany({
    where: { contextId },
    orderBy: [{ assignment: { dueAt: "asc" } }, { id: "asc" }],
    include: LINK_DETAILS,
  });
  const described = [];
  for (const link of links) {
    const { id, assignment, lineItemUrl, problem, failingSince, unreadable } = link;
    const counts = lineItemUrl ? await countScoreStates(link) : null;
    const pages = paging(counts?.reduce((sum, { count }) => sum + count, 0) ?? 0, shown.page);
    const title = nameInLms(link);
    const twins = links.filter((other) => other.assignmentId === assignment.id && nameInLms(other) === title);
    const inLms = { title, number: twins.length > 1 ? twins.indexOf(link) + 1 : null, id: link.lmsId };
    described.push({
      id,
      assignment,
      inLms,
      problem,
      gone: isGone(problem),
      failingSince,
      unreadable,
      counts,
      scores: counts && shown.list === id ? await listScoreStates(link, pages) : null,
      paging: pages,
    });
  }
  return described;
}

const nameRow = z.object({ name: z.string() });

async function listDeparted(contextId: string, issuer: string, shown: Shown) {
  const departed = fragment`
    SELECT coalesce(seat.name, u.name) AS name FROM "LtiMember" m
    LEFT JOIN "RosterSeat" seat ON seat.id = m."seatId"
    LEFT JOIN "Identity" i ON i.issuer = ${issuer} AND i.subject = m.subject
    LEFT JOIN "User" u ON u.id = i."userId"
    WHERE m."contextId" = ${contextId}::uuid AND m.departed AND coalesce(seat.id, u.id) IS NOT NULL
    ORDER BY coalesce(seat."nameKey", u."nameKey") COLLATE "C", m.subject`;
  const pages = paging(
    await sql.run`SELECT FROM (${departed}) d`,
    shown.list === contextId ? shown.page : "1",
  );
  const rows = await sql.rows(nameRow)`${departed} LIMIT ${pages.limit} OFFSET ${pages.offset}`;
  return { departed: rows.map(({ name }) => name), paging: pages };
}

/** The LMS courses that are tied to this one, with the state of their rosters and of their columns. */
export async function loadLmsOverview(actor: Actor, courseId: string, shown: Shown = {}) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const ties = await db().ltiContext.findMany({
    where: { courseId: course.id },
    orderBy: { id: "asc" },
    include: { platform: true },
  });
  if (ties.length > 0) await refreshSummaries(course.id);
  const contexts = [];
  for (const tie of ties) {
    const { id, title, platform, membersUrl, syncedAt, syncAt, syncFailing, zeroForMissing } = tie;
    contexts.push({
      id,
      title,
      platform: platform.name,
      hasRoster: membersUrl !== null,
      syncedAt,
      syncFailing,
      choices: { autoSync: syncAt !== null, zeroForMissing },
      matches: (await matchesByEmail(tie)).length,
      ...(await listDeparted(id, platform.issuer, shown)),
      links: await describeLinks(id, shown),
    });
  }
  return { course, contexts, anyPlatform: (await db().ltiPlatform.count()) > 0 };
}

/** The assignments whose grades go to an LMS by themselves. The caller has checked who is asking. */
export async function assignmentsPassedBack(courseId: string): Promise<string[]> {
  const assignments = await db().assignment.findMany({
    where: { courseId, ltiLinks: { some: { lineItemUrl: { not: null } } } },
    orderBy: { dueAt: "asc" },
    select: { title: true },
  });
  return assignments.map(({ title }) => title);
}

export type LmsOverview = Awaited<ReturnType<typeof loadLmsOverview>>;

const ownLink = (actor: Actor, linkId: string) => ({
  id: asId(linkId),
  context: { course: whereActorIs(actor, INSTRUCTORS) },
});

/** Sends what is waiting or was refused. With `everything`, it also sends what the LMS has accepted before. */
export async function sendNow(actor: Actor, linkId: string, everything: boolean): Promise<void> {
  const { id } = found(await db().ltiLink.findFirst({ where: ownLink(actor, linkId) }));
  const again = everything ? { OR: [{ accepted: false }, { earned: { not: null } }] } : { accepted: false };
  await db().$transaction([
    db().ltiScore.updateMany({ where: { linkId: id, ...again }, data: { accepted: false, problem: null } }),
    db().ltiLink.updateMany({ where: { id }, data: { checkAt: AT_ONCE } }),
    db().ltiLink.updateMany({ where: { id, readAt: { not: null } }, data: { readAt: AT_ONCE } }),
  ]);
}

/** For a link that was deleted in the LMS. One that still exists comes back with its next launch. */
export async function forgetLink(actor: Actor, linkId: string): Promise<void> {
  const { count } = await db().ltiLink.deleteMany({ where: ownLink(actor, linkId) });
  if (count === 0) throw notFound();
}

/** People and work stay here, and grades already sent stay there. */
export async function untieCourse(actor: Actor, contextId: string): Promise<void> {
  const where = { id: asId(contextId), course: whereActorIs(actor, INSTRUCTORS) };
  const { count } = await db().ltiContext.deleteMany({ where });
  if (count === 0) throw notFound();
}
