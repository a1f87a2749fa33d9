import * as z from "zod";
import { bringsNewText } from "../../exercises/asks/justification.ts";
import { db } from "../../platform/database/client.ts";
import type { Prisma } from "../../platform/database/generated/client.ts";
import { sql as onPool, type Sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { earliestArrival } from "../../platform/thread-delay.ts";
import { GRACE_MS } from "../terms/terms.ts";
import { draftRow, markCheapDraftsOffThread, submissionFor, type DraftRow } from "./last-drafts.ts";
import { inMarkingTransaction, type Marker } from "./marking.ts";
import { storeSubmissions } from "./submissions.ts";

const endRow = z.object({ endsAt: z.date() });

const readDrafts = (sql: Sql, attemptId: string) => sql.rows(draftRow)`
  SELECT d."variantId", v.content, d.answer, s.number AS "lastNumber", s.answer AS "lastAnswer"
  FROM "Variant" v
  JOIN "Draft" d ON d."variantId" = v.id
  LEFT JOIN LATERAL (
    SELECT number, answer FROM "Submission" WHERE "variantId" = v.id ORDER BY number DESC LIMIT 1
  ) s ON true
  WHERE v."attemptId" = ${attemptId}::uuid`;

/** A problem that cannot be read keeps its draft whole, and has no `variant` to mark by. */
function submissionOrLog(draft: DraftRow) {
  try {
    return submissionFor(draft);
  } catch (error) {
    log.error({ err: error, variantId: draft.variantId }, "marking failed");
    return { answer: draft.answer, variant: undefined };
  }
}

/** Marks an exam's last drafts. The caller has set `finishedAt` in this transaction, and so holds the attempt's lock. */
async function submitDrafts(sql: Sql, markAll: Marker, attemptId: string, submittedAt: Date) {
  const drafts = await readDrafts(sql, attemptId);
  const due = drafts.flatMap((draft) => {
    const submission = submissionOrLog(draft);
    return submission ? [{ ...draft, ...submission }] : [];
  });
  if (due.length === 0) return;
  const readable = due.flatMap(({ variantId, variant, answer }) =>
    variant ? [{ variantId, variant, answer }] : [],
  );
  const marks = await markAll(readable);
  await storeSubmissions(
    sql,
    due.map(({ variantId, answer, lastNumber, lastAnswer }) => ({
      variantId,
      answer,
      number: (lastNumber ?? 0) + 1,
      submittedAt,
      graceMs: 0,
      newText: bringsNewText(answer, [lastAnswer ?? {}]),
      mark: marks[readable.findIndex((one) => one.variantId === variantId)],
    })),
  );
}

/** Only a head start: the transaction itself marks whatever has changed since, or failed here, and reports any fault. */
const markAhead = async (userId: string, attemptId: string, now: Date) =>
  markCheapDraftsOffThread(userId, await readDrafts(onPool, attemptId), now).catch(() => undefined);

const finishRow = z.object({ finishedAt: z.date() });
let handingIn = 0;

/** Ends an exam at its taker's word. One alone is marked on the spot, and a crowd on a thread, so that saves go on. */
export async function finishNow(userId: string, attemptId: string, now: Date): Promise<void> {
  const finish = async (sql: Sql, markAll: Marker) => {
    const [attempt] = await sql.rows(finishRow)`
      UPDATE "Attempt" SET "finishedAt" = LEAST("endsAt", ${now}::timestamptz)
      WHERE id = ${attemptId}::uuid AND "finishedAt" IS NULL
      RETURNING "finishedAt"`;
    if (attempt) await submitDrafts(sql, markAll, attemptId, attempt.finishedAt);
  };
  try {
    const marks = handingIn++ > 0 ? await markAhead(userId, attemptId, now) : undefined;
    await inMarkingTransaction(userId, now, finish, marks);
  } finally {
    handingIn--;
  }
}

/** Of several processes that try at once, the update lets one through, and none if time was added meanwhile. */
function finishIfExpired(userId: string, attemptId: string, cutOff: Date, now: Date) {
  return inMarkingTransaction(userId, now, async (sql, markAll) => {
    const [attempt] = await sql.rows(endRow)`
      UPDATE "Attempt" SET "finishedAt" = "endsAt"
      WHERE id = ${attemptId}::uuid AND "finishedAt" IS NULL AND "endsAt" < ${cutOff}
      RETURNING "endsAt"`;
    if (attempt) await submitDrafts(sql, markAll, attemptId, attempt.endsAt);
  });
}

/** Marks the exams whose time has run out. Whatever reads marks calls this first, and a sweep calls it for the rest. */
export async function finishExpiredExams(
  where: Prisma.AttemptWhereInput,
  now = new Date(),
  signal?: AbortSignal,
): Promise<void> {
  // Saves that were sent in time may still be waiting for the thread.
  const cutOff = new Date(earliestArrival(now).getTime() - GRACE_MS);
  const expired = await db().attempt.findMany({
    where: { ...where, finishedAt: null, endsAt: { lt: cutOff } },
    select: { id: true, userId: true },
  });
  for (const { id, userId } of expired) {
    if (signal?.aborted) return;
    await finishIfExpired(userId, id, cutOff, now);
  }
}
