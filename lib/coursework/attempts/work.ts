import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { timeInJson } from "../../platform/database/json.ts";
import { sqlWithin, verbatim, type Sql } from "../../platform/database/sql.ts";
import { Refusal, asId, found } from "../../platform/refusal.ts";
import { FIXING_SETTINGS } from "../questions/plan.ts";
import { standingOf } from "../terms/policy.ts";
import { COLUMN_SCHEMAS } from "../terms/setting-schemas.ts";
import { SETTING_NAMES } from "../terms/settings.ts";
import { GRACE_MS, withOwnTries, termsFor, type Terms } from "../terms/terms.ts";
import { ROOM, roomInJson, whyBarred } from "./admission.ts";
import { closedForExam, runningExams } from "./exam-lock.ts";
import { storedAnswer } from "./stored-answer.ts";

export const WITH_WORK = {
  draft: true,
  submissions: { orderBy: { number: "asc" }, include: { mark: true } },
} as const;

const SETTING_COLUMNS = verbatim(SETTING_NAMES.map((name) => `t."${name}"`).join(", "));

const draftInJson = z.object({ answer: storedAnswer, revision: z.int(), savedAt: timeInJson });

export const extensionInJson = z.object({
  userId: z.string().nullable(),
  section: z.string().nullable(),
  dueAt: timeInJson.nullable(),
  extraMinutes: z.int(),
});

const submissionInJson = z.object({
  id: z.string(),
  variantId: z.string(),
  number: z.int(),
  answer: storedAnswer,
  submittedAt: timeInJson,
  mark: z
    .object({
      score: z.number(),
      parts: z.unknown(),
      keptAgainst: z.string().nullable(),
      oldKey: z.boolean(),
      misconceptions: z.array(z.string()),
      possibly: z.array(z.string()),
    })
    .nullable(),
});

const workRow = z.object({
  attemptId: z.string(),
  questionId: z.string(),
  number: z.int(),
  content: z.unknown(),
  solutionShownAt: z.date().nullable(),
  preview: z.boolean(),
  endsAt: z.date().nullable(),
  finishedAt: z.date().nullable(),
  finishedDueAt: z.date().nullable(),
  section: z.string().nullable(),
  points: z.number(),
  ownTries: z.int().nullable(),
  fixed: z.boolean(),
  written: z.boolean(),
  dropped: z.boolean(),
  ...COLUMN_SCHEMAS,
  releasedAt: z.date().nullable(),
  superseded: z.boolean(),
  room: roomInJson.nullable(),
  sitsAnother: z.boolean(),
  draft: draftInJson.nullable(),
  extensions: z.array(extensionInJson).nullable(),
  submissions: z.array(submissionInJson).nullable(),
});

/** Every autosave comes through here, so it is one statement. Students reach their work, and staff their previews. */
async function readWork(sql: Sql, actor: Actor, variantId: string, now: Date) {
  const [row] = await sql.rows(workRow)`
    SELECT v."attemptId", v."questionId", v.number, v.content, v."solutionShownAt",
      a.preview, a."endsAt", a."finishedAt", a."finishedDueAt", e.section, q.points, q.dropped, (q.settings->>'tries')::int AS "ownTries",
      q.settings ?| ${FIXING_SETTINGS}::text[] OR EXISTS (
        SELECT 1 FROM jsonb_array_elements(q.settings->'further') ask WHERE ask ?| ${FIXING_SETTINGS}::text[]) AS fixed,
      q.settings ? 'written' AS written, ${SETTING_COLUMNS}, t."releasedAt",
      EXISTS (SELECT 1 FROM "Variant" n
        WHERE n."attemptId" = a.id AND n."questionId" = q.id AND n.number > v.number) AS superseded, ${ROOM},
      EXISTS (${runningExams(actor.id, new Date(now.getTime() - GRACE_MS))}
        AND sat.id <> a.id AND exam."courseId" = t."courseId") AS "sitsAnother",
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

/** As `loadOwnWork`, but it is for the caller to heed `room` and `closedForExam`. */
export async function peekAtOwnWork(sql: Sql, actor: Actor, variantId: string, now: Date) {
  const id = asId(variantId);
  const row = await readWork(sql, actor, id, now);
  const { attemptId, questionId, number, content, solutionShownAt, superseded, fixed, draft, section } = row;
  const terms: Terms = withOwnTries(
    termsFor(row, row.extensions ?? [], { id: actor.id, section }, row),
    row.ownTries,
  );
  const tries = row.submissions ?? [];
  const standing = standingOf(
    terms,
    row,
    { id, solutionShownAt, superseded, fixed, written: row.written, tries },
    now,
  );
  const isRunningExam = row.endsAt !== null && standing.closedBecause === null;
  return {
    id,
    attemptId,
    questionId,
    number,
    content,
    solutionShownAt,
    superseded,
    fixed,
    /** Undefined once the question is dropped. */
    points: row.dropped ? undefined : row.points,
    preview: row.preview,
    terms,
    draft,
    submissions: tries.filter((one) => one.variantId === id),
    standing,
    /** The guards, while it is a student's running exam. */
    room: isRunningExam ? row.room : null,
    /** It is other work in a course where the actor is sitting an exam. */
    closedForExam: row.sitsAnother && !isRunningExam,
  };
}

export type OwnWork = Awaited<ReturnType<typeof peekAtOwnWork>>;

/** The actor's own variant with its standing, as it is just now. It is refused if an exam keeps it from this request. */
export async function loadOwnWork(sql: Sql, actor: Actor, variantId: string, now: Date): Promise<OwnWork> {
  const work = await peekAtOwnWork(sql, actor, variantId, now);
  if (work.closedForExam) throw closedForExam();
  const reason = whyBarred(actor, work.room);
  if (reason) throw new Refusal("forbidden", reason);
  return work;
}

/** As `loadOwnWork`, with the attempt locked until the transaction ends, so that tabs and processes take turns. */
export async function lockOwnWork(sql: Sql, actor: Actor, variantId: string, now: Date) {
  await sql.run`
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
