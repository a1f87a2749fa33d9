import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from "jose";
import type { LtiPlatform } from "../../platform/database/generated/client.ts";
import { log } from "../../platform/log.ts";
import { Refusal, refuse } from "../../platform/refusal.ts";
import { ALGORITHM } from "./keys.ts";
import { CLAIM } from "./vocabulary.ts";

const keySets = new Map<string, JWTVerifyGetKey>();

/** The library caches the LMS's keys, and fetches them again when a token names one that it lacks. */
function keysAt(url: string): JWTVerifyGetKey {
  const keys = keySets.get(url) ?? createRemoteJWKSet(new URL(url), { timeoutDuration: 10_000 });
  keySets.set(url, keys);
  return async (header, token) => {
    try {
      return await keys(header, token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey) throw error;
      log.warn({ err: error }, "an LMS's keys could not be read");
      throw refuse("unavailable", "lmsRefusal.keys");
    }
  };
}

function explain(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (!(error instanceof errors.JWTClaimValidationFailed || error instanceof errors.JWTExpired)) {
    return refuse("forbidden", "lmsRefusal.signature");
  }
  if (error.claim === "iss") return refuse("forbidden", "lmsRefusal.issuer");
  return refuse("forbidden", error.claim === "aud" ? "lmsRefusal.audience" : "lmsRefusal.expiry");
}

/** Checks the signature, issuer, audience, expiry, nonce and deployment. */
export async function verifyToken(platform: LtiPlatform, token: string, nonce: string): Promise<JWTPayload> {
  const { payload } = await jwtVerify(token, keysAt(platform.keysUrl), {
    algorithms: [ALGORITHM],
    issuer: platform.issuer,
    audience: platform.clientId,
    requiredClaims: ["exp"],
    maxTokenAge: "1 hour",
    clockTolerance: "1 minute",
  }).catch((error: unknown) => {
    throw explain(error);
  });
  const parties = [payload.aud, payload.azp ?? []].flat();
  if (parties.some((party) => party !== platform.clientId)) throw refuse("forbidden", "lmsRefusal.audience");
  if (payload.nonce !== nonce) throw refuse("forbidden", "lmsRefusal.nonce");
  if (!platform.deploymentIds.some((id) => id === payload[CLAIM.deployment])) {
    throw refuse("forbidden", "lmsRefusal.deployment");
  }
  return payload;
}
