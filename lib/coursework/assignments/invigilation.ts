import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { byName } from "../../access/name-order.ts";
import { db } from "../../platform/database/client.ts";
import { sql, sqlWithin } from "../../platform/database/sql.ts";
import { wholeNumber, because, notFound, parseInput, refuse } from "../../platform/refusal.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { record } from "../grades/audit.ts";
import { requireAssignment } from "../terms/access.ts";
import { examClosedBecause } from "../terms/policy.ts";
import { GRACE_MS } from "../terms/terms.ts";

/* An exam from the staff's side. */

async function requireExam(actor: Actor, assignmentId: string) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  if (assignment.mode !== "exam") throw notFound();
  return assignment;
}

const takerRow = z.object({
  id: z.string(),
  name: z.string(),
  section: z.string().nullable(),
  endsAt: z.date().nullable(),
  finishedAt: z.date().nullable(),
  begun: z.int(),
  savedAt: z.date().nullable(),
  unmarked: z.boolean(),
});

/** Who has started, who has finished, and how the rest are getting on. */
export async function watchExam(actor: Actor, assignmentId: string, now = new Date()) {
  const assignment = await requireExam(actor, assignmentId);
  await finishExpiredExams({ assignmentId: assignment.id }, now);
  const rows = await sql.rows(takerRow)`
    SELECT u.id, u.name, e.section, a."endsAt", a."finishedAt", w.begun, w."savedAt", w.unmarked
    FROM "Enrolment" e
    JOIN "User" u ON u.id = e."userId"
    LEFT JOIN "Attempt" a ON a."assignmentId" = ${assignment.id}::uuid AND a."userId" = u.id AND NOT a.preview
    CROSS JOIN LATERAL (
      SELECT (count(*) FILTER (WHERE d.answer <> '{}'))::int AS begun, max(d."savedAt") AS "savedAt",
        coalesce(bool_or(EXISTS (
          SELECT 1 FROM "Submission" s LEFT JOIN "Mark" m ON m."submissionId" = s.id
          WHERE s."variantId" = v.id AND m."submissionId" IS NULL
        )), false) AS unmarked
      FROM "Variant" v JOIN "Draft" d ON d."variantId" = v.id
      WHERE v."attemptId" = a.id
    ) w
    WHERE e."courseId" = ${assignment.courseId}::uuid AND e.role = 'student' AND e."removedAt" IS NULL`;
  const students = rows.sort(byName).map(({ endsAt, finishedAt, ...student }) => ({
    ...student,
    state: endsAt
      ? (examClosedBecause({ preview: false, endsAt, finishedAt }, now) ?? ("working" as const))
      : ("not-started" as const),
    /** When it ended, or else when it will. */
    endsAt: finishedAt ?? endsAt,
  }));
  return { assignment, students };
}

export type ExamWatch = Awaited<ReturnType<typeof watchExam>>;

const addTimeSchema = z.object({
  minutes: wholeNumber(1, 600, "live.badMinutes"),
  students: z.union(
    [z.literal("working"), z.array(z.uuid()).min(1, because("live.pickSomeone"))],
    because("live.pickSomeone"),
  ),
});

const attemptRow = z.object({ id: z.string(), userId: z.string() });

/**
 * Gives minutes to everyone still working, or to the students named. A named student's finished exam opens again
 * for that long, unless they have seen a solution. Returns how many got the time.
 */
export async function addTime(
  actor: Actor,
  assignmentId: string,
  input: unknown,
  now = new Date(),
): Promise<number> {
  const assignment = await requireExam(actor, assignmentId);
  const { minutes, students } = parseInput(addTimeSchema, input);
  const named = students === "working" ? null : students;
  return db().$transaction(async (tx) => {
    const attempts = await sqlWithin(tx).rows(attemptRow)`
      SELECT id, "userId" FROM "Attempt"
      WHERE "assignmentId" = ${assignment.id}::uuid AND NOT preview AND CASE
        WHEN ${named === null} THEN "finishedAt" IS NULL AND "endsAt" >= ${new Date(now.getTime() - GRACE_MS)}
        ELSE "userId" = ANY(${named ?? []}::uuid[]) END
      ORDER BY id FOR UPDATE`;
    const ids = attempts.map((attempt) => attempt.id);
    const spoiled = await tx.attempt.findFirst({
      where: { id: { in: ids }, variants: { some: { solutionShownAt: { not: null } } } },
      select: { user: { select: { name: true } } },
    });
    if (spoiled) throw refuse("conflict", "live.sawSolution", spoiled.user);
    if (ids.length > 0)
      await record(
        tx,
        actor,
        assignment,
        { type: "time", minutes },
        { named: attempts.map(({ userId }) => userId) },
      );
    return sqlWithin(tx).run`
      UPDATE "Attempt"
      SET "endsAt" = GREATEST("endsAt", ${now}::timestamptz) + make_interval(mins => ${minutes}::int), "finishedAt" = NULL
      WHERE id = ANY(${ids}::uuid[])`;
  });
}
