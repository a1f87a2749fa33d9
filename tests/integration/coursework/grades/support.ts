import { loadStudentGrade } from "@/lib/coursework/grades/class-grades.ts";
import { readLog } from "@/lib/coursework/grades/log.ts";

export const earnedIn = async ({ assignment, student }) =>
  (await loadStudentGrade(assignment, student.id)).earned;

/** Oldest first, without the publishing that every scene begins with. */
export const logOf = async ({ instructor, course }, filter = {}) =>
  (await readLog(instructor, course.id, filter)).entries
    .filter(({ event }) => event.type !== "published")
    .toReversed();

/** Worth half. */
export const graphOnly = ({ solution }) => ({ answer: { graph: solution.graph } });
