import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { byName } from "../../access/name-order.ts";
import { inOrderOf } from "../../access/read-page.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db } from "../../platform/database/client.ts";
import type { RosterSeat } from "../../platform/database/generated/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { isMailConfigured, mailedUrl, withMailer } from "../../platform/mail.ts";
import { asId, found, notFound, refuse } from "../../platform/refusal.ts";
import { newLink } from "../accounts/one-time-links.ts";

/** One press mails for this long. What is left is still marked as not invited, and goes with the next. */
const MAILING_MS = 15_000;

async function openSeats(actor: Actor, courseId: string, seatId?: string) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const where = { courseId: course.id, userId: null, ...(seatId !== undefined && { id: asId(seatId) }) };
  const seats = await db().rosterSeat.findMany({ where });
  if (seatId !== undefined && seats.length === 0) throw notFound();
  return { course, seats: seats.sort(byName) };
}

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
const idRow = z.object({ id: z.string() });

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

/** An SMTP error about one address, as against one about the server or the connection. */
const isAboutRecipient = (error: unknown) =>
  error instanceof Error && "command" in error && error.command === "RCPT TO";

/** Mails those who have not been mailed yet, or one person again. */
export async function mailInvitations(actor: Actor, courseId: string, locale: Locale, seatId?: string) {
  const { course, seats } = await openSeats(actor, courseId, seatId);
  if (!isMailConfigured()) throw notFound();
  const waiting = seats.flatMap((seat) =>
    seat.email && (seatId || !seat.invitedAt) ? [{ ...seat, email: seat.email }] : [],
  );
  const { text } = createSpeaker(locale);
  const deadline = Date.now() + MAILING_MS;
  const sent: string[] = [];
  const bounced: string[] = [];

  await withMailer(async (send) => {
    for (const { id, name, email } of waiting) {
      if (Date.now() > deadline) return;
      const { token, row } = newLink("invitation", { seatId: id });
      await db().oneTimeLink.create({ data: row });
      const values = {
        name,
        course: course.title,
        sender: actor.name,
        link: mailedUrl(`/invitation/${token}`),
      };
      try {
        await send({
          to: email,
          subject: text(say("mail.invitationSubject", values)),
          text: text(say("mail.invitationBody", values)),
        });
      } catch (error) {
        log.warn({ err: error }, "an invitation could not be mailed");
        if (!isAboutRecipient(error)) throw refuse("unavailable", "roster.mailFailed", { sent: sent.length });
        bounced.push(email);
        continue;
      }
      await db().rosterSeat.updateMany({ where: { id }, data: { invitedAt: new Date() } });
      sent.push(email);
    }
  });
  return { sent: sent.length, bounced, left: waiting.length - sent.length - bounced.length };
}
