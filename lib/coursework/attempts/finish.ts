import * as z from "zod";
import { answeredParts, isSameAnswer } from "../../exercises/answer.ts";
import { bringsNewText } from "../../exercises/asks/justification.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import type { Prisma } from "../../platform/database/generated/client.ts";
import type { Sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { earliestArrival } from "../../platform/thread-delay.ts";
import { GRACE_MS } from "../terms/terms.ts";
import { inMarkingTransaction, type Marker } from "./marking.ts";
import { storedAnswer } from "./stored-answer.ts";
import { storeSubmissions } from "./submissions.ts";

const draftRow = z.object({
  variantId: z.string(),
  content: z.unknown(),
  answer: storedAnswer,
  /** The last submission, which only an exam that was reopened has. */
  lastNumber: z.int().nullable(),
  lastAnswer: storedAnswer.nullable(),
});

type DraftRow = z.infer<typeof draftRow>;

const endRow = z.object({ endsAt: z.date() });

/** What to submit for a draft, if anything. A problem that cannot be read keeps its draft whole, and has no `variant` to mark by. */
function submissionFor({ variantId, content, answer: draft, lastAnswer }: DraftRow) {
  try {
    const variant = readVariant(content);
    const { parts } = sheetOf(variant);
    const answer = Object.fromEntries(answeredParts(parts, draft).map(({ part, given }) => [part.id, given]));
    return isSameAnswer(parts, answer, lastAnswer ?? {}) ? undefined : { answer, variant };
  } catch (error) {
    log.error({ err: error, variantId }, "marking failed");
    return { answer: draft, variant: undefined };
  }
}

/** Marks an exam's last drafts. The caller has set `finishedAt` in this transaction, and so holds the attempt's lock. */
export async function submitDrafts(sql: Sql, markAll: Marker, attemptId: string, submittedAt: Date) {
  const drafts = await sql.rows(draftRow)`
    SELECT d."variantId", v.content, d.answer, s.number AS "lastNumber", s.answer AS "lastAnswer"
    FROM "Variant" v
    JOIN "Draft" d ON d."variantId" = v.id
    LEFT JOIN LATERAL (
      SELECT number, answer FROM "Submission" WHERE "variantId" = v.id ORDER BY number DESC LIMIT 1
    ) s ON true
    WHERE v."attemptId" = ${attemptId}::uuid`;
  const due = drafts.flatMap((draft) => {
    const submission = submissionFor(draft);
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
