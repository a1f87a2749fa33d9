import { grantExtension } from "@/lib/coursework/assignments/extensions.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { DIFFICULTIES } from "@/lib/exercises/kind.ts";
import { backUp } from "@/lib/host/backup/back-up.ts";
import { hashPassword } from "@/lib/people/accounts/passwords.ts";
import { publicKeys } from "@/lib/people/lms/keys.ts";
import { db } from "@/lib/platform/database/client.ts";
import { makeScene } from "../../e2e/guards/scene.ts";
import { wrongAnswers } from "../../support/answers.ts";
import { startLms } from "../../support/lms.ts";
import { everyKindOfQuestion, makeAssignment, problemsOf } from "../../support/scene.ts";
import { INSTRUCTOR, readingAt } from "../reading.ts";

async function fill(lms) {
  const scene = await makeScene(lms);
  const { instructor, student, classmate } = scene.people;
  await db().user.update({
    where: { id: instructor.id },
    data: { email: INSTRUCTOR.email, passwordHash: await hashPassword(INSTRUCTOR.password) },
  });
  for (const difficulty of DIFFICULTIES) {
    const assignment = await makeAssignment(scene, {
      title: difficulty,
      questions: everyKindOfQuestion({ difficulty }),
    });
    await startAttempt(student, assignment.id);
    for (const problem of await problemsOf(student, assignment)) {
      await saveDraft(student, problem.id, { answer: problem.solution, revision: 0 });
      for (const answer of [...wrongAnswers(problem, createRandom(problem.id), 1), problem.solution])
        await submitAnswer(student, problem.id, { answer });
    }
  }
  await grantExtension(instructor, scene.exam.id, { userId: classmate.id, dueAt: null, extraMinutes: 15 });
  await overrideScore(
    instructor,
    { assignmentId: scene.homework.id, studentId: classmate.id, position: 1 },
    { points: 7, comment: "Done on paper." },
  );
  await db().ltiMember.create({
    data: { contextId: scene.tie.context.id, subject: "student", seatId: scene.seat.id },
  });
  await db().ltiScore.create({
    data: {
      linkId: scene.tie.link.id,
      subject: "student",
      userId: student.id,
      earned: 5,
      points: 10,
      triedAt: new Date(),
    },
  });
}

/** Fills an empty site with simulated people and their work, dumps it, and gives this version's reading of it. */
export async function dumpDatabase(databaseUrl, file) {
  const lms = await startLms(publicKeys);
  try {
    await fill(lms);
  } finally {
    lms.stop();
  }
  const tables = await db().$queryRaw`
    SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('_prisma_migrations', 'RateLimit') ORDER BY 1`;
  const at = new Date();
  const reading = await readingAt(
    at,
    tables.map(({ tablename }) => tablename),
  );
  await backUp(databaseUrl, file, {});
  return { at, ...reading };
}
