import * as z from "zod";
import type { Transaction } from "../../platform/database/client.ts";
import { timeInJson } from "../../platform/database/json.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import type { Try } from "./grade.ts";

export interface GradedTry extends Try {
  readonly submissionId: string;
  readonly variantId: string;
  readonly number: number;
  readonly mark: {
    readonly score: number;
    /** The score of each ask, where the question has several. */
    readonly asks?: readonly number[];
    readonly misconceptions: readonly string[];
    readonly possibly: readonly string[];
  } | null;
}

const tryRow = z.object({
  userId: z.string(),
  questionId: z.string(),
  variantId: z.string(),
  submissionId: z.string(),
  number: z.int(),
  submittedAt: z.date(),
  graceMs: z.int(),
  score: z.number().nullable(),
  asks: z.array(z.number()).nullable(),
  misconceptions: z.array(z.string()).nullable(),
  possibly: z.array(z.string()).nullable(),
  written: z
    .object({
      items: z.array(z.string()),
      adjustment: z.number().nullable(),
      markedAt: timeInJson.nullable(),
    })
    .nullable(),
});

/** By student's and question's id, joined. One flat query: Prisma would split a nested one into more and more as the class grows. */
export async function loadTries(tx: Transaction, assignmentIds: string[], userIds: string[]) {
  const rows = await sqlWithin(tx).rows(tryRow)`
    SELECT a."userId", v."questionId", s."variantId", s.id AS "submissionId", s.number, s."submittedAt", s."graceMs",
      m.score, nullif(m.asks, '{}') AS asks, m.misconceptions, m.possibly,
      (SELECT json_build_object('items', w.items, 'adjustment', w.adjustment, 'markedAt', w."markedAt")
        FROM "WrittenAnswer" w WHERE w."submissionId" = s.id) AS written
    FROM "Attempt" a
    JOIN "Variant" v ON v."attemptId" = a.id
    JOIN "Submission" s ON s."variantId" = v.id
    LEFT JOIN "Mark" m ON m."submissionId" = s.id
    WHERE a."assignmentId" = ANY(${assignmentIds}::uuid[]) AND a."userId" = ANY(${userIds}::uuid[]) AND NOT a.preview
    ORDER BY v.number, s.number`;
  const tries = new Map<string, GradedTry[]>();
  for (const { userId, questionId, score, asks, misconceptions, possibly, ...submission } of rows) {
    const own = tries.get(userId + questionId) ?? [];
    own.push({
      ...submission,
      mark:
        score === null
          ? null
          : { score, ...(asks && { asks }), misconceptions: misconceptions ?? [], possibly: possibly ?? [] },
    });
    tries.set(userId + questionId, own);
  }
  return tries;
}
