import { refreshSummaries } from "../../coursework/grades/summaries.ts";
import { plusMinutes } from "../../coursework/terms/terms.ts";
import { db } from "../../platform/database/client.ts";
import { isDueForReading, readBack } from "./read-back.ts";
import {
  LINK_DETAILS,
  causeOfRefusal,
  isGone,
  listUnsent,
  type DetailedLink,
  type UnsentScore,
} from "./score-states.ts";
import { LmsFailure, openService, underLineItem } from "./services.ts";
import { SCOPE } from "./vocabulary.ts";

const MEDIA_TYPE = "application/vnd.ims.lis.v1.score+json";
const CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
const REFUSED_REST_MINUTES = 10;
/** A deleted activity can be restored. */
const GONE_REST_MINUTES = 24 * 60;
/** A turn then ends, so that no grade is long out of date when it is sent. */
const TURN_MS = 30_000;
const MOST_IN_A_TURN = 500;

function scoreMessage({ subject, earned, points, zero, sentAt, submittedAt }: UnsentScore, now: Date) {
  const about = { userId: subject, timestamp: now.toISOString().replace("Z", "+00:00") };
  // Canvas would count every changed grade as one more attempt, and keep a grade that is taken back.
  const canvas = { [CANVAS_SUBMISSION]: { new_submission: points > 0 && !zero && !sentAt } };
  if (points === 0)
    return { ...about, ...canvas, activityProgress: "Initialized", gradingProgress: "NotReady" };
  return {
    ...about,
    activityProgress: zero ? "Initialized" : "Completed",
    ...(earned === null
      ? { gradingProgress: "PendingManual" }
      : { gradingProgress: "FullyGraded", scoreGiven: earned, scoreMaximum: points }),
    ...(submittedAt && { submission: { submittedAt: submittedAt.toISOString() } }),
    ...canvas,
  };
}

async function sendScore(linkId: string, score: UnsentScore, post: (message: object) => Promise<unknown>) {
  const { subject, userId, earned, points } = score;
  const key = { linkId, subject };
  const trying = { userId, earned, points, triedAt: new Date(), accepted: false, problem: null };
  await db().ltiScore.upsert({
    where: { linkId_subject: key },
    create: { ...key, ...trying },
    update: trying,
  });
  const outcome = await post(scoreMessage(score, trying.triedAt)).then(
    () => ({ accepted: true, sentAt: new Date() }),
    (error: unknown) => {
      if (error instanceof LmsFailure && causeOfRefusal(error.message)) return { problem: error.message };
      throw error;
    },
  );
  await db().ltiScore.updateMany({ where: key, data: outcome });
}

/** Says whether it got through them all. */
async function sendAll(
  link: DetailedLink,
  url: string,
  scores: readonly UnsentScore[],
  signal?: AbortSignal,
) {
  if (scores.length === 0) return true;
  const deadline = Date.now() + TURN_MS;
  const call = await openService(link.context.platform, SCOPE.score, signal);
  for (const score of scores) {
    await sendScore(link.id, score, (message) => call(underLineItem(url, "scores"), MEDIA_TYPE, message));
    if (Date.now() > deadline) return false;
  }
  return scores.length < MOST_IN_A_TURN;
}

/** Gives what has become known of the link. */
async function bringIntoLine(link: DetailedLink, url: string, signal?: AbortSignal) {
  await refreshSummaries(link.assignment.courseId, new Date(), signal);
  signal?.throwIfAborted();
  const changed = await listUnsent(link, plusMinutes(new Date(), -REFUSED_REST_MINUTES), MOST_IN_A_TURN);
  if (!(await sendAll(link, url, changed, signal))) return { checkAt: new Date() };
  if (changed.length === 0 && !isDueForReading(link) && !isGone(link.problem)) return {};
  try {
    return (await readBack(link, url, signal)) ? { readAt: new Date(), unreadable: false } : {};
  } catch (error) {
    // An LMS need not share its results, so a 404 tells of the column only if they could be read before.
    const wereShared = changed.length === 0 && link.readAt !== null && !link.unreadable;
    if (!(error instanceof LmsFailure) || (wereShared && isGone(error.message))) throw error;
    return { readAt: new Date(), unreadable: true };
  }
}

/** Brings a link's column into line with the grades that are due. If the LMS fails, it notes that and throws. */
export async function passBack(linkId: string, signal?: AbortSignal): Promise<void> {
  const where = { id: linkId };
  const link = await db().ltiLink.findUnique({ where, include: LINK_DETAILS });
  if (!link?.lineItemUrl) return;
  try {
    const news = await bringIntoLine(link, link.lineItemUrl, signal);
    await db().ltiLink.updateMany({ where, data: { ...news, problem: null, failingSince: null } });
  } catch (error) {
    if (!(error instanceof LmsFailure) || signal?.aborted) throw error;
    const gone = isGone(error.message);
    await db().ltiLink.updateMany({
      where,
      data: {
        problem: error.message,
        failingSince: link.failingSince ?? new Date(),
        ...(gone && { checkAt: plusMinutes(new Date(), GONE_REST_MINUTES) }),
      },
    });
    if (!gone) throw error;
  }
}
