import * as z from "zod";
import { ACTOR_FIELDS } from "../../access/actor.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { rateLimit } from "../../platform/rate-limit.ts";
import { parseInput, refuse, textField } from "../../platform/refusal.ts";
import { passwordsAllowed } from "../../platform/sign-in-settings.ts";
import { emailSchema } from "./email.ts";
import { hashPassword, passwordSchema, requirePasswords } from "./passwords.ts";

export const nameSchema = textField(1, 100, "refusal.name");

const accountSchema = z.object({ name: nameSchema, email: emailSchema, password: passwordSchema });

/** Roomy enough for a whole lecture hall behind one campus address. */
const signUps = rateLimit("sign-up", 2000, 60);

export async function prepareAccount(input: unknown) {
  if (!passwordsAllowed()) return parseInput(accountSchema.omit({ password: true }), input);
  const { password, ...person } = parseInput(accountSchema, input);
  return { ...person, passwordHash: await hashPassword(password) };
}

export async function insertAccount(
  tx: Transaction,
  account: Awaited<ReturnType<typeof prepareAccount>> & {
    isAdministrator?: boolean;
    mayCreateCourses?: boolean;
  },
) {
  const [user] = await tx.user.createManyAndReturn({
    data: [account],
    skipDuplicates: true,
    select: ACTOR_FIELDS,
  });
  if (!user) throw refuse("conflict", "refusal.emailTaken");
  return user;
}

/** A new account can do nothing until it joins a course or the administrator lets it create one. */
export async function registerAccount(input: unknown, clientAddress: string) {
  requirePasswords();
  await signUps.spend(clientAddress);
  return insertAccount(db(), await prepareAccount(input));
}
