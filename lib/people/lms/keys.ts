import { createPrivateKey, createPublicKey } from "node:crypto";
import {
  SignJWT,
  calculateJwkThumbprint,
  exportJWK,
  exportPKCS8,
  generateKeyPair,
  type JWTPayload,
} from "jose";
import { db } from "../../platform/database/client.ts";

export const ALGORITHM = "RS256";
const ONLY = { id: 1 };

/** Made at its first use. Of processes that race to make it, all end up with the one that was stored. */
async function storedKey(): Promise<string> {
  const stored = await db().ltiKey.findUnique({ where: ONLY });
  if (stored) return stored.privatePem;
  const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  await db().ltiKey.createMany({
    data: { ...ONLY, privatePem: await exportPKCS8(privateKey) },
    skipDuplicates: true,
  });
  return storedKey();
}

async function siteKey() {
  const privateKey = createPrivateKey(await storedKey());
  const jwk = await exportJWK(createPublicKey(privateKey));
  return { privateKey, jwk, kid: await calculateJwkThumbprint(jwk) };
}

export async function publicKeys() {
  const { jwk, kid } = await siteKey();
  return { keys: [{ ...jwk, kid, alg: ALGORITHM, use: "sig" }] };
}

export async function signAsTool(claims: JWTPayload): Promise<string> {
  const { privateKey, kid } = await siteKey();
  // An LMS whose clock is a little behind would take the token to be from the future.
  const issuedAt = Math.floor(Date.now() / 1000) - 5;
  return new SignJWT(claims)
    .setProtectedHeader({ alg: ALGORITHM, typ: "JWT", kid })
    .setIssuedAt(issuedAt)
    .setExpirationTime("5 minutes")
    .sign(privateKey);
}
