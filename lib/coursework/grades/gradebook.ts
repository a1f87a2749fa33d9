import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import { sectionsOf } from "../../access/name-order.ts";
import { db } from "../../platform/database/client.ts";
import { loadClassGrades } from "./class-grades.ts";
import { pointsOf } from "./grade.ts";
import { totalOf } from "./total.ts";

/** Every current student's grade on every published assignment, with what the roster knows of them. */
export async function loadGradebook(actor: Actor, courseId: string, now = new Date()) {
  const course = await requireCourse(actor, courseId, STAFF);
  const { assignments, students } = await loadClassGrades({ courseId: course.id }, now);
  const seats = await db().rosterSeat.findMany({ where: { courseId: course.id } });
  const seatOf = new Map(seats.map((seat) => [seat.userId, seat]));
  return {
    course,
    assignments: assignments.map((assignment) => ({ ...assignment, points: pointsOf(assignment.questions) })),
    sections: sectionsOf(students),
    /** On the roster, but not yet in the course. */
    absent: seats.filter(({ userId }) => userId === null).length,
    students: students.map((student) => {
      const { grades } = student;
      return {
        ...student,
        seat: seatOf.get(student.id),
        total: totalOf(
          [],
          grades.map((grade) => ({ ...grade, id: grade.assignmentId, mode: grade.terms.mode })),
        ),
      };
    }),
  };
}

export type Gradebook = Awaited<ReturnType<typeof loadGradebook>>;
export type GradebookRow = Gradebook["students"][number];

const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Those in the section whose name, email or ID has every word of the search, in any case, with or without accents. */
export function matching(
  students: readonly GradebookRow[],
  { search = "", section }: { readonly search?: string; readonly section?: string },
): GradebookRow[] {
  const words = folded(search).split(/[\s,]+/);
  return students.filter((student) => {
    const known = folded([student.name, student.seat?.name, student.email, student.externalId].join(" "));
    return (!section || student.section === section) && words.every((word) => known.includes(word));
  });
}
