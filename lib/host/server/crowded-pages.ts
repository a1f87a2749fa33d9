import type { IncomingMessage } from "node:http";
import { passTurnstile } from "../../platform/turnstile.ts";
import { isFromItself } from "./forwarding.ts";
import type { Handler } from "./listener.ts";

/** What a class asks for on its way in and out. Nothing here is judged by a deadline, or lies under a running clock. */
const CROWDED = /^(POST \/sign-in|GET \/(sign-in|assignments\/[^/?]+)?)(\?|$)/;

/** The page after a redirect belongs to a request that has waited already. */
export const canWait = (request: IncomingMessage) =>
  CROWDED.test(`${request.method} ${request.url}`) && !isFromItself(request);

export function withCrowdBehindSaves(next: Handler): Handler {
  return async (request, response) => {
    if (canWait(request)) await passTurnstile();
    if (!response.destroyed) await next(request, response);
  };
}
