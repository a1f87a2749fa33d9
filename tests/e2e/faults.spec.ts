import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "@playwright/test";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { startDryRun } from "@/lib/coursework/grades/dry-run.ts";
import { startRegrade } from "@/lib/coursework/grades/regrade.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { wrongAnswers } from "../support/answers.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  makeStartedExam,
  makeStartedWork,
  problemsOf,
  question,
} from "../support/scene.ts";
import { createVisitor, formOf } from "../support/visitor.ts";
import { enterAnswer } from "./support/answering.ts";
import { holding } from "./support/holding.ts";
import { expectPresentable } from "./support/looks.ts";
import { aimDatabaseAt, onOwnServer } from "./support/own-server.ts";
import { startServer } from "./support/server.ts";
import { signInAs, visit, visitorFor } from "./support/session.ts";

test.describe.configure({ mode: "serial" });

const random = createRandom("faults");
const HARD = { questions: [question("serializability", { difficulty: "hard" })] };
const own = onOwnServer(() => startServer({}, ["npm", "start"]));
let server;
test.beforeAll(() => void (server = own.server));

test("after the app and PostgreSQL are killed in mid-exam, all that was acknowledged is there once", async () => {
  const teaching = await makeCourse();
  const exam = await makeAssignment(teaching, { ...HARD, mode: "exam", limitMinutes: 60 });
  // The exam closes the homework of its own course.
  const other = await makeCourse();
  const homework = await makeAssignment(other, { ...HARD, tries: 20 });
  const students = [];
  for (let number = 0; number < 8; number++) {
    const person = await enrol(teaching.course);
    await db().enrolment.create({ data: { courseId: other.course.id, userId: person.id, role: "student" } });
    for (const assignment of [homework, exam]) await startAttempt(person, assignment.id);
    const [drafted] = await problemsOf(person, exam);
    const [submitted] = await problemsOf(person, homework);
    const drafts = wrongAnswers(drafted, random, 20);
    const tries = wrongAnswers(submitted, random, 20);
    students.push({
      visitor: await visitorFor(server, person),
      drafted,
      submitted,
      drafts,
      tries,
      saves: 0,
      submits: 0,
    });
  }
  const submit = (one) =>
    one.visitor.sendJson("POST", `/api/variants/${one.submitted.id}/submissions`, {
      answer: one.tries[one.submits],
    });
  async function work(one) {
    while (one.submits < one.tries.length) {
      const saved = await one.visitor.sendJson("PUT", `/api/variants/${one.drafted.id}/draft`, {
        answer: one.drafts[one.saves],
        revision: one.saves,
      });
      if (saved.json().saved) one.saves++;
      if ((await submit(one)).json().outcome === "marked") one.submits++;
    }
  }

  const working = Promise.allSettled(students.map(work));
  while (students.some(({ submits }) => submits < 2)) await sleep(5);
  const postgres = server.postgresPid;
  await server.process.stop("SIGKILL", { group: true });
  process.kill(postgres, "SIGKILL");
  expect((await working).map(({ status }) => status)).toContain("rejected");
  await server.restart();
  await aimDatabaseAt(server.databaseUrl);
  expect(readFileSync(join(server.dataFolder, "postgres.log"), "utf8")).toContain("automatic recovery");

  for (const one of students) {
    // The request in flight may have been stored without its reply arriving.
    const draft = await db().draft.findUniqueOrThrow({ where: { variantId: one.drafted.id } });
    expect([one.saves, one.saves + 1]).toContain(draft.revision);
    expect(draft.answer).toEqual(one.drafts[draft.revision - 1]);
    if (one.submits < one.tries.length) expect((await submit(one)).status).toBe(200);
    const stored = await db().submission.findMany({
      where: { variantId: one.submitted.id, mark: { isNot: null } },
      orderBy: { number: "asc" },
    });
    expect(stored.map(({ answer }) => answer)).toEqual(one.tries.slice(0, one.submits + 1));
    one.visitor.close();
  }
});

test("a regrade whose server is killed is taken up at the next start, and applied once", async () => {
  const { instructor, course, assignment, student, problems } = await makeStartedWork();
  const [{ id, solution }] = problems;
  await submitAnswer(student, id, { answer: solution });
  const ofProblem = { where: { submission: { variantId: id } } };
  await db().mark.updateMany({ ...ofProblem, data: { score: 0.2 } });
  const stateOf = (jobId) => async () => {
    const { runs, result } = await db().job.findUniqueOrThrow({ where: { id: jobId } });
    return { runs, done: result !== null };
  };
  const entries = () => db().auditEntry.count({ where: { courseId: course.id } });
  const dryRun = await startDryRun(instructor, assignment.id, {});
  await expect.poll(stateOf(dryRun)).toEqual({ runs: 1, done: true });
  const before = await entries();

  let regrade;
  await holding("Assignment", assignment.id, async () => {
    regrade = await startRegrade(instructor, assignment.id, dryRun);
    await expect.poll(stateOf(regrade)).toEqual({ runs: 1, done: false });
    await server.process.stop("SIGKILL", { group: true });
  });
  expect((await db().mark.findFirstOrThrow(ofProblem)).score).toBe(0.2);
  await server.restart();
  await aimDatabaseAt(server.databaseUrl);
  await expect.poll(stateOf(regrade), { timeout: 90_000 }).toEqual({ runs: 2, done: true });
  expect((await db().mark.findFirstOrThrow(ofProblem)).score).toBe(1);
  expect(await entries()).toBe(before + 1);
});

test.describe("with a second app process on the database", () => {
  let second;
  test.beforeAll(async () => {
    const secret = readFileSync(join(server.dataFolder, "auth-secret"), "utf8").trim();
    second = await startServer({ DATABASE_URL: server.databaseUrl, AUTH_SECRET: secret });
  });
  test.afterAll(() => second?.stop());

  const atSecond = () => ({ url: second.url, dataFolder: server.dataFolder });
  const atBoth = (person) => Promise.all([server, atSecond()].map((site) => visitorFor(site, person)));
  const inParallel = (visitors, count, send) =>
    Promise.all(Array.from({ length: count }, (_, index) => send(visitors[index % 2], index)));

  test("fifty parallel submissions never exceed the tries", async () => {
    const {
      student,
      problems: [problem],
    } = await makeStartedWork({ ...HARD, tries: 3 });
    const answers = wrongAnswers(problem, random, 50);
    const replies = await inParallel(await atBoth(student), 50, (visitor, index) =>
      visitor.sendJson("POST", `/api/variants/${problem.id}/submissions`, { answer: answers[index] }),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([
      ...Array(3).fill(200),
      ...Array(47).fill(409),
    ]);
    expect(await db().submission.count({ where: { variantId: problem.id } })).toBe(3);
  });

  test("parallel starts make one attempt", async () => {
    const teaching = await makeCourse();
    const { id } = await makeAssignment(teaching, { mode: "exam", limitMinutes: 60 });
    const student = await enrol(teaching.course);
    const replies = await inParallel(await atBoth(student), 10, (visitor) =>
      visitor.sendJson("POST", `/api/assignments/${id}/start`, {}),
    );
    for (const { text } of replies) expect(text()).toContain(`"goTo":"/assignments/${id}/exam"`);
    expect(await problemsOf(student, { id })).toHaveLength(1);
  });

  test("an expired exam is closed on both, and its draft is marked once", async () => {
    const {
      student,
      attempt,
      problems: [{ id, solution }],
    } = await makeStartedExam();
    const visitors = await atBoth(student);
    const save = (visitor, revision) =>
      visitor.sendJson("PUT", `/api/variants/${id}/draft`, { answer: solution, revision });
    await save(visitors[0], 0);
    await db().attempt.update({ where: { id: attempt.id }, data: { endsAt: hoursFromNow(-0.1) } });
    expect(
      (await inParallel(visitors, 2, (visitor) => save(visitor, 1))).map(({ status }) => status),
    ).toEqual([409, 409]);
    await inParallel(visitors, 10, (visitor) => visitor.get(`/api/attempts/${attempt.id}/clock`));
    expect(await db().mark.findMany({ where: { submission: { variantId: id } } })).toMatchObject([
      { score: 1 },
    ]);
  });

  test("wrong passwords are counted across both", async () => {
    const visitors = [server, second].map(({ url }) => createVisitor(url));
    const form = formOf({ email: "nobody@example.test", password: "not the password" });
    const replies = await inParallel(visitors, 14, (visitor) =>
      visitor.act("/sign-in", "app/(accounts)/actions.ts#signIn", [form]),
    );
    expect(replies.filter(({ text }) => text().includes("Too many"))).toHaveLength(4);
  });

  test("with the database away, a student is told so, keeps their work, and carries on", async ({
    page,
    context,
  }) => {
    const {
      student,
      assignment,
      problems: [{ id, parts, solution }],
    } = await makeStartedWork();
    const address = `${second.url}/assignments/${assignment.id}/questions/1`;
    await signInAs(page, atSecond(), student);
    await visit(page, address);
    await closeDatabase();

    // While its owner is paused, nothing restarts the database.
    process.kill(-server.process.pid, "SIGSTOP");
    try {
      process.kill(server.postgresPid, "SIGKILL");
      await expect.poll(async () => (await fetch(`${second.url}/api/health`)).status).toBe(503);
      await enterAnswer(page, parts, solution);
      await expect(page.getByText("Your work is kept in this browser")).toBeVisible();
      await page.getByRole("button", { name: "Submit answer" }).click();
      await expect(page.getByText("this may not have been submitted")).toBeVisible();
      const other = await context.newPage();
      await other.goto(address);
      await expect(other.getByText("Saved work is safe")).toBeVisible();
      await expectPresentable(other, "database-away");
      await other.close();
    } finally {
      process.kill(-server.process.pid, "SIGCONT");
    }

    await expect(page.getByText("Draft saved")).toBeVisible();
    expect((await db().draft.findUniqueOrThrow({ where: { variantId: id } })).answer).toEqual(solution);
    await page.getByRole("button", { name: "Submit answer" }).click();
    await expect(page.locator("#outcome")).toContainText("10 of 10 points");
  });
});
