import { say } from "../../language/catalogue.ts";
import { db } from "../../platform/database/client.ts";
import type { Course } from "../../platform/database/generated/client.ts";
import { isLeftOut } from "../questions/dealing.ts";
import { gradesInBatches, studentsIn, type GradedAssignment, type Student } from "./class-grades.ts";
import { pointsOf } from "./grade.ts";
import type { GradeCell, GradeLine, GradeTable } from "./layouts.ts";
import { readSummaries } from "./summary-rows.ts";

/* What a file of grades holds, read a few students at a time. */

const STUDENTS_AT_ONCE = 60;

export interface ExportScope {
  readonly course: Course;
  /** Empty for all of them. */
  readonly section: string;
  readonly missedAsZero: boolean;
}

export interface Contents {
  readonly columns: GradeTable["columns"];
  readonly lines: AsyncIterable<GradeLine>;
}

async function withSeats<S extends Student>(courseId: string, students: readonly S[]) {
  const seats = await db().rosterSeat.findMany({
    where: { courseId, userId: { in: students.map(({ id }) => id) } },
    select: { userId: true, name: true, email: true, login: true, lmsId: true },
  });
  return students.map((student) => ({ ...student, seat: seats.find(({ userId }) => userId === student.id) }));
}

function cellOf(
  grade: (GradeCell & { readonly missed: boolean }) | undefined,
  scope: ExportScope,
): GradeCell {
  if (!grade) return { earned: null };
  return grade.missed && scope.missedAsZero ? { earned: 0 } : grade;
}

/** A column for each assignment, and the course's total. */
export function byAssignment(scope: ExportScope, assignments: readonly GradedAssignment[]): Contents {
  const { course, section } = scope;
  async function* lines() {
    const everyone = await studentsIn(db(), { courseId: course.id, section });
    for (let from = 0; from < everyone.length; from += STUDENTS_AT_ONCE) {
      const students = everyone.slice(from, from + STUDENTS_AT_ONCE);
      const lineOf = await readSummaries(
        db(),
        course,
        students.map(({ id }) => id),
      );
      for (const student of await withSeats(course.id, students)) {
        const { grades, total } = lineOf(student.id);
        const cells = assignments.map(({ id }) =>
          cellOf(
            grades.find((grade) => grade.id === id),
            scope,
          ),
        );
        yield { ...student, cells, total };
      }
    }
  }
  return {
    columns: assignments.map(({ title, questions }) => ({ title, points: pointsOf(questions) })),
    lines: lines(),
  };
}

/** A column for each question of one assignment, and that assignment's total. */
export function byQuestion(
  scope: ExportScope,
  assignment: GradedAssignment,
  text: GradeTable["text"],
): Contents {
  const { course, section } = scope;
  const questions = assignment.questions.filter((question) => !isLeftOut(question, assignment.questions));
  const points = pointsOf(assignment.questions);
  async function* lines() {
    const batches = gradesInBatches(db(), { courseId: course.id, assignmentId: assignment.id, section });
    for await (const { students } of batches) {
      for (const { grades, ...student } of await withSeats(course.id, students)) {
        const [whole] = grades;
        const cells = questions.map(({ id }): GradeCell => {
          const grade = whole?.questions.find(({ questionId }) => questionId === id);
          const earned = grade && (grade.score !== null || grade.forgiven) ? grade.earned : null;
          return { earned, awaiting: grade?.awaiting, excused: whole?.excused };
        });
        yield { ...student, cells, total: { earned: cellOf(whole, scope).earned, points } };
      }
    }
  }
  return {
    columns: questions.map(({ position, points }) => ({
      title: text(say("gradeFile.question", { position })),
      points,
    })),
    lines: lines(),
  };
}
