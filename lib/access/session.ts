import { hash } from "node:crypto";
import { createLRU } from "lru.min";
import { getToken } from "next-auth/jwt";
import * as z from "zod";
import { sql } from "../platform/database/sql.ts";
import { clientAddress, publicUrl, type RequestHeaders } from "../platform/http/request.ts";
import { findActor, type Actor } from "./actor.ts";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** A session is named by the `jti` of its first cookie. A renewed cookie has another, and hands the first on as `sid`. */
const sessionSchema = z
  .object({
    sub: z.uuid(),
    sessionVersion: z.int(),
    exp: z.number(),
    jti: z.uuid(),
    sid: z.uuid().optional(),
  })
  .transform(({ jti, sid = jti, ...claims }) => ({ ...claims, sid }));

export type Session = z.infer<typeof sessionSchema>;

export const sessionIn = (token: unknown) => sessionSchema.safeParse(token).data;

/** Decrypting costs as much as the rest of an autosave. Only what a cookie says is kept, never what its holder may do. */
const decrypted = createLRU<string, Session>({ max: 20_000 });

/** Reads next-auth's cookie directly: its `auth()` would also encrypt a new one on every request. */
export async function readSession(cookie: string, headers: RequestHeaders): Promise<Session | undefined> {
  const secureCookie = publicUrl(headers).startsWith("https:");
  const key = hash("sha256", `${secureCookie} ${cookie}`);
  const session =
    decrypted.get(key) ??
    sessionIn(
      await getToken({ req: { headers: { cookie } }, secret: process.env.AUTH_SECRET, secureCookie }),
    );
  if (!session || session.exp * 1000 <= Date.now()) return undefined;
  decrypted.set(key, session);
  return session;
}

export const actorOf = async (session: Session | undefined): Promise<Actor | null> =>
  session ? findActor(session.sub, session.sessionVersion, session.sid) : null;

export async function findSessionActor(cookie: string, headers: RequestHeaders): Promise<Actor | null> {
  const session = await readSession(cookie, headers);
  const actor = await actorOf(session);
  if (!session || !actor) return null;
  const agent = headers.get("user-agent")?.slice(0, 300) ?? "";
  return { ...actor, device: { id: session.sid, address: clientAddress(headers), agent } };
}

/** Every copy of its cookie stops working. The person's other devices stay signed in. */
export async function endSession(session: Session | undefined, now = new Date()): Promise<void> {
  if (!session) return;
  // A copy may have been renewed a moment ago.
  const expiresAt = new Date(now.getTime() + (SESSION_SECONDS + 3600) * 1000);
  await sql.run`DELETE FROM "EndedSession" WHERE "expiresAt" < ${now}::timestamptz`;
  await sql.run`
    INSERT INTO "EndedSession" (id, "userId", "expiresAt")
    SELECT ${session.sid}::uuid, id, ${expiresAt}::timestamptz FROM "User" WHERE id = ${session.sub}::uuid
    ON CONFLICT DO NOTHING`;
}
