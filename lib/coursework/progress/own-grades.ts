import type { Actor } from "../../access/actor.ts";
import { MEMBERS, requireCourse } from "../../access/courses.ts";
import { refuseDuringExam } from "../attempts/exam-lock.ts";
import { listOwnAppeals } from "../grades/appeal-lists.ts";
import { lineOf } from "../grades/student-line.ts";

/** A student's own line of the gradebook, less whatever is held back from them. */
export async function viewOwnGrades(actor: Actor, courseId: string, now = new Date()) {
  const course = await requireCourse(actor, courseId, MEMBERS);
  await refuseDuringExam(actor, now, course.id);
  const { grades, total } = await lineOf(course, actor.id, "student", now);
  const known = grades.flatMap(({ id, marksDue }) => (marksDue ? [id] : []));
  return { grades, total, appeals: await listOwnAppeals(actor, known) };
}
