import * as z from "zod";
import { ACTOR_FIELDS } from "../../access/actor.ts";
import { say } from "../../language/catalogue.ts";
import { isLocale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { repeat } from "../../platform/background.ts";
import { db } from "../../platform/database/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { isAboutRecipient, isMailConfigured, mailedUrl, withMailer, type Mail } from "../../platform/mail.ts";
import { Refusal } from "../../platform/refusal.ts";
import { examInProgress } from "../attempts/exam-lock.ts";
import { ownPosition } from "../questions/dealing.ts";
import { requireAssignment } from "../terms/access.ts";
import { marksAreDue, plusMinutes } from "../terms/terms.ts";

/*
 * A reply sets its appeal's `mailAt`, in its own transaction, and this sends it. It is not a job, which would be given up
 * within a minute, where a mail server can be away for hours.
 */

const PAUSE_MS = 5000;
const RETRY_MINUTES = 10;
const GIVE_UP_MINUTES = 3 * 24 * 60;

const takenRow = z.object({ id: z.string(), repliedAt: z.date() });

/** Putting off its next try keeps other processes from it, and brings it back if this one dies. */
async function takeNext(now: Date) {
  const [taken] = await sql.rows(takenRow)`
    UPDATE "Appeal" SET "mailAt" = ${plusMinutes(now, RETRY_MINUTES)}
    WHERE id = (SELECT id FROM "Appeal" WHERE "mailAt" <= ${now} ORDER BY "mailAt" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id, "repliedAt"`;
  return taken;
}

/** None for a student who can no longer open the assignment. A reply may tell a mark, so it is quoted only if they may see that now. */
async function mailAbout(id: string, now: Date): Promise<Mail | undefined> {
  const appeal = await db().appeal.findUnique({
    where: { id },
    include: {
      variant: {
        select: { number: true, question: true, attempt: { include: { user: { select: ACTOR_FIELDS } } } },
      },
    },
  });
  if (!appeal) return undefined;
  const { number, question, attempt } = appeal.variant;
  const assignment = await requireAssignment(attempt.user, attempt.assignmentId, ["student"]).catch(
    (error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
    },
  );
  if (!assignment) return undefined;
  const mayRead = marksAreDue(assignment.terms, attempt, now) && !(await examInProgress(attempt.user, now));
  const position = ownPosition(question, attempt);
  const values = {
    name: attempt.user.name,
    title: assignment.title,
    course: assignment.course.title,
    position,
    link: mailedUrl(`/assignments/${assignment.id}/questions/${position}?problem=${number}`),
  };
  const { text } = createSpeaker(isLocale(appeal.locale) ? appeal.locale : "en");
  const body = mayRead
    ? say("appeals.mailBody", { ...values, reply: appeal.reply ?? "", outcome: appeal.outcome ?? "other" })
    : say("appeals.mailBodyHeld", values);
  return { to: attempt.user.email, subject: text(say("appeals.mailSubject", values)), text: text(body) };
}

/** Mails the replies that are due, until the server fails. One that it refuses for good is not tried again. */
export async function mailReplies(clock = () => new Date(), signal?: AbortSignal): Promise<void> {
  while (isMailConfigured() && !signal?.aborted) {
    const now = clock();
    const taken = await takeNext(now);
    if (!taken) return;
    const mail = now < plusMinutes(taken.repliedAt, GIVE_UP_MINUTES) && (await mailAbout(taken.id, now));
    let mailedAt: Date | undefined;
    try {
      if (mail) {
        await withMailer((send) => send(mail));
        mailedAt = now;
      }
    } catch (error) {
      log.warn({ err: error, appeal: taken.id }, "a reply could not be mailed");
      if (!isAboutRecipient(error)) return;
    }
    await db().appeal.updateMany({ where: { id: taken.id }, data: { mailAt: null, mailedAt } });
  }
}

/** Every app process may run one. Returns what stops it. */
export const startReplyMailer = () =>
  repeat("mailing replies", PAUSE_MS, (signal) => mailReplies(undefined, signal));
