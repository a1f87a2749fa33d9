import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { say } from "../../language/catalogue.ts";
import { LOCALES, type Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db } from "../../platform/database/client.ts";
import { fragment, idRow, inTransaction, sql } from "../../platform/database/sql.ts";
import { startJob } from "../../platform/jobs/jobs.ts";
import { jobKind } from "../../platform/jobs/kind.ts";
import { log } from "../../platform/log.ts";
import { isAboutRecipient, isMailConfigured, mailedUrl, withMailer, type Mail } from "../../platform/mail.ts";
import { asId, notFound, refuse } from "../../platform/refusal.ts";
import { newLink } from "../accounts/one-time-links.ts";

const UNMAILED = fragment`"invitedAt" IS NULL AND bounced IS DISTINCT FROM email`;

const seatRow = z.object({ name: z.string(), email: z.string() });

interface Mailing {
  readonly send: (mail: Mail) => Promise<unknown>;
  readonly locale: Locale;
  readonly course: string;
  readonly sender: string;
  /** Also to someone who has been mailed before. */
  readonly again: boolean;
}

/** The seat stays locked until its mail is noted, so two instructors who press at once do not both send it. */
function mailSeat(id: string, { send, locale, again, ...names }: Mailing) {
  return inTransaction(async (sql) => {
    const [seat] = await sql.rows(seatRow)`
      SELECT name, email FROM "RosterSeat"
      WHERE id = ${id}::uuid AND "userId" IS NULL AND email IS NOT NULL AND (${again} OR ${UNMAILED})
      FOR NO KEY UPDATE SKIP LOCKED`;
    if (!seat) return "skipped";
    const { token, row } = newLink("invitation", { seatId: id });
    // Outside this transaction, so that the link works even if the mail goes out and is never noted.
    await db().oneTimeLink.create({ data: row });
    const values = { ...names, name: seat.name, link: mailedUrl(`/invitation/${token}`) };
    const { text } = createSpeaker(locale);
    try {
      await send({
        to: seat.email,
        subject: text(say("mail.invitationSubject", values)),
        text: text(say("mail.invitationBody", values)),
      });
    } catch (error) {
      log.warn({ err: error }, "an invitation could not be mailed");
      if (!isAboutRecipient(error)) return "failed";
      await sql.run`UPDATE "RosterSeat" SET bounced = email WHERE id = ${id}::uuid`;
      return "bounced";
    }
    await sql.run`UPDATE "RosterSeat" SET "invitedAt" = now(), bounced = NULL WHERE id = ${id}::uuid`;
    return "sent";
  });
}

const resultSchema = z.object({ sent: z.int(), bounced: z.int() });

/** Mails those who have not been mailed yet, or one person again. After a restart it goes on with those who are left. */
export const INVITATION_MAIL = jobKind({
  name: "invitation-mail",
  input: z.object({ courseId: z.uuid(), locale: z.enum(LOCALES), seatId: z.uuid().optional() }),
  result: resultSchema,
  async work(owner, { courseId, locale, seatId }, run) {
    const course = await requireCourse(owner, courseId, INSTRUCTORS);
    const seats = await sql.rows(idRow)`
      SELECT id FROM "RosterSeat" WHERE "courseId" = ${course.id}::uuid AND "userId" IS NULL AND email IS NOT NULL
        AND ${seatId ? fragment`id = ${seatId}::uuid` : UNMAILED}
      ORDER BY "nameKey" COLLATE "C", id`;
    const tally = { sent: 0, bounced: 0, skipped: 0 };
    await withMailer(async (send) => {
      const mailing = { send, locale, course: course.title, sender: owner.name, again: seatId !== undefined };
      for (const [done, { id }] of seats.entries()) {
        await run.progress(done, seats.length);
        const outcome = await mailSeat(id, mailing);
        if (outcome === "failed") throw refuse("unavailable", "roster.mailFailed", { sent: tally.sent });
        tally[outcome]++;
      }
    });
    return { sent: tally.sent, bounced: tally.bounced };
  },
});

/** Gives the job's id. */
export async function startMailing(actor: Actor, courseId: string, locale: Locale, seatId?: string) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  if (!isMailConfigured()) throw notFound();
  if (seatId !== undefined) {
    const where = { id: asId(seatId), courseId: course.id, userId: null };
    if ((await db().rosterSeat.count({ where })) === 0) throw notFound();
  }
  return startJob(INVITATION_MAIL, actor, seatId ?? course.id, { courseId: course.id, locale, seatId });
}
