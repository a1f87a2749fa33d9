import type { IncomingMessage } from "node:http";
import { signedIn, type Actor } from "../../access/actor.ts";
import { findSessionActor } from "../../access/session.ts";
import { saveDraft } from "../../coursework/attempts/drafts.ts";
import { handIn, readExamClock, readExamDrafts } from "../../coursework/attempts/sitting.ts";
import { startWithCode } from "../../coursework/attempts/start.ts";
import { submitAnswer } from "../../coursework/attempts/submit.ts";
import { inWorkShare } from "../../access/shares.ts";
import { reportUnsent } from "../../coursework/attempts/unsent.ts";
import type { Locale } from "../../language/locales.ts";
import { errorReply, jsonIn, PRIVATE, readLimited, refuseCrossSite } from "../../platform/http/api.ts";
import { passTurnstile } from "../../platform/turnstile.ts";
import { castVote, readPoll, readQuizState } from "../../study/quiz/voting.ts";
import { headersOf, localeOf } from "./incoming.ts";
import type { Handler } from "./listener.ts";

interface Arrival {
  readonly body: Buffer;
  /** When the whole request had been read, so that no wait for the database can make it late. */
  readonly at: Date;
  readonly locale: () => Locale;
}

type Route = (actor: Actor, id: string, arrival: Arrival) => Promise<object>;

/** A whole class sends these at once, and going through Next would cost more than most of them do themselves. */
export const DIRECT_ROUTES: Readonly<Record<string, Route>> = {
  "POST /api/assignments/[id]/start": (actor, id, { body }) => startWithCode(actor, id, jsonIn(body)),
  "PUT /api/variants/[id]/draft": (actor, id, { body, at }) => saveDraft(actor, id, jsonIn(body), at),
  "POST /api/variants/[id]/submissions": (actor, id, { body, at }) =>
    submitAnswer(actor, id, jsonIn(body), at),
  "PUT /api/variants/[id]/unsent": (actor, id, { body }) => reportUnsent(actor, id, jsonIn(body)),
  "GET /api/attempts/[id]/drafts": (actor, id) => readExamDrafts(actor, id),
  "GET /api/attempts/[id]/clock": (actor, id) => readExamClock(actor, id),
  "POST /api/attempts/[id]/hand-in": (actor, id) => handIn(actor, id),
  "GET /api/quizzes/[id]/state": (actor, id) => readQuizState(actor, id),
  "GET /api/polls/[id]/sheet": (actor, id, { locale }) => readPoll(actor, id, locale()),
  "PUT /api/polls/[id]/vote": (actor, id, { body, at }) => castVote(actor, id, jsonIn(body), at),
};

/** These bring no work of a student's, and cost several saves each. */
const CAN_WAIT = ["start", "hand-in"];

async function answer(route: Route, id: string, request: IncomingMessage) {
  const headers = headersOf(request);
  const cookie = request.headers.cookie ?? "";
  const locale = () => localeOf(request);
  try {
    refuseCrossSite(request.method ?? "", headers);
    const body = await readLimited(request.iterator({ destroyOnReturn: false }));
    const arrival = { body, at: new Date(), locale };
    const actor = signedIn(await findSessionActor(cookie, headers));
    return { status: 200, body: await inWorkShare(actor.id, () => route(actor, id, arrival)) };
  } catch (error) {
    // Whatever is left of a refused body must not hold up the connection's next request.
    request.resume();
    return errorReply(error, locale());
  }
}

export function withDirectRoutes(next: Handler): Handler {
  return async (request, response) => {
    const [, area, id = "", name = ""] =
      /^\/api\/(\w+)\/([^/]+)\/([\w-]+)(?:\?|$)/.exec(request.url ?? "") ?? [];
    const route = DIRECT_ROUTES[`${request.method} /api/${area}/[id]/${name}`];
    if (!route) return next(request, response);
    if (CAN_WAIT.includes(name)) await passTurnstile();
    // No clock may start for someone who has stopped waiting. A hand-in stands, even if its tab is closed.
    if (name === "start" && response.destroyed) return;
    const { status, body } = await answer(route, id, request);
    response.writeHead(status, { "content-type": "application/json", ...PRIVATE }).end(JSON.stringify(body));
  };
}
