import * as z from "zod";
import { db, type Transaction } from "../../platform/database/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { marksAreDue, termsFor } from "../terms/terms.ts";
import { gradeAssignment, isMissed } from "./grade.ts";
import { loadTries } from "./tries.ts";

/** Reading and grading this many takes the thread a few milliseconds. */
const QUESTIONS_IN_A_BATCH = 600;

export interface GradeScope {
  readonly courseId: string;
  /** By default, every published assignment. */
  readonly assignmentId?: string;
  /** By default, every current student. */
  readonly userId?: string;
  readonly userIds?: readonly string[];
  readonly section?: string;
  /** Also those who have been removed from the course. Their work and marks are kept. */
  readonly withRemoved?: boolean;
}

/** In the order of each student's `grades`. */
export const assignmentsIn = (tx: Transaction, { courseId, assignmentId }: GradeScope) =>
  tx.assignment.findMany({
    where: { courseId, ...(assignmentId ? { id: assignmentId } : { publishedAt: { not: null } }) },
    orderBy: [{ dueAt: "asc" }, { createdAt: "asc" }, { id: "asc" }],
    include: {
      questions: { orderBy: { position: "asc" } },
      extensions: true,
      quiz: { select: { id: true } },
    },
  });

export type GradedAssignment = Awaited<ReturnType<typeof assignmentsIn>>[number];

const studentRow = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  section: z.string().nullable(),
  externalId: z.string().nullable(),
});

export type Student = z.infer<typeof studentRow>;

/** In the order of their names. */
export function studentsIn(tx: Transaction, scope: GradeScope): Promise<Student[]> {
  const { courseId, userId, section, withRemoved = false } = scope;
  const only = userId ? [userId] : (scope.userIds ?? null);
  return sqlWithin(tx).rows(studentRow)`
    SELECT u.id, u.name, u.email, e.section, e."externalId"
    FROM "Enrolment" e JOIN "User" u ON u.id = e."userId"
    WHERE e."courseId" = ${courseId}::uuid AND e.role = 'student' AND (${withRemoved} OR e."removedAt" IS NULL)
      AND (${only}::uuid[] IS NULL OR e."userId" = ANY(${only}::uuid[]))
      AND (${section || null}::text IS NULL OR e.section = ${section || null})
    ORDER BY u."nameKey" COLLATE "C", u.id`;
}

async function gradeStudents(
  tx: Transaction,
  assignments: readonly GradedAssignment[],
  students: readonly Student[],
  now: Date,
) {
  const assignmentId = { in: assignments.map(({ id }) => id) };
  const userId = { in: students.map(({ id }) => id) };
  const attemptRows = await tx.attempt.findMany({ where: { assignmentId, userId, preview: false } });
  const overrideRows = await tx.scoreOverride.findMany({ where: { question: { assignmentId }, userId } });
  const creditRows = await tx.quizCredit.findMany({ where: { question: { assignmentId }, userId } });
  const excusalRows = await tx.excusal.findMany({ where: { assignmentId, userId } });
  const addresseeRows = await tx.addressee.findMany({ where: { assignmentId, userId } });
  const tries = await loadTries(tx, assignmentId.in, userId.in);
  const attempts = new Map(attemptRows.map((row) => [row.userId + row.assignmentId, row]));
  const overrides = new Map(overrideRows.map((row) => [row.userId + row.questionId, row]));
  const credits = new Map(creditRows.map((row) => [row.userId + row.questionId, row.score]));
  const excusals = new Set(excusalRows.map((row) => row.userId + row.assignmentId));
  const addressees = new Set(addresseeRows.map((row) => row.userId + row.assignmentId));

  return students.map((student) => ({
    ...student,
    /** In the order of `assignments`. */
    grades: assignments.map((assignment) => {
      const attempt = attempts.get(student.id + assignment.id);
      const terms = termsFor(assignment, assignment.extensions, student, attempt);
      const factsOn = (questionId: string) => ({
        tries: tries.get(student.id + questionId) ?? [],
        override: overrides.get(student.id + questionId),
        credit: credits.get(student.id + questionId),
      });
      const isSet = assignment.forEveryone || addressees.has(student.id + assignment.id);
      const excused = !isSet || excusals.has(student.id + assignment.id);
      const grade = gradeAssignment(terms, assignment.questions, factsOn, attempt, excused);
      return {
        ...grade,
        assignmentId: assignment.id,
        terms,
        attempt,
        /** False where it is for some students only, and not this one. */
        isSet,
        missed: isMissed(grade, terms, attempt, now),
        /** Until then, nothing of this grade may reach the student. */
        marksDue: marksAreDue(terms, attempt, now),
      };
    }),
  }));
}

export type GradedStudent = Awaited<ReturnType<typeof gradeStudents>>[number];
export type StudentGrade = GradedStudent["grades"][number];

/**
 * Grades with all their tries, a few students at a time and in the order of their names, so that no class is too large
 * for the thread or for memory. It only reads, and the caller checks who is asking.
 */
export async function* gradesInBatches(tx: Transaction, scope: GradeScope, now = new Date()) {
  const assignments = await assignmentsIn(tx, scope);
  const everyone = await studentsIn(tx, scope);
  const questions = assignments.reduce((count, { questions }) => count + Math.max(4, questions.length), 0);
  const size = Math.ceil(QUESTIONS_IN_A_BATCH / Math.max(1, questions));
  for (let from = 0; from < everyone.length; from += size) {
    const students = await gradeStudents(tx, assignments, everyone.slice(from, from + size), now);
    yield { assignments, students };
  }
}

/** One student's grades. Nobody's, if that is not one of the course's students. */
export async function readStudentGrades(
  tx: Transaction,
  scope: GradeScope & { userId: string },
  now = new Date(),
) {
  const assignments = await assignmentsIn(tx, scope);
  const [student] = await gradeStudents(tx, assignments, await studentsIn(tx, scope), now);
  return { assignments, student };
}

/** A student's grade on one assignment, even if they have since been removed. The caller checks who is asking. */
export async function loadStudentGrade(
  { id: assignmentId, courseId }: { readonly id: string; readonly courseId: string },
  userId: string,
  now = new Date(),
) {
  await finishExpiredExams({ assignmentId, userId }, now);
  const { student } = await readStudentGrades(
    db(),
    { courseId, assignmentId, userId, withRemoved: true },
    now,
  );
  return student?.grades[0];
}
