import * as z from "zod";
import type { Transaction } from "../../platform/database/client.ts";
import { fragment, sqlWithin } from "../../platform/database/sql.ts";
import { gradesInBatches } from "./class-grades.ts";
import { planRegrade } from "./regrade-plan.ts";
import { remarkOffThread, type NewKey } from "./remark.ts";

/* A regrade is worked out into `RegradeMark` and `RegradeMove`, which no grade reads. Every step here can be repeated. */

const STUDENTS_AT_A_TIME = 40;
const ANSWERS_AT_A_TIME = 200;

export interface Staging {
  /** The dry run's job. */
  readonly jobId: string;
  readonly ownerId: string;
  readonly assignment: { readonly id: string; readonly courseId: string };
  readonly questionIds: readonly string[];
  readonly neverLower: boolean;
  readonly newKey: NewKey | undefined;
}

/** The submissions `s` that it has yet to mark, with their variants `v` and attempts `a`. */
const unmarked = ({ jobId, assignment, questionIds }: Staging) => fragment`
  "Attempt" a
  JOIN "Variant" v ON v."attemptId" = a.id AND v."questionId" = ANY(${questionIds}::uuid[])
  JOIN "Submission" s ON s."variantId" = v.id
  WHERE a."assignmentId" = ${assignment.id}::uuid AND NOT a.preview
    AND NOT EXISTS (SELECT FROM "RegradeMark" r WHERE r."jobId" = ${jobId}::uuid AND r."submissionId" = s.id)`;

const pieceRow = z.object({ submissions: z.string().nullable() });

async function markStudents(
  tx: Transaction,
  staging: Staging,
  userIds: string[],
  mark: typeof remarkOffThread,
) {
  for (;;) {
    const [piece] = await sqlWithin(tx).rows(pieceRow)`
      SELECT json_agg(json_build_object('submissionId', s.id, 'userId', s."userId", 'content', s.content,
        'answer', s.answer, 'old', m, 'seen', md5(m::text)))::text AS submissions
      FROM (
        SELECT s.id, a."userId", v.content, s.answer FROM ${unmarked(staging)} AND a."userId" = ANY(${userIds}::uuid[])
        LIMIT ${ANSWERS_AT_A_TIME}
      ) s LEFT JOIN "Mark" m ON m."submissionId" = s.id`;
    if (!piece?.submissions) return;
    const rows = await mark(staging.ownerId, piece.submissions, staging.newKey);
    await sqlWithin(tx).run`
      INSERT INTO "RegradeMark" ("jobId", "submissionId", "userId", finding, was, seen, mark, "alreadyKept")
      SELECT ${staging.jobId}::uuid, "submissionId", "userId", finding, was, seen, mark, "alreadyKept"
      FROM json_populate_recordset(NULL::"RegradeMark", ${rows}::text::json) ON CONFLICT DO NOTHING`;
  }
}

const remarkRow = z.object({
  submissionId: z.string(),
  userId: z.string(),
  was: z.number().nullable(),
  score: z.number(),
});

async function planStudents(tx: Transaction, staging: Staging, userIds: string[]) {
  const { jobId, assignment, neverLower } = staging;
  const sql = sqlWithin(tx);
  const theirs = fragment`"jobId" = ${jobId}::uuid AND "userId" = ANY(${userIds}::uuid[])`;
  const changed = await sql.rows(remarkRow)`
    SELECT "submissionId", "userId", was, (mark->>'score')::float8 AS score
    FROM "RegradeMark" WHERE ${theirs} AND finding = 'changed'`;
  if (changed.length === 0) return;
  const scope = { courseId: assignment.courseId, assignmentId: assignment.id };
  const batches = [];
  for await (const batch of gradesInBatches(tx, { ...scope, userIds: changed.map(({ userId }) => userId) }))
    batches.push(batch);
  const students = batches
    .flatMap(({ students }) => students)
    .flatMap(({ id, grades }) => grades.map((grade) => ({ id, grade })));
  const { moves, spared } = planRegrade(
    batches[0]?.assignments[0]?.questions ?? [],
    students,
    changed,
    neverLower,
  );
  await sql.run`
    UPDATE "RegradeMark" SET spared = NOT spared WHERE ${theirs} AND spared <> ("submissionId" = ANY(${spared}::uuid[]))`;
  await sql.run`
    WITH moved AS (
      INSERT INTO "RegradeMove" ("jobId", "userId", positions, before, after, change)
      SELECT ${jobId}::uuid, "userId", positions, before, after, change
      FROM json_populate_recordset(NULL::"RegradeMove", ${JSON.stringify(moves)}::text::json)
      ON CONFLICT ("jobId", "userId") DO UPDATE
      SET positions = excluded.positions, before = excluded.before, after = excluded.after, change = excluded.change
      RETURNING "userId")
    DELETE FROM "RegradeMove" WHERE ${theirs} AND "userId" NOT IN (SELECT "userId" FROM moved)`;
}

interface Manner {
  readonly mark?: typeof remarkOffThread;
  readonly progress?: (done: number, total: number) => Promise<void>;
}

/** Marks these students' answers that it has not marked yet, and works out afresh how each would move. */
export async function stageStudents(
  tx: Transaction,
  staging: Staging,
  students: readonly { readonly userId: string }[],
  { mark = remarkOffThread, progress }: Manner,
): Promise<void> {
  for (let from = 0; from < students.length; from += STUDENTS_AT_A_TIME) {
    await progress?.(from, students.length);
    const userIds = students.slice(from, from + STUDENTS_AT_A_TIME).map(({ userId }) => userId);
    await markStudents(tx, staging, userIds, mark);
    await planStudents(tx, staging, userIds);
  }
  await progress?.(students.length, students.length);
}

const studentRow = z.object({ userId: z.string() });

/** Removed students too, whose marks are kept. */
export const everyoneWithWork = (tx: Transaction, { assignment }: Staging) => sqlWithin(tx).rows(studentRow)`
  SELECT "userId" FROM "Attempt" WHERE "assignmentId" = ${assignment.id}::uuid AND NOT preview ORDER BY "userId"`;

/** Those with an answer that is new to it, or with a mark that it would change. */
export const everyoneConcerned = (tx: Transaction, staging: Staging) => sqlWithin(tx).rows(studentRow)`
  SELECT a."userId" FROM ${unmarked(staging)}
  UNION SELECT "userId" FROM "RegradeMark" WHERE "jobId" = ${staging.jobId}::uuid AND finding = 'changed'`;

/** Those with an answer that is new to it, or whom staff have moved since then. */
export const overtakenSince = (tx: Transaction, staging: Staging, since: Date) => sqlWithin(tx).rows(
  studentRow,
)`
  SELECT a."userId" FROM ${unmarked(staging)}
  UNION SELECT s."userId" FROM "AuditEntry" e JOIN "AuditStudent" s ON s."entryId" = e.id
  WHERE e."assignmentId" = ${staging.assignment.id}::uuid AND e.at >= ${since}`;
