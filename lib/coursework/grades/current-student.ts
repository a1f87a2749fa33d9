import { db } from "../../platform/database/client.ts";
import { asId, found } from "../../platform/refusal.ts";

/** The id of a student who is in the course now. Anyone else is not found. */
export async function requireCurrentStudent(courseId: string, studentId: string): Promise<string> {
  const enrolment = await db().enrolment.findFirst({
    where: { courseId, userId: asId(studentId), role: "student", removedAt: null },
  });
  return found(enrolment).userId;
}
