import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { FRAMED_PATH, REGISTERED_PATH } from "../../browser/framed-path.ts";
import { PATH_HEADER } from "../../platform/http/request.ts";

function contentSecurityPolicy(nonce: string, framed: boolean): string {
  // React rebuilds server stack traces with eval while developing.
  const development = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${development}`,
    // Graphs and charts are placed with style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    `frame-ancestors ${framed ? "*" : "'none'"}`,
  ].join("; ");
}

export function nonceIn(policy: unknown): string {
  const nonce = /'nonce-([^']+)'/.exec(String(policy))?.[1];
  if (!nonce) throw new Error("The security policy has no nonce");
  return nonce;
}

/** Done here and not in a Next proxy, which would cost every request a second pass through the framework. */
export function secure(request: IncomingMessage, response: ServerResponse): void {
  const framed = [FRAMED_PATH, REGISTERED_PATH].includes(request.url?.split("?")[0] ?? "");
  const policy = contentSecurityPolicy(randomBytes(16).toString("base64"), framed);
  // Next reads the nonce from the request and puts it on its own scripts.
  request.headers["content-security-policy"] = policy;
  request.headers[PATH_HEADER] = request.url;
  response.setHeader("content-security-policy", policy);
  response.setHeader("x-content-type-options", "nosniff");
  // One-time links are secrets in the address.
  response.setHeader("referrer-policy", "same-origin");
}
