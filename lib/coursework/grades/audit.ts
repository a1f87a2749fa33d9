import type { Actor } from "../../access/actor.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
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
  const entry = await tx.auditEntry.create({
    data: {
      courseId,
      assignmentId: id,
      title,
      actorId: actor.id,
      event: asJson(storedEvent(event)),
    },
  });
  // Prisma would hold the thread while it wrote out a whole class.
  if (students.length > 0)
    await sqlWithin(tx).run`
      INSERT INTO "AuditStudent" ("entryId", "userId", before, after)
      SELECT ${entry.id}::uuid, "userId", before, after
      FROM json_populate_recordset(NULL::"AuditStudent", ${JSON.stringify(students)}::text::json)`;
}
