import { hashPassword } from "@/lib/people/accounts/passwords.ts";
import { db } from "@/lib/platform/database/client.ts";
import { makeAssignment, makeCourse, question } from "../../support/scene.ts";

export const PASSWORD = "a simulated password";

const KINDS = ["serializability", "recoverability", "lock-grants", "timestamps", "isolation-anomalies"];
const questions = KINDS.map((kind) => question(kind, { difficulty: "medium" }));

export async function makeExamDay(size) {
  const teaching = await makeCourse();
  const passwordHash = await hashPassword(PASSWORD);
  await db().user.update({ where: { id: teaching.instructor.id }, data: { passwordHash } });
  const students = await db().user.createManyAndReturn({
    data: Array.from({ length: size }, (_, index) => ({
      name: `Student ${index + 1}`,
      email: `student${index + 1}@example.test`,
      passwordHash,
    })),
  });
  await db().enrolment.createMany({
    data: students.map(({ id }) => ({ courseId: teaching.course.id, userId: id, role: "student" })),
  });
  const exam = await makeAssignment(teaching, {
    mode: "exam",
    limitMinutes: 60,
    marks: "afterDue",
    solutions: "afterDue",
    questions,
  });
  return { ...teaching, students, exam };
}

/** Homework on the very problems that the exam handed out, since generating is not what saturation measures. */
export async function copyAsHomework(day) {
  const homework = await makeAssignment(day, { tries: 10, questions });
  await db().$executeRaw`
    INSERT INTO "Attempt" (id, "assignmentId", "userId")
    SELECT uuidv7(), ${homework.id}::uuid, "userId" FROM "Attempt" WHERE "assignmentId" = ${day.exam.id}::uuid AND NOT preview`;
  await db().$executeRaw`
    INSERT INTO "Variant" (id, "attemptId", "questionId", seed, content)
    SELECT uuidv7(), b.id, r.id, v.seed, v.content
    FROM "Variant" v
    JOIN "Attempt" a ON a.id = v."attemptId" AND a."assignmentId" = ${day.exam.id}::uuid
    JOIN "Question" q ON q.id = v."questionId"
    JOIN "Attempt" b ON b."userId" = a."userId" AND b."assignmentId" = ${homework.id}::uuid
    JOIN "Question" r ON r.position = q.position AND r."assignmentId" = ${homework.id}::uuid`;
  return homework;
}
