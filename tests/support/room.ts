import { randomUUID } from "node:crypto";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, makeAssignment, makeCourse, problemsOf } from "./scene.ts";

export const ROOM = "192.0.2.0/24";
const IN_ROOM = "192.0.2.7";
export const AT_HOME = "198.51.100.7";

/** The person on a device of their own. */
export const onDevice = (person, address = IN_ROOM) => ({
  ...person,
  device: { id: randomUUID(), address, agent: "" },
});

/** The same device on another network. */
export const from = (person, address) => ({ ...person, device: { ...person.device, address } });

export async function makeExam(fields = {}, teaching?) {
  teaching ??= await makeCourse();
  const exam = await makeAssignment(teaching, { mode: "exam", limitMinutes: 60, ...fields });
  return { ...teaching, exam, student: onDevice(await enrol(teaching.course)) };
}

export async function sit(student, exam, code?) {
  await startAttempt(student, exam.id, new Date(), code);
  const attempt = await db().attempt.findFirstOrThrow({
    where: { assignmentId: exam.id, userId: student.id },
  });
  const problems = await problemsOf(student, exam);
  return { attempt, problems, problem: problems[0] };
}
