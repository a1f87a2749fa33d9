import { decodeJwt } from "jose";
import { parseInput } from "../../platform/refusal.ts";
import { personIn, subjectSchema, type Arrival } from "./identities.ts";

/** next-auth has verified both. Providers differ in which of the two carries the name and the email. */
export function arrivalFrom(
  { issuer, name: source }: { readonly issuer: string; readonly name: string },
  idToken: string,
  userInfo: Readonly<Record<string, unknown>>,
): Arrival {
  const claims = decodeJwt(idToken);
  const subject = parseInput(subjectSchema, claims.sub);
  const person = personIn({ ...claims, ...userInfo }, subject);
  const emailVerified = [claims, userInfo].some(
    ({ email, email_verified }) =>
      email_verified === true && personIn({ email }, subject).email === person.email,
  );
  return { issuer, subject, source, ...person, emailVerified };
}
