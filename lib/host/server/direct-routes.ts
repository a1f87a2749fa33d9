import type { IncomingMessage, ServerResponse } from "node:http";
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
import { refuse } from "../../platform/refusal.ts";
import { passTurnstile } from "../../platform/turnstile.ts";
import { castVote, readPoll, readQuizState } from "../../study/quiz/voting.ts";
import { headersOf, localeOf } from "./incoming.ts";
import type { Handler } from "./listener.ts";

interface Arrival {
  readonly body: Buffer;
  /** When the whole request had been read, so that no wait for the database can make it late. */
  readonly at: Date;
  readonly locale: () => Locale;
  readonly isAbandoned: () => boolean;
}

type Route = (actor: Actor, id: string, arrival: Arrival) => Promise<object>;

/** The clock begins after the wait, and never for someone who has stopped waiting. */
const start: Route = async (actor, id, { body, isAbandoned }) => {
  if (isAbandoned()) throw refuse("unavailable", "refusal.unavailable");
  return startWithCode(actor, id, jsonIn(body));
};

/** It counts from its arrival, and stands even if its tab has closed since. */
const finish: Route = (actor, id, { at }) => handIn(actor, id, at);

/** These bring no work of a student's, and cost several saves each. */
const BEHIND_SAVES = [start, finish];

/** A whole class sends these at once, and going through Next would cost more than most of them do themselves. */
export const DIRECT_ROUTES: Readonly<Record<string, Route>> = {
  "POST /api/assignments/[id]/start": start,
  "PUT /api/variants/[id]/draft": (actor, id, { body, at }) => saveDraft(actor, id, jsonIn(body), at),
  "POST /api/variants/[id]/submissions": (actor, id, { body, at }) =>
    submitAnswer(actor, id, jsonIn(body), at),
  "PUT /api/variants/[id]/unsent": (actor, id, { body }) => reportUnsent(actor, id, jsonIn(body)),
  "GET /api/attempts/[id]/drafts": (actor, id) => readExamDrafts(actor, id),
  "GET /api/attempts/[id]/clock": (actor, id) => readExamClock(actor, id),
  "POST /api/attempts/[id]/hand-in": finish,
  "GET /api/quizzes/[id]/state": (actor, id) => readQuizState(actor, id),
  "GET /api/polls/[id]/sheet": (actor, id, { locale }) => readPoll(actor, id, locale()),
  "PUT /api/polls/[id]/vote": (actor, id, { body, at }) => castVote(actor, id, jsonIn(body), at),
};

async function answer(route: Route, id: string, request: IncomingMessage, response: ServerResponse) {
  const headers = headersOf(request);
  const cookie = request.headers.cookie ?? "";
  const locale = () => localeOf(request);
  try {
    refuseCrossSite(request.method ?? "", headers);
    const body = await readLimited(request.iterator({ destroyOnReturn: false }));
    const arrival = { body, at: new Date(), locale, isAbandoned: () => response.destroyed };
    if (BEHIND_SAVES.includes(route)) await passTurnstile();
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
    const [, area, id = "", name] = /^\/api\/(\w+)\/([^/]+)\/([\w-]+)(?:\?|$)/.exec(request.url ?? "") ?? [];
    const route = DIRECT_ROUTES[`${request.method} /api/${area}/[id]/${name}`];
    if (!route) return next(request, response);
    const { status, body } = await answer(route, id, request, response);
    response.writeHead(status, { "content-type": "application/json", ...PRIVATE }).end(JSON.stringify(body));
  };
}
