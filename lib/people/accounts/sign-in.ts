import * as z from "zod";
import { db } from "../../platform/database/client.ts";
import { rateLimit } from "../../platform/rate-limit.ts";
import { refuse } from "../../platform/refusal.ts";
import { emailSchema } from "./email.ts";
import { passwordMatches, requirePasswords } from "./passwords.ts";

const credentialsSchema = z.object({ email: emailSchema, password: z.string().max(200) });

// Per account and address together: a class behind one address shares no limit, and a stranger elsewhere locks nobody out.
const wrongPasswords = rateLimit("sign-in", 10, 15);

export async function verifyCredentials(input: unknown, clientAddress: string) {
  requirePasswords();
  const credentials = credentialsSchema.safeParse(input).data;
  if (!credentials) throw refuse("forbidden", "refusal.credentials");
  const subject = `${clientAddress} ${credentials.email}`;
  await wrongPasswords.spend(subject);
  const user = await db().user.findUnique({ where: { email: credentials.email } });
  if (!(await passwordMatches(user?.passwordHash, credentials.password)) || !user) {
    throw refuse("forbidden", "refusal.credentials");
  }
  await wrongPasswords.refund(subject);
  return { id: user.id, sessionVersion: user.sessionVersion };
}
