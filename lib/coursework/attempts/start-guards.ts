import type { Actor } from "../../access/actor.ts";
import { db } from "../../platform/database/client.ts";
import { rateLimit } from "../../platform/rate-limit.ts";
import { Refusal, found, refuse } from "../../platform/refusal.ts";
import type { AssignmentOfActor } from "../terms/access.ts";
import { isAllowed } from "../terms/networks.ts";
import { noteDevice, readRoom, whyOffNetwork } from "./admission.ts";

/** By student, never by address, which a whole room may share. */
const guesses = rateLimit("start code", 10, 5);

async function requireNetwork(actor: Actor, { id, networks }: AssignmentOfActor, now: Date): Promise<void> {
  if (isAllowed(networks, actor.device?.address ?? "")) return;
  const room = found(await readRoom(actor, id));
  const reason = whyOffNetwork(actor, room);
  if (!reason) return;
  await noteDevice(actor, room, now);
  throw new Refusal("forbidden", reason);
}

async function requireCode(actor: Actor, assignmentId: string, typed: unknown): Promise<void> {
  const guess = typeof typed === "string" ? typed.normalize("NFKC").replace(/[\s\p{Pd}.]/gu, "") : "";
  if (guess === "") throw refuse("invalid", "room.codeMissing");
  const stored = await db().startCode.findUnique({ where: { assignmentId } });
  // A new code gives everyone their guesses back.
  await guesses.spend(`${actor.id} ${assignmentId} ${stored?.code}`);
  if (guess !== stored?.code) throw refuse("forbidden", "room.wrongCode");
}

/** For a student who is about to start. Without a guard it costs no statement. */
export async function passGuards(actor: Actor, assignment: AssignmentOfActor, code: unknown, now: Date) {
  // First, so that nobody outside the room learns whether a code is right.
  await requireNetwork(actor, assignment, now);
  if (assignment.needsStartCode) await requireCode(actor, assignment.id, code);
}
