import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS } from "../../access/courses.ts";
import { idInQuestion } from "../../exercises/asks/ids.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { found, parseInput } from "../../platform/refusal.ts";
import { revisionOf } from "../../platform/revision.ts";
import { rewriteVariants } from "../attempts/rewriting.ts";
import { designOf, authoredIn } from "../questions/plan.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record, type AuditedAssignment } from "./audit.ts";
import { keyOrderSchema, planKeyChange, type KeyOrder } from "./key-change.ts";
import { turnedDown } from "./turned-down.ts";

/* A key that the instructor wrote is their word, so it is the one part of a stored problem that can be corrected. */

/** Each ask that the instructor wrote, with what its key could hold: its options, or the short answers accepted and given. */
export async function listKeys(actor: Actor, assignmentId: string) {
  const { questions } = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const keys = [];
  const asks = questions.flatMap((question) =>
    designOf(question).asks.map((ask, askIndex) => ({ question, ask, askIndex })),
  );
  for (const { question, ask, askIndex } of asks) {
    const { authoring } = kindOf(ask.kind);
    if (!authoring) continue;
    const { prompt, pick, choices, right, typedIn, blanks } = authoring.keyOf(authoredIn(ask));
    const written = choices.map((content) => ({ content, count: undefined }));
    const typed =
      typedIn === undefined
        ? []
        : await turnedDown(
            question.id,
            idInQuestion(askIndex, typedIn),
            authoring.acceptedIn(authoredIn(ask)),
          );
    const revision = revisionOf(right);
    keys.push({
      position: question.position,
      askIndex,
      title: authoring.titleOf(authoredIn(ask)),
      prompt,
      pick,
      right,
      revision,
      takesTyped: typedIn !== undefined,
      choices: blanks ? [] : [...written, ...typed.flat()],
      blanks: blanks && { ...blanks, turnedDown: typed },
    });
  }
  return keys;
}

export type Key = Awaited<ReturnType<typeof listKeys>>[number];

export const lockAttempts = (tx: Transaction, assignmentId: string) =>
  sqlWithin(tx)
    .run`SELECT FROM "Attempt" WHERE "assignmentId" = ${assignmentId}::uuid ORDER BY id FOR UPDATE`;

/** Changes the key for everyone, and no mark. The caller holds the assignment's lock. */
export async function storeKey(
  tx: Transaction,
  actor: Actor,
  assignment: AuditedAssignment,
  position: number,
  order: KeyOrder,
): Promise<void> {
  const question = found(await tx.question.findFirst({ where: { assignmentId: assignment.id, position } }));
  const change = planKeyChange(question, order);
  if (!change) return;
  const { from, to, settings, rewrite } = change;
  const { id } = question;
  // An answer that is being marked by the old key is stored first, and so is flagged below.
  await lockAttempts(tx, assignment.id);
  await tx.question.update({ where: { id }, data: { settings } });
  await rewriteVariants(tx, id, rewrite);
  // A regrade that kept a mark did so against the old key, and has not seen this one.
  await tx.mark.updateMany({
    where: { submission: { variant: { questionId: id, attempt: { preview: false } } } },
    data: { keptAgainst: null, oldKey: true },
  });
  await record(tx, actor, assignment, { type: "key", position, from, to });
}

/** The key alone, for when the regrade is to wait. Staff are reminded of it until it is made. */
export async function correctKey(
  actor: Actor,
  assignmentId: string,
  position: number,
  input: unknown,
  revision?: string,
  askIndex = 0,
): Promise<void> {
  const assignment = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const order = parseInput(keyOrderSchema, { right: input, revision, askIndex });
  await withAssignmentLocked(assignment.id, (tx) => storeKey(tx, actor, assignment, position, order));
}

/** Refuses a key that could not be stored, and stores nothing. Gives whether it differs from the one in force. */
export async function checkKey(actor: Actor, assignmentId: string, position: number, input: unknown) {
  const { questions } = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const question = found(questions.find((one) => one.position === position));
  return planKeyChange(question, parseInput(keyOrderSchema, input)) !== undefined;
}
