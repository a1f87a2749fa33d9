import type { Actor } from "../../access/actor.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { storedEvent, type AuditEvent } from "./events.ts";
import type { Move } from "./moves.ts";

export interface AuditedAssignment {
  readonly id: string;
  readonly courseId: string;
  readonly title: string;
}

interface Concerned {
  /** The students at whom the change was aimed, whether or not their grade moved. */
  readonly named?: readonly string[];
  readonly moves?: readonly Move[];
}

/** Call it in the transaction that makes the change, so that neither is ever there without the other. */
export async function record(
  tx: Transaction,
  actor: Pick<Actor, "id">,
  { id, courseId, title }: AuditedAssignment,
  event: AuditEvent,
  { named = [], moves = [] }: Concerned = {},
): Promise<void> {
  const moved = new Set(moves.map(({ userId }) => userId));
  const students = [...moves, ...named.filter((userId) => !moved.has(userId)).map((userId) => ({ userId }))];
  await tx.auditEntry.create({
    data: {
      courseId,
      assignmentId: id,
      title,
      actorId: actor.id,
      event: asJson(storedEvent(event)),
      students: { createMany: { data: students } },
    },
  });
}
