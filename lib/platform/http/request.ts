/** Both are set by the server on every request, whatever the client sent. */
export const CLIENT_HEADER = "x-interleave-client";
export const PATH_HEADER = "x-interleave-path";

export type RequestHeaders = Pick<Headers, "get">;

/** The client's network address. */
export function clientAddress(headers: RequestHeaders): string {
  return headers.get(CLIENT_HEADER) ?? "unknown";
}

/**
 * The site's address with no trailing slash: INTERLEAVE_URL, or else the one this request was sent to.
 * The client chooses the latter, so show it only to that client, and never put it in an email.
 */
export function publicUrl(headers: RequestHeaders): string {
  const host = headers.get("x-forwarded-host") ?? headers.get("host") ?? "localhost";
  return process.env.INTERLEAVE_URL || `${headers.get("x-forwarded-proto") ?? "http"}://${host}`;
}

const HERE = "http://here.invalid";

/** A path on this site to go on to. Anything that would lead elsewhere becomes the home page. */
export function localPath(raw: unknown): string {
  const url = typeof raw === "string" && raw.startsWith("/") ? URL.parse(raw, HERE) : null;
  if (url?.origin !== HERE || url.pathname.startsWith("//")) return "/";
  url.searchParams.delete("_rsc");
  return url.pathname + url.search;
}
