import type { IncomingMessage } from "node:http";
import type { Locale } from "../../language/locales.ts";
import { chooseLocale, LANGUAGE_COOKIE } from "../../platform/http/api.ts";
import type { RequestHeaders } from "../../platform/http/request.ts";

/* Reading a request that Next has not seen. */

const CHOSEN_LANGUAGE = new RegExp(`(?:^|; )${LANGUAGE_COOKIE}=(\\w+)`);

export const headersOf = (request: IncomingMessage): RequestHeaders => ({
  get: (name) => request.headers[name]?.toString() ?? null,
});

export const localeOf = (request: IncomingMessage): Locale =>
  chooseLocale(CHOSEN_LANGUAGE.exec(request.headers.cookie ?? "")?.[1], headersOf(request));
