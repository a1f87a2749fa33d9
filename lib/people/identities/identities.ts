import * as z from "zod";
import { requireAdministrator, type Actor } from "../../access/actor.ts";
import { db } from "../../platform/database/client.ts";
import { lockName } from "../../platform/database/locks.ts";
import { asId, refuse } from "../../platform/refusal.ts";
import { passwordsAllowed, singleSignOn } from "../../platform/sign-in-settings.ts";
import { emailSchema, standInEmail } from "../accounts/email.ts";
import { claimSeatsOfVerifiedEmail } from "../rosters/seats.ts";

/** Someone whom an identity provider or an LMS has just vouched for. */
export const arrivalSchema = z.object({
  issuer: z.string(),
  subject: z.string(),
  /** What they may have been stored under before. */
  formerSubject: z.string().optional(),
  /** What the issuer is called here. */
  source: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  emailVerified: z.boolean(),
});
export type Arrival = z.infer<typeof arrivalSchema>;

export const subjectSchema = z.string().regex(/^\P{C}{1,255}$/u);

const words = z
  .string()
  .transform((text) => text.replace(/[\p{Cc}\p{Cs}\s]+/gu, " ").trim())
  .catch("");
const personSchema = z.object({
  name: words,
  given_name: words,
  family_name: words,
  email: emailSchema.nullable().catch(null),
});

/** A name and an email from OpenID's standard claims, any of which may be withheld. */
export function personIn(claims: object, subject: string) {
  const { name, given_name, family_name, email } = personSchema.parse(claims);
  const known = name || `${given_name} ${family_name}`.trim() || email || subject;
  return { name: known.slice(0, 100).replace(/\p{Cs}/u, ""), email };
}

const SESSION_FIELDS = { id: true, sessionVersion: true } as const;

export function findOwner({ issuer, subject }: Pick<Arrival, "issuer" | "subject">) {
  return db().user.findFirst({
    where: { identities: { some: { issuer, subject } } },
    select: SESSION_FIELDS,
  });
}

async function isEmailTaken({ email }: Arrival): Promise<boolean> {
  return email !== null && (await db().user.count({ where: { email } })) > 0;
}

async function claimSeats(userId: string, { email, emailVerified }: Arrival): Promise<void> {
  if (email && emailVerified) await claimSeatsOfVerifiedEmail(userId, email);
}

/** A new account. If its email is withheld or is another account's, it gets one that can receive no mail. */
export async function createAccountFor(arrival: Arrival) {
  const { issuer, subject, name, email } = arrival;
  const user = await db().$transaction(async (tx) => {
    // A double click must make one account.
    await lockName(tx, `${issuer} ${subject}`);
    const known = await tx.identity.findFirst({ where: { issuer, subject } });
    if (known) return tx.user.findUniqueOrThrow({ where: { id: known.userId }, select: SESSION_FIELDS });
    const [named] = await tx.user.createManyAndReturn({
      data: email ? [{ name, email }] : [],
      skipDuplicates: true,
      select: SESSION_FIELDS,
    });
    const standIn = { name, email: standInEmail() };
    const made = named ?? (await tx.user.create({ data: standIn, select: SESSION_FIELDS }));
    await tx.identity.create({ data: { issuer, subject, userId: made.id } });
    return made;
  });
  await claimSeats(user.id, arrival);
  return user;
}

/** The only way into an existing account: its owner is signed in to it, and has just arrived as well. */
export async function connectIdentity(actor: Actor, arrival: Arrival): Promise<void> {
  const { issuer, subject, source } = arrival;
  await db().identity.createMany({ data: { issuer, subject, userId: actor.id }, skipDuplicates: true });
  if ((await findOwner(arrival))?.id !== actor.id) throw refuse("conflict", "connect.other", { source });
  await claimSeats(actor.id, arrival);
}

/** Whose session a single sign-on starts. Null when the person must first say which account is theirs. */
export async function admitSingleSignOn(arrival: Arrival, signedIn: Actor | null) {
  const { issuer, subject, formerSubject } = arrival;
  if (formerSubject && !(await findOwner(arrival)))
    await db().identity.updateMany({ where: { issuer, subject: formerSubject }, data: { subject } });
  const owner = await findOwner(arrival);
  if (owner) await claimSeats(owner.id, arrival);
  if (owner || signedIn || (await isEmailTaken(arrival))) return owner;
  return createAccountFor(arrival);
}

/** The ways into an account. The caller checks who is asking. */
export async function signInMethodsOf(userId: string) {
  const { passwordHash, identities } = await db().user.findUniqueOrThrow({
    where: { id: userId },
    select: { passwordHash: true, identities: { orderBy: { createdAt: "asc" } } },
  });
  const platforms = await db().ltiPlatform.findMany({ select: { issuer: true, name: true } });
  const issuers = [singleSignOn(), ...platforms];
  return {
    hasPassword: passwordHash !== null,
    identities: identities.map(({ issuer }) => ({
      issuer,
      source: issuers.find((known) => known?.issuer === issuer)?.name ?? issuer,
    })),
  };
}

/** How the holder of the account that has this arrival's email can show it, if there is such an account. */
export async function waysToProve({ issuer: arrivedBy, email }: Arrival) {
  const holder = email && (await db().user.findUnique({ where: { email }, select: { id: true } }));
  if (!holder) return null;
  const { hasPassword, identities } = await signInMethodsOf(holder.id);
  const others = identities.filter(({ issuer }) => issuer !== arrivedBy);
  const provider = singleSignOn()?.issuer;
  const platforms = await db().ltiPlatform.findMany({
    where: { issuer: { in: others.map(({ issuer }) => issuer) } },
    distinct: "issuer",
    select: { name: true },
  });
  return {
    bySigningIn: (hasPassword && passwordsAllowed()) || others.some(({ issuer }) => issuer === provider),
    byLaunchFrom: platforms.map(({ name }) => name),
  };
}

/** Whether this is the account that the arrival was asked to prove, and the two can still be connected. */
export async function isAwaitedBy({ issuer, email }: Arrival, id: string): Promise<boolean> {
  return (
    email !== null && (await db().user.count({ where: { id, email, identities: { none: { issuer } } } })) > 0
  );
}

/** For the administrator alone: a student who could do this could start an exam again under a new account. */
export async function disconnectIdentity(actor: Actor, userId: string, issuer: string): Promise<void> {
  requireAdministrator(actor);
  const id = asId(userId);
  await db().$transaction([
    db().user.updateMany({ where: { id }, data: { sessionVersion: { increment: 1 } } }),
    // A seat that the LMS gave them would go on leading their grades there.
    db().rosterSeat.updateMany({
      where: { userId: id, ltiMembers: { some: { context: { platform: { issuer } } } } },
      data: { userId: null },
    }),
    db().identity.deleteMany({ where: { userId: id, issuer } }),
    // Whoever they turn out to be in that LMS has not been sent these.
    db().ltiScore.deleteMany({ where: { userId: id, link: { context: { platform: { issuer } } } } }),
  ]);
}
