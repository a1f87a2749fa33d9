import type { Actor } from "../../access/actor.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { record } from "../grades/audit.ts";
import type { StudentGrade } from "../grades/class-grades.ts";
import { watchGrades, type Move } from "../grades/moves.ts";
import { examEnd, isUnfinished } from "../terms/terms.ts";

/** Exams in progress gain any time that the terms now give, and never lose any. */
async function extendRunningExams(tx: Transaction, grades: readonly StudentGrade[]): Promise<void> {
  const running = grades.flatMap(({ attempt, terms }) =>
    attempt && isUnfinished(attempt) ? [{ id: attempt.id, endsAt: examEnd(terms, attempt.startedAt) }] : [],
  );
  if (running.length === 0) return;
  await sqlWithin(tx).run`
    UPDATE "Attempt" a SET "endsAt" = due."endsAt"
    FROM json_to_recordset(${JSON.stringify(running)}::json) AS due(id uuid, "endsAt" timestamptz)
    WHERE a.id = due.id AND a."finishedAt" IS NULL AND a."endsAt" < due."endsAt"`;
}

/** Makes a change to an assignment's terms or extensions, and gives the grades that it moved. */
export async function changeTerms(
  tx: Transaction,
  assignment: { readonly id: string; readonly courseId: string },
  change: () => Promise<unknown>,
): Promise<Move[]> {
  const { grades, moves } = await watchGrades(tx, assignment, change);
  await extendRunningExams(tx, grades);
  return moves;
}

/** Makes a change to who is in which section. That gives or takes a section's extensions, so it logs the grades that move. */
export async function changeSections(
  tx: Transaction,
  actor: Pick<Actor, "id">,
  courseId: string,
  change: () => Promise<unknown>,
): Promise<void> {
  const extended = await tx.assignment.findMany({
    where: { courseId, extensions: { some: { userId: null } } },
  });
  const watchedByAll = extended.reduce(
    (inner, assignment) => async () => {
      const moves = await changeTerms(tx, assignment, inner);
      if (moves.length > 0) await record(tx, actor, assignment, { type: "section" }, { moves });
    },
    change,
  );
  await watchedByAll();
}
