import type { Transaction } from "./client.ts";
import { sqlWithin, verbatim } from "./sql.ts";

/* Each makes transactions take turns, and is held until its transaction ends. */

/** Weaker than `FOR UPDATE`, so that others can still insert rows that refer to this one. */
async function lockRow(tx: Transaction, table: string, id: string): Promise<void> {
  await sqlWithin(tx).run`SELECT 1 FROM "${verbatim(table)}" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
}

export const lockAssignment = (tx: Transaction, id: string) => lockRow(tx, "Assignment", id);
export const lockCourse = (tx: Transaction, id: string) => lockRow(tx, "Course", id);
export const lockUser = (tx: Transaction, id: string) => lockRow(tx, "User", id);

/** For what has no row to lock, or none yet. */
export async function lockName(tx: Transaction, name: string): Promise<void> {
  await sqlWithin(tx).run`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
