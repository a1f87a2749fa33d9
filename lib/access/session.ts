import { hash } from "node:crypto";
import { createLRU } from "lru.min";
import { getToken } from "next-auth/jwt";
import * as z from "zod";
import { publicUrl, type RequestHeaders } from "../platform/http/request.ts";
import { findActor, type Actor } from "./actor.ts";

const claimsSchema = z.object({ sub: z.uuid(), sessionVersion: z.int(), exp: z.number() });

/** Decrypting costs as much as the rest of an autosave. Only what a cookie says is kept, never what its holder may do. */
const decrypted = createLRU<string, z.infer<typeof claimsSchema>>({ max: 20_000 });

/** Reads next-auth's cookie directly: its `auth()` would also encrypt a new one on every request. */
export async function findSessionActor(cookie: string, headers: RequestHeaders): Promise<Actor | null> {
  const secureCookie = publicUrl(headers).startsWith("https:");
  const key = hash("sha256", `${secureCookie} ${cookie}`);
  const claims =
    decrypted.get(key) ??
    claimsSchema.safeParse(
      await getToken({ req: { headers: { cookie } }, secret: process.env.AUTH_SECRET, secureCookie }),
    ).data;
  if (!claims || claims.exp * 1000 <= Date.now()) return null;
  decrypted.set(key, claims);
  return findActor(claims.sub, claims.sessionVersion);
}
