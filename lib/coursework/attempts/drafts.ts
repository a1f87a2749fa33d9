import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { checkDraft } from "../../exercises/answer.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { sql } from "../../platform/database/sql.ts";
import { Refusal, parseInput, refuse } from "../../platform/refusal.ts";
import { earliestArrival } from "../../platform/thread-delay.ts";
import { admit } from "./admission.ts";
import { peekAtOwnWork, type OwnWork } from "./work.ts";

export type DraftResult =
  | { readonly saved: true; readonly revision: number }
  /** The save built on an older revision. This is what the server holds instead. */
  | { readonly saved: false; readonly revision: number; readonly answer: Answer };

const saveSchema = z.object({ answer: z.unknown(), revision: z.int32().min(0) });
const revisionRow = z.object({ revision: z.int() });

/** Undefined if the draft has moved on or the exam is finished. The shared lock makes a hand-in wait for this save. */
async function storeDraft({ id, attemptId }: OwnWork, answer: Answer, revision: number, now: Date) {
  const [stored] = await sql.rows(revisionRow)`
    INSERT INTO "Draft" ("variantId", answer, revision, "savedAt")
    SELECT ${id}::uuid, ${JSON.stringify(answer)}::jsonb, 1, ${now}::timestamptz
    FROM "Attempt" WHERE id = ${attemptId}::uuid AND "finishedAt" IS NULL FOR SHARE
    ON CONFLICT ("variantId") DO UPDATE
    SET answer = excluded.answer, revision = "Draft".revision + 1, "savedAt" = excluded."savedAt"
    WHERE "Draft".revision = ${revision}
    RETURNING revision`;
  return stored;
}

async function loadOpenWork(actor: Actor, variantId: string, now: Date) {
  const work = await peekAtOwnWork(sql, actor, variantId, earliestArrival(now));
  if (work.closedForExam) throw refuse("forbidden", "room.draftWaits");
  await admit(actor, work.room, now);
  const { closedBecause } = work.standing;
  if (closedBecause) throw refuse("conflict", `closed.${closedBecause}`);
  return work;
}

/** Two statements and no transaction: a whole class does this every few seconds. */
export async function saveDraft(
  actor: Actor,
  variantId: string,
  input: unknown,
  now = new Date(),
): Promise<DraftResult> {
  const work = await loadOpenWork(actor, variantId, now);
  const save = parseInput(saveSchema, input);
  const checked = checkDraft(sheetOf(readVariant(work.content)).parts, save.answer);
  if ("refusal" in checked) throw new Refusal("invalid", checked.refusal);
  const stored = await storeDraft(work, checked.answer, save.revision, now);
  if (stored) return { saved: true, revision: stored.revision };
  const { draft } = await loadOpenWork(actor, variantId, now);
  return { saved: false, revision: draft?.revision ?? 0, answer: draft?.answer ?? {} };
}
