import Negotiator from "negotiator";
import { isLocale, LOCALES, type Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { log } from "../log.ts";
import { Refusal, REFUSAL_STATUS, refuse } from "../refusal.ts";
import { codeOf } from "../startup-error.ts";
import type { RequestHeaders } from "./request.ts";

/* What every JSON route does alike, whether Next serves it or `direct-routes.ts` does. */

export const LANGUAGE_COOKIE = "language";
export const PRIVATE = { "cache-control": "no-store" };
const MOST_KILOBYTES = 256;

/** The reader's own choice, or else their browser's. */
export function chooseLocale(chosen: string | undefined, headers: RequestHeaders): Locale {
  if (isLocale(chosen)) return chosen;
  const accepted = { "accept-language": headers.get("accept-language") ?? "" };
  const preferred = new Negotiator({ headers: accepted }).language([...LOCALES]);
  return isLocale(preferred) ? preferred : "en";
}

/** A browser always names the page that a write comes from. A script names none, and has no stolen cookie to ride on. */
export function refuseCrossSite(method: string, headers: RequestHeaders): void {
  const origin = headers.get("origin");
  if (method === "GET" || origin === null) return;
  if (URL.parse(origin)?.host !== headers.get("x-forwarded-host"))
    throw refuse("forbidden", "refusal.crossSite");
}

/** Stops reading at the limit, whatever length the request claims. */
export async function readLimited(
  body: AsyncIterable<Uint8Array> | undefined,
  kilobytes = MOST_KILOBYTES,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > kilobytes * 1000) throw refuse("too-large", "refusal.tooLarge", { kilobytes });
      chunks.push(chunk);
    }
  } catch (error) {
    // A tab closed in mid-request is no fault of ours, and must not fill the log with errors.
    throw codeOf(error) === "ECONNRESET" ? refuse("unavailable", "refusal.unavailable") : error;
  }
  return Buffer.concat(chunks);
}

export function jsonIn(text: string | Buffer | undefined): unknown {
  try {
    return JSON.parse(typeof text === "string" ? text : new TextDecoder().decode(text));
  } catch {
    throw refuse("invalid", "refusal.notJson");
  }
}

/** Anything but a refusal is a fault of ours: it is logged, and the person is told only to try again. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  log.error({ err: error }, "a request failed");
  return refuse("unavailable", "refusal.unavailable");
}

export function errorReply(error: unknown, locale: Locale) {
  const { code, reason } = asRefusal(error);
  return {
    status: REFUSAL_STATUS[code],
    body: { error: { code, message: createSpeaker(locale).text(reason) } },
  };
}
