import { requireAdministrator, type Actor } from "../../access/actor.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { asId, found } from "../../platform/refusal.ts";

const FIELDS = {
  id: true,
  name: true,
  email: true,
  createdAt: true,
  isAdministrator: true,
  mayCreateCourses: true,
  identities: { select: { issuer: true, subject: true, createdAt: true } },
} as const;

/** Asks for no actor: the caller has checked, or is the command line. */
export function findPerson(where: { id: string } | { email: string }, tx: Transaction = db()) {
  return tx.user.findFirst({ where: { ...where, simulated: false }, select: FIELDS });
}

export type Person = NonNullable<Awaited<ReturnType<typeof findPerson>>>;

export async function requirePerson(actor: Actor, userId: string): Promise<Person> {
  requireAdministrator(actor);
  return found(await findPerson({ id: asId(userId) }));
}

/* Filters on the rows that are about a person without referring to their account. */

export const launchesOf = ({ identities }: Person) => ({
  OR: identities.map(({ issuer, subject }) => ({ subject, platform: { issuer } })),
});

export const membershipsOf = ({ id, identities }: Person) => ({
  OR: [
    { seat: { userId: id } },
    ...identities.map(({ issuer, subject }) => ({ subject, context: { platform: { issuer } } })),
  ],
});

/** Includes unclaimed seats with their email. Anyone can type an email, so this is for the administrator only. */
export const seatsOf = (person: Person) => ({
  OR: [
    { userId: person.id },
    { userId: null, email: person.email },
    { userId: null, ltiMembers: { some: membershipsOf(person) } },
  ],
});
