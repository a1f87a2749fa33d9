import type { Actor } from "../../access/actor.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { sqlWithin, type Sql } from "../../platform/database/sql.ts";
import { asId, found } from "../../platform/refusal.ts";
import { standingOf } from "../terms/policy.ts";
import { termsFor, type Sitting, type Terms } from "../terms/terms.ts";

export const WITH_WORK = {
  draft: true,
  submissions: { orderBy: { number: "asc" }, include: { mark: true } },
} as const;

/** Times inside JSON come as text. */
interface WorkRow extends Terms, Sitting {
  readonly attemptId: string;
  readonly questionId: string;
  readonly number: number;
  readonly content: unknown;
  readonly solutionShownAt: Date | null;
  readonly superseded: boolean;
  readonly fixed: boolean;
  readonly section: string | null;
  readonly draft: { answer: Answer; revision: number; savedAt: string } | null;
  readonly extensions:
    { userId: string | null; section: string | null; dueAt: string | null; extraMinutes: number }[] | null;
  readonly submissions:
    | {
        id: string;
        variantId: string;
        number: number;
        answer: Answer;
        submittedAt: string;
        mark: { score: number; parts: unknown } | null;
      }[]
    | null;
}

/** Every autosave comes through here, so it is one statement. Students reach their work, and staff their previews. */
async function readWork(sql: Sql, actor: Actor, variantId: string) {
  const [row] = await sql<WorkRow>`
    SELECT v."attemptId", v."questionId", v.number, v.content, v."solutionShownAt",
      a.preview, a."endsAt", a."finishedAt", e.section, q.settings ?| ARRAY['schedule', 'concept'] AS fixed,
      t.mode::text, t."opensAt", t."dueAt", t."limitMinutes", t."lateUntil", t."latePercent", t.tries,
      t."freshVariants", t.counting::text, t.marks::text, t.solutions::text, t."releasedAt",
      EXISTS (SELECT 1 FROM "Variant" n
        WHERE n."attemptId" = a.id AND n."questionId" = q.id AND n.number > v.number) AS superseded,
      (SELECT to_json(d) FROM "Draft" d WHERE d."variantId" = v.id) AS draft,
      (SELECT json_agg(x) FROM "Extension" x
        WHERE x."assignmentId" = t.id AND (x."userId" = a."userId" OR x.section = e.section)) AS extensions,
      (SELECT json_agg(to_jsonb(s) || jsonb_build_object('mark', to_jsonb(m)) ORDER BY w.number, s.number)
        FROM "Variant" w JOIN "Submission" s ON s."variantId" = w.id LEFT JOIN "Mark" m ON m."submissionId" = s.id
        WHERE w."attemptId" = a.id AND w."questionId" = q.id) AS submissions
    FROM "Variant" v
    JOIN "Attempt" a ON a.id = v."attemptId"
    JOIN "Question" q ON q.id = v."questionId"
    JOIN "Assignment" t ON t.id = a."assignmentId"
    JOIN "Enrolment" e ON e."courseId" = t."courseId" AND e."userId" = a."userId"
    WHERE v.id = ${variantId}::uuid AND a."userId" = ${actor.id}::uuid
      AND e."removedAt" IS NULL AND a.preview = (e.role <> 'student')`;
  return found(row);
}

/** The actor's own variant with its standing, as it is just now. */
export async function loadOwnWork(sql: Sql, actor: Actor, variantId: string, now: Date) {
  const id = asId(variantId);
  const row = await readWork(sql, actor, id);
  const { attemptId, questionId, number, content, solutionShownAt, superseded, fixed, draft, section } = row;
  const extensions = (row.extensions ?? []).map((one) => ({
    ...one,
    dueAt: one.dueAt === null ? null : new Date(one.dueAt),
  }));
  const terms: Terms = termsFor(row, extensions, { id: actor.id, section });
  const tries = (row.submissions ?? []).map((one) => ({ ...one, submittedAt: new Date(one.submittedAt) }));
  return {
    ...{ id, attemptId, questionId, number, content, solutionShownAt, superseded, terms },
    draft: draft && { ...draft, savedAt: new Date(draft.savedAt) },
    submissions: tries.filter((one) => one.variantId === id),
    standing: standingOf(terms, row, { id, solutionShownAt, superseded, fixed, tries }, now),
  };
}

export type OwnWork = Awaited<ReturnType<typeof loadOwnWork>>;

/** As `loadOwnWork`, with the attempt locked until the transaction ends, so that tabs and processes take turns. */
export async function lockOwnWork(sql: Sql, actor: Actor, variantId: string, now: Date) {
  await sql`
    SELECT 1 FROM "Attempt"
    WHERE "userId" = ${actor.id}::uuid AND id = (SELECT "attemptId" FROM "Variant" WHERE id = ${asId(variantId)}::uuid)
    FOR UPDATE`;
  return loadOwnWork(sql, actor, variantId, now);
}

export function withOwnWork<T>(
  actor: Actor,
  variantId: string,
  now: Date,
  use: (tx: Transaction, work: OwnWork) => Promise<T>,
): Promise<T> {
  return db().$transaction(async (tx) => use(tx, await lockOwnWork(sqlWithin(tx), actor, variantId, now)));
}
