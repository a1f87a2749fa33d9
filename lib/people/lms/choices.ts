import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, whereActorIs } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { asId, found, parseInput } from "../../platform/refusal.ts";
import { claimSeatIfFree } from "../rosters/seats.ts";
import { matchesByEmail } from "./matching.ts";
import { AT_ONCE } from "./schedule.ts";

/* What an instructor decides about a course of the LMS. */

export async function requireContext(actor: Actor, contextId: string) {
  const where = { id: asId(contextId), course: whereActorIs(actor, INSTRUCTORS) };
  return found(await db().ltiContext.findFirst({ where, include: { platform: true } }));
}

const compareAtOnce = (contextId: string) =>
  db().ltiLink.updateMany({ where: { contextId }, data: { checkAt: AT_ONCE } });

const choicesSchema = z.object({ zeroForMissing: z.boolean().optional(), autoSync: z.boolean().optional() });

/** What is left out stays as it is. */
export async function changeChoices(actor: Actor, contextId: string, input: unknown): Promise<void> {
  const { id } = await requireContext(actor, contextId);
  const { zeroForMissing, autoSync } = parseInput(choicesSchema, input);
  const syncing = autoSync === undefined ? {} : { syncAt: autoSync ? AT_ONCE : null, syncFailing: false };
  await db().ltiContext.updateMany({ where: { id }, data: { zeroForMissing, ...syncing } });
  if (zeroForMissing !== undefined) await compareAtOnce(id);
}

/** On the instructor's word that an account with the email that the LMS lists is that student's. */
export async function connectByEmail(actor: Actor, contextId: string): Promise<void> {
  const { id, courseId } = await requireContext(actor, contextId);
  for (const { seatId, userId } of await matchesByEmail({ id, courseId }))
    await claimSeatIfFree({ id: seatId, courseId }, userId);
  await compareAtOnce(id);
}
