import type { IncomingMessage } from "node:http";
import { createLRU } from "lru.min";
import { LANGUAGE_COOKIE } from "../../platform/http/api.ts";
import { localeOf } from "./incoming.ts";
import type { Handler } from "./listener.ts";
import { nonceIn } from "./security.ts";

/* To everyone without a session, the sign-in page differs only by its address, its language and its nonce. */

const KEPT_MS = 60_000;
const COPIED_HEADERS = ["content-type", "cache-control", "vary"];

interface Page {
  readonly headers: Readonly<Record<string, string>>;
  /** Its text, cut at each nonce. */
  readonly pieces: readonly string[];
}

const asksForIt = ({ method, url = "", headers }: IncomingMessage) =>
  method === "GET" &&
  url.split("?")[0] === "/sign-in" &&
  headers.rsc === undefined &&
  headers["cache-control"] !== "no-cache" &&
  !headers.cookie?.includes("session-token");

/** It is sent nothing of the visitor's, so it can hold nothing of theirs. */
async function render(url: string, locale: string): Promise<Page | undefined> {
  const reply = await fetch(url, {
    headers: { cookie: `${LANGUAGE_COOKIE}=${locale}`, "cache-control": "no-cache" },
    redirect: "manual",
  });
  const text = await reply.text();
  if (reply.status !== 200) return undefined;
  return {
    headers: Object.fromEntries([...reply.headers].filter(([name]) => COPIED_HEADERS.includes(name))),
    pieces: text.split(nonceIn(reply.headers.get("content-security-policy"))),
  };
}

/** Has Next render the page once a minute, and not once for each student of a class. */
export function withSignInPage(next: Handler, ownUrl: string): Handler {
  const kept = createLRU<string, { until: number; page: Promise<Page | undefined> }>({ max: 100 });

  function pageAt(url: string, locale: string) {
    const key = `${locale} ${url}`;
    const known = kept.get(key);
    if (known && known.until > Date.now()) return known.page;
    // Next then answers the visitor itself, and reports whatever went wrong.
    const page = render(ownUrl + url, locale).catch(() => undefined);
    kept.set(key, { until: Date.now() + KEPT_MS, page });
    return page;
  }

  return async (request, response) => {
    const page = asksForIt(request) && (await pageAt(request.url ?? "", localeOf(request)));
    if (!page) return next(request, response);
    const nonce = nonceIn(request.headers["content-security-policy"]);
    response.writeHead(200, page.headers).end(page.pieces.join(nonce));
  };
}
