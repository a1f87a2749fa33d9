import { plusMinutes } from "../../coursework/terms/terms.ts";
import { db } from "../../platform/database/client.ts";
import { LINK_DETAILS, readScoreStates, type DetailedLink, type StudentScore } from "./score-states.ts";
import { LmsFailure, openService } from "./services.ts";
import { SCOPE } from "./vocabulary.ts";

const MEDIA_TYPE = "application/vnd.ims.lis.v1.score+json";
const CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
/** These are about one student's grade. Any other failure is about the column or the LMS. */
const REFUSALS = [400, 409, 422];
const REFUSED_REST_MINUTES = 10;
/** A turn then ends, so that no grade is long out of date when it is sent. */
const TURN_MS = 30_000;

/** Moodle's line items end in a query, which must stay last. */
function scoresUrl(lineItemUrl: string): string {
  const url = new URL(lineItemUrl);
  url.pathname = url.pathname.replace(/\/?$/, "/scores");
  return url.href;
}

function scoreMessage({ subject, due, last, submittedAt }: StudentScore, now: Date) {
  const about = { userId: subject, timestamp: now.toISOString().replace("Z", "+00:00") };
  if (due.earned === null) return { ...about, activityProgress: "Initialized", gradingProgress: "NotReady" };
  return {
    ...about,
    activityProgress: "Completed",
    gradingProgress: "FullyGraded",
    scoreGiven: due.earned,
    scoreMaximum: due.points,
    ...(submittedAt && { submission: { submittedAt: submittedAt.toISOString() } }),
    // Canvas would count every changed grade as one more attempt.
    [CANVAS_SUBMISSION]: { new_submission: !last?.sentAt },
  };
}

function needsSending({ subject, state, last }: StudentScore): boolean {
  const rested = last !== undefined && plusMinutes(last.triedAt, REFUSED_REST_MINUTES) < new Date();
  return subject !== undefined && (state === "waiting" || (state === "refused" && rested));
}

async function sendScore(linkId: string, score: StudentScore, post: (message: object) => Promise<unknown>) {
  const key = { linkId, userId: score.userId };
  const trying = { ...score.due, triedAt: new Date(), accepted: false, problem: null };
  await db().ltiScore.upsert({
    where: { linkId_userId: key },
    create: { ...key, ...trying },
    update: trying,
  });
  const outcome = await post(scoreMessage(score, trying.triedAt)).then(
    () => ({ accepted: true, sentAt: new Date() }),
    (error: unknown) => {
      if (error instanceof LmsFailure && REFUSALS.includes(error.status ?? 0))
        return { problem: error.message };
      throw error;
    },
  );
  await db().ltiScore.updateMany({ where: key, data: outcome });
}

/** Says whether it got through them all. */
async function sendChanges(link: DetailedLink, lineItemUrl: string, signal?: AbortSignal): Promise<boolean> {
  const deadline = Date.now() + TURN_MS;
  // The one last tried goes last, so that a grade on which the LMS chokes holds up no other.
  const changed = (await readScoreStates(link))
    .filter(needsSending)
    .toSorted((a, b) => Number(a.last?.triedAt ?? 0) - Number(b.last?.triedAt ?? 0));
  if (changed.length === 0) return true;
  const call = await openService(link.context.platform, SCOPE.score, signal);
  for (const score of changed) {
    await sendScore(link.id, score, (message) => call(scoresUrl(lineItemUrl), MEDIA_TYPE, message));
    if (Date.now() > deadline) return false;
  }
  return true;
}

/** Brings a link's column into line with the grades that are due. If the LMS fails, it notes that and throws. */
export async function passBack(linkId: string, signal?: AbortSignal): Promise<void> {
  const where = { id: linkId };
  const link = await db().ltiLink.findUnique({ where, include: LINK_DETAILS });
  if (!link?.lineItemUrl) return;
  try {
    const finished = await sendChanges(link, link.lineItemUrl, signal);
    const data = { problem: null, failingSince: null, ...(!finished && { checkAt: new Date() }) };
    await db().ltiLink.updateMany({ where, data });
  } catch (error) {
    if (error instanceof LmsFailure && !signal?.aborted) {
      const data = { problem: error.message, failingSince: link.failingSince ?? new Date() };
      await db().ltiLink.updateMany({ where, data });
    }
    throw error;
  }
}
