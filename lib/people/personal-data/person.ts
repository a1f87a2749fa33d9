import { REAL_PEOPLE, requireAdministrator, type Actor } from "../../access/actor.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { Prisma } from "../../platform/database/generated/client.ts";
import { asId, found } from "../../platform/refusal.ts";

const FIELDS = {
  id: true,
  name: true,
  email: true,
  formerEmails: true,
  createdAt: true,
  isAdministrator: true,
  mayCreateCourses: true,
  identities: { select: { issuer: true, subject: true, createdAt: true } },
} as const;

/** Asks for no actor: the caller has checked, or is the command line. */
export function findPerson(where: { id: string } | { email: string }, tx: Transaction = db()) {
  return tx.user.findFirst({ where: { ...where, ...REAL_PEOPLE }, select: FIELDS });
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

/** The account's email, its former ones and those of the seats that it claimed, less any that is now another account's. */
async function emailsOf({ id, email, formerEmails }: Person, tx: Transaction): Promise<string[]> {
  const claimed = await tx.rosterSeat.findMany({ where: { userId: id }, select: { email: true } });
  const emails = [email, ...formerEmails, ...claimed.flatMap((seat) => seat.email ?? [])];
  const others = await tx.user.findMany({
    where: { id: { not: id }, email: { in: emails } },
    select: { email: true },
  });
  return emails.filter((known) => !others.some((other) => other.email === known));
}

/** Includes unclaimed seats with an email of theirs. Anyone can type an email, so this is for the administrator only. */
export const seatsOf = async (person: Person, tx: Transaction = db()) => ({
  OR: [
    { userId: person.id },
    { userId: null, email: { in: await emailsOf(person, tx) } },
    { userId: null, ltiMembers: { some: membershipsOf(person) } },
  ],
});

/** A zero may have been sent for them before they had an account. */
export async function scoresOf(members: Prisma.LtiMemberWhereInput, userId: string, tx: Transaction = db()) {
  const found = await tx.ltiMember.findMany({ where: members });
  return {
    OR: [
      { userId },
      ...found.map(({ subject, contextId }) => ({ subject, userId: null, link: { contextId } })),
    ],
  };
}
