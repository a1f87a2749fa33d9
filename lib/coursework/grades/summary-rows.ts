import * as z from "zod";
import type { Transaction } from "../../platform/database/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { closesAt, phaseOf } from "../terms/terms.ts";
import type { StudentGrade } from "./class-grades.ts";
import { hasSubmitted } from "./grade.ts";
import { groupsOf, SORTS, sortOf } from "./groups.ts";
import { totalOf } from "./total.ts";

/* What a summary and a stored total hold, and how they are written and read. */

export function summaryOf(courseId: string, userId: string, grade: StudentGrade, now: Date) {
  const { assignmentId, earned, points, score, awaiting, missed, excused, marksDue, terms } = grade;
  const byTries = grade.questions.filter(({ override }) => !override);
  return {
    courseId,
    assignmentId,
    userId,
    earned,
    points,
    score,
    awaiting,
    missed,
    excused,
    marksDue,
    submitted: hasSubmitted(grade, grade.attempt),
    overridden: byTries.length < grade.questions.length,
    late: byTries.some(({ late }) => late),
    unmarked: byTries.some(({ unmarked }) => unmarked),
    unscored: byTries.some(({ unmarked, score }) => unmarked && score === null),
    scores: grade.questions.map(({ score }) => score),
    texts: grade.questions.flatMap(({ written, awaiting }) =>
      (written?.answers ?? []).flatMap((one) =>
        one.written?.markedAt || (awaiting && !excused) ? one.submissionId : [],
      ),
    ),
    dueAt: terms.dueAt,
    closed: phaseOf(terms, now) === "closed",
    closesAt: closesAt(terms),
  };
}

export async function storeSummaries(tx: Transaction, rows: readonly ReturnType<typeof summaryOf>[]) {
  await sqlWithin(tx).run`
    INSERT INTO "GradeSummary" ("courseId", "assignmentId", "userId", earned, points, score, awaiting, missed, excused,
      "marksDue", submitted, overridden, late, unmarked, unscored, scores, texts, "dueAt", closed, "closesAt")
    SELECT "courseId", "assignmentId", "userId", earned, points, score, awaiting, missed, excused,
      "marksDue", submitted, overridden, late, unmarked, unscored, scores, texts, "dueAt", closed, "closesAt"
    FROM json_populate_recordset(NULL::"GradeSummary", ${JSON.stringify(rows)}::text::json)`;
}

const gradeRow = z
  .object({
    userId: z.string(),
    /** The assignment's. */
    id: z.string(),
    mode: z.enum(SORTS),
    quiz: z.string().nullable(),
    earned: z.number().nullable(),
    points: z.number(),
    awaiting: z.boolean(),
    missed: z.boolean(),
    excused: z.boolean(),
    overridden: z.boolean(),
    late: z.boolean(),
    unmarked: z.boolean(),
  })
  .transform(({ mode, quiz, ...grade }) => ({ ...grade, sort: sortOf({ mode, quiz }) }));

export type SummedGrade = z.infer<typeof gradeRow>;

/** Some students' lines of the gradebook. Gives a function from a student's id to theirs. */
export async function readSummaries(
  tx: Transaction,
  course: { readonly id: string; readonly gradeGroups: unknown },
  userIds: readonly string[],
) {
  const rows = await sqlWithin(tx).rows(gradeRow)`
    SELECT s."userId", a.id, a.mode, z.id AS quiz,
      s.earned, s.points, s.awaiting, s.missed, s.excused, s.overridden, s.late, s.unmarked
    FROM "GradeSummary" s JOIN "Assignment" a ON a.id = s."assignmentId" LEFT JOIN "Quiz" z ON z."assignmentId" = a.id
    WHERE s."userId" = ANY(${userIds}::uuid[]) AND a."courseId" = ${course.id}::uuid AND a."publishedAt" IS NOT NULL
    ORDER BY a."dueAt", a."createdAt", a.id`;
  const byStudent = new Map(userIds.map((id): [string, SummedGrade[]] => [id, []]));
  for (const row of rows) byStudent.get(row.userId)?.push(row);
  const groups = groupsOf(course);
  return (userId: string) => {
    const grades = byStudent.get(userId) ?? [];
    return { grades, total: totalOf(groups, grades) };
  };
}

/** Works out these students' totals from their summaries. One who has none has no total. */
export async function storeTotals(tx: Transaction, courseId: string, userIds: readonly string[]) {
  const course = await tx.course.findUniqueOrThrow({ where: { id: courseId } });
  const lineOf = await readSummaries(tx, course, userIds);
  const rows = userIds.flatMap((userId) => {
    const { grades, total } = lineOf(userId);
    return grades.length > 0 ? [{ courseId, userId, score: total.score }] : [];
  });
  await sqlWithin(tx).run`
    DELETE FROM "CourseTotal" WHERE "courseId" = ${courseId}::uuid AND "userId" = ANY(${userIds}::uuid[])`;
  await sqlWithin(tx).run`
    INSERT INTO "CourseTotal" ("courseId", "userId", score)
    SELECT "courseId", "userId", score FROM json_populate_recordset(NULL::"CourseTotal", ${JSON.stringify(rows)}::text::json)`;
}
