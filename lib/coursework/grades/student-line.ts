import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import type { Course } from "../../platform/database/generated/client.ts";
import { asId, found } from "../../platform/refusal.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { readStudentGrades } from "./class-grades.ts";
import { hasSubmitted } from "./grade.ts";
import { groupsOf, sortOf } from "./groups.ts";
import { totalOf } from "./total.ts";

const HELD_BACK = { earned: null, missed: false, awaiting: false };

/** One student's grades and how they make the total. Where the reader is that student, less whatever is held back. */
export async function lineOf(course: Course, userId: string, reader: "student" | "staff", now: Date) {
  const scope = { courseId: course.id, userId };
  await finishExpiredExams({ assignment: { courseId: course.id }, userId }, now);
  const { assignments, student } = await readStudentGrades(db(), scope, now);
  const excusals = await db().excusal.findMany({ where: { userId, assignment: { courseId: course.id } } });
  const grades = assignments.flatMap((assignment, at) => {
    const grade = student?.grades[at];
    if (!grade?.isSet) return [];
    const { earned, points, missed, awaiting, marksDue } = grade;
    return {
      id: assignment.id,
      title: assignment.title,
      sort: sortOf(assignment),
      points,
      marksDue,
      submitted: hasSubmitted(grade, grade.attempt),
      excusedBecause: excusals.find(({ assignmentId }) => assignmentId === assignment.id)?.reason,
      ...(marksDue || reader === "staff" ? { earned, missed, awaiting } : HELD_BACK),
    };
  });
  return { student, grades, total: totalOf(groupsOf(course), grades) };
}

export type StudentLine = Pick<Awaited<ReturnType<typeof lineOf>>, "grades" | "total">;

export async function viewStudentLine(actor: Actor, courseId: string, studentId: string, now = new Date()) {
  const course = await requireCourse(actor, courseId, STAFF);
  const { student, grades, total } = await lineOf(course, asId(studentId), "staff", now);
  const { id, name, email, section } = found(student);
  return { course, student: { id, name, email, section }, grades, total };
}
