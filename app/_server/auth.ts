import "server-only";
import NextAuth, { CredentialsSignin, type Account, type NextAuthConfig, type Profile } from "next-auth";
import type { JWT } from "next-auth/jwt";
import Credentials from "next-auth/providers/credentials";
import { cookies, headers } from "next/headers";
import { SESSION_SECONDS, actorOf, endSession, sessionIn } from "@/lib/access/session.ts";
import { verifyCredentials } from "@/lib/people/accounts/sign-in.ts";
import { admitSingleSignOn, findOwner } from "@/lib/people/identities/identities.ts";
import { arrivalFrom } from "@/lib/people/identities/single-sign-on.ts";
import { clientAddress } from "@/lib/platform/http/request.ts";
import { log } from "@/lib/platform/log.ts";
import { Refusal, found, refuse } from "@/lib/platform/refusal.ts";
import { singleSignOn } from "@/lib/platform/sign-in-settings.ts";
import { holdArrival } from "./arrival.ts";
import { currentActor, currentSession, startSession } from "./session.ts";

declare module "next-auth" {
  interface User {
    sessionVersion: number;
  }
}

const OIDC = "oidc";

function providers(): NextAuthConfig["providers"] {
  const password = Credentials({
    authorize: (credentials, request) =>
      verifyCredentials(credentials, clientAddress(request.headers)).catch((error: unknown) => {
        throw error instanceof Refusal ? new CredentialsSignin() : error;
      }),
  });
  const settings = singleSignOn();
  if (!settings) return [password];
  // `idToken: false` still demands and checks the ID token, and then asks for the user's details as well.
  return [
    password,
    { ...settings, id: OIDC, type: "oidc", checks: ["pkce", "state", "nonce"], idToken: false },
  ];
}

const arrivalOf = ({ id_token }: Account, profile: Profile = {}) =>
  arrivalFrom(found(singleSignOn()), found(id_token), profile);

/** Where the person was going, which next-auth keeps while they are at the provider. */
async function destination(): Promise<string> {
  const kept = (await cookies()).getAll().find(({ name }) => name.endsWith("authjs.callback-url"));
  const url = URL.parse(kept?.value ?? "");
  return url ? url.pathname + url.search : "/";
}

/** Anyone with a cookie can have next-auth renew it, which must neither revive its session nor rename it. */
async function renewed(token: JWT): Promise<JWT | null> {
  const session = sessionIn(token);
  return (await actorOf(session)) && { ...token, sid: session?.sid };
}

const auth = NextAuth(() => ({
  // The token holds only who, and which session; see lib/access/session.ts.
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: providers(),
  callbacks: {
    async signIn({ account, profile }) {
      if (account?.provider !== OIDC) return true;
      const arrival = arrivalOf(account, profile);
      if (await admitSingleSignOn(arrival, await currentActor())) return true;
      return holdArrival(arrival, await destination());
    },
    async jwt({ token, user, account, profile }) {
      if (!user) return renewed(token);
      const owner = account?.provider === OIDC ? await findOwner(arrivalOf(account, profile)) : user;
      return owner && { sub: owner.id, sessionVersion: owner.sessionVersion };
    },
  },
  events: { signOut: (message) => endSession("token" in message ? sessionIn(message.token) : undefined) },
  logger: {
    error(error) {
      // next-auth wraps what went wrong at the provider.
      const { err = error } = (error.cause ?? {}) as { err?: unknown };
      if (!(error instanceof CredentialsSignin)) log.error({ err }, "signing in failed");
    },
  },
}));

export const { handlers } = auth;

export async function signOut(): Promise<void> {
  // next-auth's own event would hide a failure, and the person would believe that the session had ended.
  await endSession(await currentSession());
  await auth.signOut({ redirect: false });
}

/** Not through next-auth, which would build a request to itself: a whole class signs in at once. */
export async function signInWithPassword(email: unknown, password: unknown): Promise<void> {
  await startSession(await verifyCredentials({ email, password }, clientAddress(await headers())));
}

/** The provider's page, from which the person comes back to `next`. */
export async function singleSignOnUrl(next: string): Promise<string> {
  const { name } = found(singleSignOn());
  const url: unknown = await auth.signIn(OIDC, { redirect: false, redirectTo: next }).catch(() => null);
  // When the provider cannot be reached, next-auth logs why and gives the address of its own error page.
  if (typeof url === "string" && URL.parse(url)?.searchParams.has("client_id")) return url;
  throw refuse("unavailable", "singleSignOn.unreachable", { name });
}
