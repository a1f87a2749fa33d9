import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { inOrderOf } from "../../access/lists.ts";
import { db } from "../../platform/database/client.ts";
import type { RosterSeat } from "../../platform/database/generated/client.ts";
import { idRow, sql } from "../../platform/database/sql.ts";
import { asId, found } from "../../platform/refusal.ts";
import { newLink } from "../accounts/one-time-links.ts";

async function linkTo(seats: readonly RosterSeat[]) {
  const links = seats.map((seat) => ({ seat, ...newLink("invitation", { seatId: seat.id }) }));
  await db().oneTimeLink.createMany({ data: links.map(({ row }) => row) });
  return links.map(({ seat, token }) => ({ ...seat, path: `/invitation/${token}` }));
}

/** The path of a personal link to an unclaimed seat. Earlier links go on working until the seat is claimed. */
export async function issueInvitation(actor: Actor, courseId: string, seatId: string): Promise<string> {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const where = { id: asId(seatId), courseId: course.id, userId: null };
  const [invitation] = await linkTo(await db().rosterSeat.findMany({ where }));
  return found(invitation).path;
}

const SEATS_AT_A_TIME = 100;

async function* invitationsTo(courseId: string) {
  const open = await sql.rows(idRow)`
    SELECT id FROM "RosterSeat" WHERE "courseId" = ${courseId}::uuid AND "userId" IS NULL
    ORDER BY "nameKey" COLLATE "C", id`;
  for (let from = 0; from < open.length; from += SEATS_AT_A_TIME) {
    const batch = open.slice(from, from + SEATS_AT_A_TIME);
    const where = { id: { in: batch.map(({ id }) => id) }, userId: null };
    yield* await linkTo(inOrderOf(batch, await db().rosterSeat.findMany({ where })));
  }
}

/** A link for each unclaimed seat, in name order. They are made as they are read, a few at a time. */
export async function issueInvitations(actor: Actor, courseId: string) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  return { course, invitations: invitationsTo(course.id) };
}
