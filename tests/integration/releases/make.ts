import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import { forgetSettings } from "../../../scripts/settings.js";
import { makeScene } from "../../e2e/guards/scene.ts";
import { startServer } from "../../e2e/support/server.ts";
import { wrongAnswers } from "../../support/answers.ts";
import { startLms } from "../../support/lms.ts";
import { everyKindOfQuestion, makeAssignment, problemsOf } from "../../support/scene.ts";
import { INSTRUCTOR, readingAt } from "./reading.ts";

/* Writes the dump of this version: `npx tsx tests/integration/releases/make.ts`. Everyone in it is simulated. */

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
    data: { linkId: scene.tie.link.id, userId: student.id, earned: 5, points: 10, triedAt: new Date() },
  });
}

forgetSettings();
const { version } = JSON.parse(readFileSync(join(PROJECT_ROOT, "package.json"), "utf8"));
const [server, lms] = [await startServer(), await startLms(publicKeys)];
process.env.DATABASE_URL = server.databaseUrl;
try {
  await fill(lms);
  const tables = await db().$queryRaw`
    SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('_prisma_migrations', 'RateLimit') ORDER BY 1`;
  const at = new Date();
  const reading = await readingAt(
    at,
    tables.map(({ tablename }) => tablename),
  );
  await backUp(server.databaseUrl, join(import.meta.dirname, `${version}.backup`), {});
  writeFileSync(
    join(import.meta.dirname, `${version}.json`),
    `${JSON.stringify({ at, ...reading }, null, 2)}\n`,
  );
} finally {
  lms.stop();
  await closeDatabase();
  await server.stop();
}
