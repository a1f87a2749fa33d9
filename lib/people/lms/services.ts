import { randomUUID } from "node:crypto";
import * as z from "zod";
import type { LtiPlatform } from "../../platform/database/generated/client.ts";
import { codeOf } from "../../platform/startup-error.ts";
import { signAsTool } from "./keys.ts";

const TIMEOUT_MS = 15_000;

/** The LMS did not do what was asked. The message is technical, and may be shown to the instructor. */
export class LmsFailure extends Error {
  constructor(
    message: string,
    /** Set when it was a service that answered, and not the token endpoint. */
    readonly status?: number,
  ) {
    super(message);
    this.name = "LmsFailure";
  }
}

function jsonOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Where OAuth, Canvas and Moodle each put their reason. */
const reasonSchema = z.union([
  z.object({ error: z.string() }).transform(({ error }) => error),
  z.object({ errors: z.object({ message: z.string() }) }).transform(({ errors }) => errors.message),
  z.object({ reason: z.string() }).transform(({ reason }) => reason),
]);

async function exchange(url: string, init: RequestInit) {
  const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(init.signal ? [init.signal] : [])]);
  try {
    // A redirect could lead anywhere, so it counts as a failure.
    const response = await fetch(url, { ...init, signal, redirect: "manual", cache: "no-store" });
    return { response, body: jsonOrNothing(await response.text()) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new LmsFailure(codeOf(error.cause) ?? error.name);
  }
}

function describe({ status, statusText }: Response, body: unknown): string {
  const reason = reasonSchema.safeParse(body).data ?? statusText;
  return `HTTP ${status} ${reason}`.slice(0, 200).replace(/\p{C}/gu, " ").trim();
}

async function accessToken({ clientId, tokenUrl }: LtiPlatform, scope: string, signal?: AbortSignal) {
  const { response, body } = await exchange(tokenUrl, {
    method: "POST",
    signal,
    body: new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: await signAsTool({ iss: clientId, sub: clientId, aud: tokenUrl, jti: randomUUID() }),
      scope,
    }),
  });
  const token = z.object({ access_token: z.string() }).safeParse(body).data?.access_token;
  if (!response.ok || !token) throw new LmsFailure(`OAuth: ${describe(response, body)}`);
  return token;
}

/** Gets an access token for one of the LMS's services, and gives the function that calls it. */
export async function openService(platform: LtiPlatform, scope: string, signal?: AbortSignal) {
  const authorization = `Bearer ${await accessToken(platform, scope, signal)}`;
  /** Posts `sent`, or without it gets. */
  return async (url: string, mediaType: string, sent?: object) => {
    const { response, body } = await exchange(url, {
      signal,
      headers: { authorization, [sent ? "content-type" : "accept"]: mediaType },
      ...(sent && { method: "POST", body: JSON.stringify(sent) }),
    });
    if (!response.ok) throw new LmsFailure(describe(response, body), response.status);
    return { body, headers: response.headers };
  };
}
