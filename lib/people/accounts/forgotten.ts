import * as z from "zod";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db } from "../../platform/database/client.ts";
import { isMailConfigured, mailedUrl, withMailer } from "../../platform/mail.ts";
import { rateLimit } from "../../platform/rate-limit.ts";
import { notFound, parseInput } from "../../platform/refusal.ts";
import { emailSchema } from "./email.ts";
import { issueLink } from "./one-time-links.ts";
import { requirePasswords } from "./passwords.ts";

const byAddress = rateLimit("reset-address", 300, 60);
const byEmail = rateLimit("reset-email", 3, 60);

/** Returns the sending, to be run after the reply, so that neither the reply nor its timing tells who has an account. */
export async function requestPasswordReset(input: unknown, clientAddress: string, locale: Locale) {
  requirePasswords();
  if (!isMailConfigured()) throw notFound();
  const { email } = parseInput(z.object({ email: emailSchema }), input);
  await byAddress.spend(clientAddress);
  await byEmail.spend(email);
  return async (): Promise<void> => {
    // An account without a password signs in through the university, and mail must not open a second door to it.
    const user = await db().user.findFirst({ where: { email, passwordHash: { not: null } } });
    if (!user) return;
    const link = mailedUrl(`/reset/${await issueLink("passwordReset", user.id)}`);
    const { text } = createSpeaker(locale);
    await withMailer((send) =>
      send({
        to: email,
        subject: text(say("mail.resetSubject")),
        text: text(say("mail.resetBody", { link })),
      }),
    );
  };
}
