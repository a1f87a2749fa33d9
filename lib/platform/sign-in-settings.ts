import * as z from "zod";

type Environment = Readonly<Record<string, string | undefined>>;

/** The identity provider, if there is one. `readConfiguration` has checked these at the start. */
export function singleSignOn(env: Environment = process.env) {
  const issuer = env.INTERLEAVE_OIDC_ISSUER?.trim();
  if (!issuer) return undefined;
  return {
    issuer,
    clientId: env.INTERLEAVE_OIDC_CLIENT_ID?.trim(),
    clientSecret: env.INTERLEAVE_OIDC_CLIENT_SECRET?.trim(),
    name: env.INTERLEAVE_OIDC_NAME?.trim() || new URL(issuer).host,
  };
}

const onOrOff = z.stringbool();

export function passwordsAllowed(env: Environment = process.env): boolean {
  return onOrOff.parse(env.INTERLEAVE_PASSWORDS?.trim() || "on");
}
