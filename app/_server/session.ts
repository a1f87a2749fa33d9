import "server-only";
import { encode } from "next-auth/jwt";
import { cookies, headers } from "next/headers";
import { cache } from "react";
import { signedIn, type Actor } from "@/lib/access/actor.ts";
import { SESSION_SECONDS, actorOf, findSessionActor, readSession } from "@/lib/access/session.ts";
import { inPageShare } from "@/lib/access/shares.ts";
import { privateCookie, sealing } from "./cookies.ts";

export const currentSession = async () => readSession((await cookies()).toString(), await headers());

export const currentActor = cache(async () =>
  findSessionActor((await cookies()).toString(), await headers()),
);

/** Sets the cookie that next-auth would, for someone who has proved who they are in some other way than its form. */
export async function startSession({ id, sessionVersion }: { id: string; sessionVersion: number }) {
  const cookie = await privateCookie("authjs.session-token", SESSION_SECONDS, "__Secure-");
  // Each launch from an LMS comes here. One sign-out must end the cookies of them all.
  const present = await currentSession();
  const sid = (await actorOf(present))?.id === id ? present?.sid : undefined;
  const token = { sub: id, sessionVersion, sid };
  const value = await encode({ token, maxAge: SESSION_SECONDS, ...sealing(cookie.name) });
  (await cookies()).set({ ...cookie, value });
}

export const requireActor = async () => signedIn(await currentActor());

/** Runs a page or an action for whoever is signed in, within their share of the database's connections. */
export async function asActor<Result>(work: (actor: Actor) => Promise<Result>): Promise<Result> {
  const actor = await requireActor();
  return inPageShare(actor.id, () => work(actor));
}
