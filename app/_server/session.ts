import "server-only";
import { encode } from "next-auth/jwt";
import { cookies, headers } from "next/headers";
import { cache } from "react";
import { signedIn } from "@/lib/access/actor.ts";
import { findSessionActor } from "@/lib/access/session.ts";
import { privateCookie, sealing } from "./cookies.ts";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

export const currentActor = cache(async () =>
  findSessionActor((await cookies()).toString(), await headers()),
);

/** Sets the cookie that next-auth would, for someone who has proved who they are by a launch or a one-time link. */
export async function startSession({ id, sessionVersion }: { id: string; sessionVersion: number }) {
  const cookie = await privateCookie("authjs.session-token", SESSION_SECONDS, "__Secure-");
  const token = { sub: id, sessionVersion };
  const value = await encode({ token, maxAge: SESSION_SECONDS, ...sealing(cookie.name) });
  (await cookies()).set({ ...cookie, value });
}

export const requireActor = async () => signedIn(await currentActor());
