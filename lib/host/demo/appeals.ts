import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { standInEmail } from "../../people/accounts/email.ts";

const HOUR_MS = 60 * 60_000;

/** A simulated assistant, and appeals on an assignment that is over: one answered, one in their hands and two waiting. */
export async function storeAppeals(
  tx: Transaction,
  { id, courseId }: { readonly id: string; readonly courseId: string },
  locale: Locale,
  now: Date,
): Promise<void> {
  const { text } = createSpeaker(locale);
  const { id: ownerId } = await tx.user.create({
    data: {
      name: text(say("demo.assistantName")),
      email: standInEmail(),
      simulated: true,
      enrolments: { create: { courseId, role: "assistant" } },
    },
  });
  const hoursAgo = (hours: number) => new Date(now.getTime() - hours * HOUR_MS);
  const answered = {
    ownerId,
    reply: text(say("demo.reply")),
    repliedAt: hoursAgo(60),
    outcome: "declined" as const,
  };
  const appeals = [
    { message: text(say("demo.appeal1")), madeAt: hoursAgo(70), ...answered },
    { message: text(say("demo.appeal2")), madeAt: hoursAgo(46), ownerId },
    { message: text(say("demo.appeal3")), madeAt: hoursAgo(21) },
    { message: text(say("demo.appeal4")), madeAt: hoursAgo(3) },
  ];
  const lostMarks = await tx.variant.findMany({
    where: {
      attempt: { assignmentId: id },
      submissions: { some: {}, every: { mark: { score: { lt: 1 } } } },
    },
    distinct: "attemptId",
    orderBy: { createdAt: "asc" },
    select: { id: true },
  });
  await tx.appeal.createMany({
    data: appeals.flatMap((appeal, index) => {
      const variant = lostMarks[index];
      return variant ? [{ ...appeal, variantId: variant.id, locale }] : [];
    }),
  });
}
