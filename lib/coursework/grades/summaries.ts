import * as z from "zod";
import { repeat } from "../../platform/background.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { lockName } from "../../platform/database/locks.ts";
import { idRow, sql, sqlWithin } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { isThreadBusy } from "../../platform/thread-delay.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { latest } from "../terms/terms.ts";
import { gradesInBatches } from "./class-grades.ts";
import { storeSummaries, storeTotals, summaryOf } from "./summary-rows.ts";

/*
 * `GradeSummary` and `CourseTotal` cache the grade function, so that PostgreSQL can count, sort and average grades.
 * Triggers add a `GradeChange` in the transaction that changes a fact. Whoever is about to read the cache first works
 * those off, so it is never seen out of date, and a student's own request pays only for the note.
 */

const STUDENTS_AT_ONCE = 60;
const PAUSE_MS = 10_000;

/** The clock changes a grade too: work becomes missed, and marks fall due. */
const noteClosings = (tx: Transaction, courseId: string, now: Date) => sqlWithin(tx).run`
  WITH turned AS (
    UPDATE "GradeSummary" SET closed = NOT closed
    WHERE "courseId" = ${courseId}::uuid AND (NOT closed AND "closesAt" < ${now} OR closed AND "closesAt" >= ${now})
    RETURNING "assignmentId", "userId")
  INSERT INTO "GradeChange" ("courseId", "assignmentId", "userId")
  SELECT ${courseId}::uuid, "assignmentId", "userId" FROM turned`;

/** Turns each change for the whole class into one for each student, so that it can be worked off in small steps. */
const spreadOverClass = (tx: Transaction, courseId: string) => sqlWithin(tx).run`
  WITH wide AS (
    DELETE FROM "GradeChange" WHERE "courseId" = ${courseId}::uuid AND "userId" IS NULL
    RETURNING "assignmentId", "totalOnly")
  INSERT INTO "GradeChange" ("courseId", "assignmentId", "userId", "totalOnly")
  SELECT DISTINCT e."courseId", wide."assignmentId", e."userId", wide."totalOnly"
  FROM wide JOIN "Enrolment" e ON e."courseId" = ${courseId}::uuid AND e.role = 'student'`;

const changedRow = z.object({ userId: z.string() });
const changeRow = changedRow.extend({ assignmentId: z.string().nullable(), totalOnly: z.boolean() });

/** Removes the changes of the next few students. The facts are read afterwards, so they hold every change removed. */
async function takeChanges(tx: Transaction, courseId: string) {
  const next = await sqlWithin(tx).rows(changedRow)`
    SELECT DISTINCT "userId" FROM "GradeChange" WHERE "courseId" = ${courseId}::uuid AND "userId" IS NOT NULL
    ORDER BY "userId" LIMIT ${STUDENTS_AT_ONCE}`;
  const userIds = next.map(({ userId }) => userId);
  await sqlWithin(tx).run`SELECT FROM "User" WHERE id = ANY(${userIds}::uuid[]) FOR KEY SHARE`;
  const changes = await sqlWithin(tx).rows(changeRow)`
    WITH taken AS (
      DELETE FROM "GradeChange" WHERE "courseId" = ${courseId}::uuid AND "userId" = ANY(${userIds}::uuid[])
      RETURNING "userId", "assignmentId", "totalOnly")
    SELECT DISTINCT * FROM taken`;
  return { userIds, changes: changes.filter(({ totalOnly }) => !totalOnly) };
}

async function rewrite(
  tx: Transaction,
  courseId: string,
  assignmentId: string,
  userIds: string[],
  now: Date,
) {
  await sqlWithin(tx).run`
    DELETE FROM "GradeSummary" WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" = ANY(${userIds}::uuid[])`;
  for await (const { assignments, students } of gradesInBatches(
    tx,
    { courseId, assignmentId, userIds },
    now,
  )) {
    if (!assignments[0]?.publishedAt) return;
    const rows = students.flatMap(({ id, grades }) => grades.map((one) => summaryOf(courseId, id, one, now)));
    await storeSummaries(tx, rows);
  }
}

/** One transaction, which processes take in turn. Says whether there may be more to do. */
async function refreshSome(tx: Transaction, courseId: string, asOf: Date): Promise<boolean> {
  await lockName(tx, `summaries ${courseId}`);
  // A deletion must wait here, or it and this would each wait for the other's rows.
  const exists = await sqlWithin(tx).run`SELECT FROM "Course" WHERE id = ${courseId}::uuid FOR KEY SHARE`;
  if (!exists) {
    await tx.gradeChange.deleteMany({ where: { courseId } });
    return false;
  }
  const heldAssignments = () =>
    sqlWithin(tx).rows(idRow)`SELECT id FROM "Assignment" WHERE "courseId" = ${courseId}::uuid FOR KEY SHARE`;
  await heldAssignments();
  const now = latest(asOf, new Date());
  await noteClosings(tx, courseId, now);
  await spreadOverClass(tx, courseId);
  const { userIds, changes } = await takeChanges(tx, courseId);
  // Read again, as a change just taken may be of an assignment that is newer.
  for (const { id } of await heldAssignments()) {
    const changed = changes.filter(({ assignmentId }) => assignmentId === id || assignmentId === null);
    if (changed.length > 0)
      await rewrite(tx, courseId, id, [...new Set(changed.map(({ userId }) => userId))], now);
  }
  if (userIds.length > 0) await storeTotals(tx, courseId, userIds);
  return userIds.length === STUDENTS_AT_ONCE;
}

async function isOutOfDate(courseId: string, now: Date): Promise<boolean> {
  const found = await sql.run`
    SELECT WHERE EXISTS (SELECT FROM "GradeChange" WHERE "courseId" = ${courseId}::uuid)
      OR EXISTS (SELECT FROM "GradeSummary" WHERE "courseId" = ${courseId}::uuid AND NOT closed AND "closesAt" < ${now})
      OR EXISTS (SELECT FROM "GradeSummary" WHERE "courseId" = ${courseId}::uuid AND closed AND "closesAt" >= ${now})`;
  return found > 0;
}

/** Within a process, callers wait here and not at the lock, where each would hold a connection. */
const inHand = new Map<string, Promise<unknown>>();

async function inTurn<Result>(courseId: string, work: () => Promise<Result>): Promise<Result> {
  while (inHand.has(courseId)) await inHand.get(courseId)?.catch(() => undefined);
  const working = work().finally(() => inHand.delete(courseId));
  inHand.set(courseId, working);
  return working;
}

/** Brings a course's summaries and totals up to date. Call it before reading them, outside any transaction. */
export async function refreshSummaries(
  courseId: string,
  now = new Date(),
  signal?: AbortSignal,
): Promise<void> {
  await finishExpiredExams({ assignment: { courseId } }, now, signal);
  let more = await isOutOfDate(courseId, latest(now, new Date()));
  while (more && !signal?.aborted)
    more = await inTurn(courseId, () => db().$transaction((tx) => refreshSome(tx, courseId, now)));
}

async function refreshChangedCourses(signal: AbortSignal): Promise<void> {
  if (isThreadBusy()) return;
  const courses = await sql.rows(idRow)`
    SELECT "courseId" AS id FROM "GradeChange"
    UNION SELECT id FROM "Course" c WHERE EXISTS (
      SELECT FROM "GradeSummary" WHERE "courseId" = c.id AND NOT closed AND "closesAt" < now())`;
  for (const { id } of courses) {
    await refreshSummaries(id, new Date(), signal).catch((error: unknown) => {
      log.error({ err: error, courseId: id }, "summarising a course's grades failed");
    });
  }
}

/** Keeps every course fresh in the background, so that a page seldom has much to work off. Returns what stops it. */
export const startSummarySweep = () => repeat("summarising grades", PAUSE_MS, refreshChangedCourses);
