import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, whereActorIs } from "../../access/courses.ts";
import { LOCALES, type Locale } from "../../language/locales.ts";
import { db } from "../../platform/database/client.ts";
import { lockName } from "../../platform/database/locks.ts";
import { canBeMailed } from "../../platform/mail.ts";
import { asId, found, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { requireCurrent, type Edit } from "../../platform/revision.ts";
import { withOwnWork } from "../attempts/work.ts";
import type { Standing } from "../terms/policy.ts";
import { revisionOfOwner } from "./appeal-lists.ts";
import { record } from "./audit.ts";

const MOST_ON_A_PROBLEM = 5;

export const OUTCOMES = ["accepted", "declined", "answered"] as const;

const messageSchema = z.object({
  message: textField(1, 2000, "appeals.messageMissing"),
  locale: z.enum(LOCALES).optional(),
});
const ownerSchema = z.object({ owner: z.union([z.literal(""), z.uuid()]).optional() });
const replySchema = z.object({
  reply: textField(1, 2000, "appeals.replyMissing"),
  outcome: z.enum(OUTCOMES).default("answered"),
});

/** Once its mark is known. That may be the nothing that a closed problem earns with no answer. */
export const mayAppeal = ({ marksDue, closedBecause }: Standing, tries: number) =>
  marksDue && (tries > 0 || (closedBecause !== null && closedBecause !== "upcoming"));

/** A student may have one waiting on each problem. */
export function makeAppeal(actor: Actor, variantId: string, input: unknown, now = new Date()): Promise<void> {
  return withOwnWork(actor, variantId, now, async (tx, { id, standing, submissions }) => {
    const { question, appeals } = found(
      await tx.variant.findFirst({
        where: { id, attempt: { preview: false } },
        select: { question: { select: { position: true, assignment: true } }, appeals: true },
      }),
    );
    if (!mayAppeal(standing, submissions.length)) throw refuse("conflict", "appeals.noMarkYet");
    const { message, locale } = parseInput(messageSchema, input);
    if (appeals.some(({ reply }) => reply === null)) throw refuse("conflict", "appeals.oneAtATime");
    if (appeals.length >= MOST_ON_A_PROBLEM) throw refuse("too-many", "appeals.tooMany");
    await tx.appeal.create({ data: { variantId: id, message, locale, madeAt: now } });
    const event = { type: "appeal", position: question.position, comment: message } as const;
    await record(tx, actor, question.assignment, event, { named: [actor.id] });
  });
}

async function requireAppeal(actor: Actor, appealId: string) {
  const { id, locale, variant } = found(
    await db().appeal.findFirst({
      where: {
        id: asId(appealId),
        variant: { attempt: { assignment: { course: whereActorIs(actor, STAFF) } } },
      },
      select: {
        id: true,
        locale: true,
        variant: {
          select: {
            attempt: { include: { user: { select: { email: true } } } },
            question: { select: { position: true, assignment: true } },
          },
        },
      },
    }),
  );
  return {
    id,
    locale,
    ...variant.question,
    studentId: variant.attempt.userId,
    email: variant.attempt.user.email,
  };
}

/** Takes an open appeal, hands it to a colleague or, with an empty `owner`, puts it back. Of two who take it at once, one has it. */
export async function assignAppeal(actor: Actor, appealId: string, edit: Edit): Promise<void> {
  const { id, assignment } = await requireAppeal(actor, appealId);
  const { owner } = parseInput(ownerSchema, edit.changes);
  if (owner === undefined) return;
  const onStaff = { courseId: assignment.courseId, userId: owner, role: { in: STAFF }, removedAt: null };
  if (owner && (await db().enrolment.count({ where: onStaff })) === 0)
    throw refuse("invalid", "appeals.notOnStaff");
  await db().$transaction(async (tx) => {
    await lockName(tx, `appeal ${id}`);
    requireCurrent(edit, revisionOfOwner(found(await tx.appeal.findUnique({ where: { id } }))));
    const { count } = await tx.appeal.updateMany({
      where: { id, reply: null },
      data: { ownerId: owner || null },
    });
    if (count === 0) throw refuse("conflict", "appeals.closed");
  });
}

/**
 * Replying changes no mark, and makes the appeal the replier's. Of two people who reply at once, the second is told so.
 * `locale` is for the mail, where the student's own is not known.
 */
export async function replyToAppeal(
  actor: Actor,
  appealId: string,
  input: unknown,
  locale: Locale = "en",
): Promise<void> {
  const { id, position, assignment, studentId, ...appeal } = await requireAppeal(actor, appealId);
  const { reply, outcome } = parseInput(replySchema, input);
  await db().$transaction(async (tx) => {
    const data = {
      reply,
      repliedAt: new Date(),
      ownerId: actor.id,
      outcome: outcome === "answered" ? null : outcome,
      locale: appeal.locale ?? locale,
      mailAt: canBeMailed(appeal.email) ? new Date() : null,
    };
    const { count } = await tx.appeal.updateMany({ where: { id, reply: null }, data });
    if (count === 0) throw refuse("conflict", "appeals.alreadyAnswered");
    await record(tx, actor, assignment, { type: "reply", position, comment: reply }, { named: [studentId] });
  });
}
