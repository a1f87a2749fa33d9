import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { isCostly } from "@/lib/coursework/attempts/cost.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { finishExpiredExams, finishNow } from "@/lib/coursework/attempts/finish.ts";
import * as lastDrafts from "@/lib/coursework/attempts/last-drafts.ts";
import * as marks from "@/lib/coursework/attempts/marks.ts";
import { handIn } from "@/lib/coursework/attempts/sitting.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { reviewMark, workedSolutionOf } from "@/lib/coursework/attempts/worked-solution.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { db } from "@/lib/platform/database/client.ts";
import { BUDGET } from "@/lib/platform/workers/budget.ts";
import { offThread } from "@/lib/platform/workers/off-thread.ts";
import { closeThreads, THREADS } from "@/lib/platform/workers/pool.ts";
import { wrongAnswers } from "../../../support/answers.ts";
import { countQueries } from "../../../support/queries.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { hoursFromNow, makeStartedExam, makeStartedWork, question } from "../../../support/scene.ts";

const { deriveMark } = marks;
const COSTLY = question("fix-the-race");

function withBudget(changes) {
  const before = { ...BUDGET };
  const restore = () => void Object.assign(BUDGET, before);
  Object.assign(BUDGET, changes);
  onTestFinished(restore);
  return restore;
}

const scoresOn = async ({ id }) =>
  (await db().submission.findMany({ where: { variantId: id }, include: { mark: true } })).map(
    ({ mark }) => mark?.score,
  );

async function examWithRightDrafts() {
  const exam = await makeStartedExam({ questions: [COSTLY, question()] });
  for (const { id, solution } of exam.problems)
    await saveDraft(exam.student, id, { answer: solution, revision: 0 });
  return exam;
}

test("a cheap answer is marked in one transaction, with no thread", async () => {
  const { student, problems } = await makeStartedWork();
  withBudget({ dataMegabytes: 0 });
  const [{ id, solution }] = problems;
  expect(await countQueries(() => submitAnswer(student, id, { answer: solution }))).toBe(5);
  expect(await scoresOn({ id })).toEqual([1]);
});

test("a thread gives the mark and the review that this one would, and two answers at once get one last try", async () => {
  const { student, problems } = await makeStartedWork({ questions: [COSTLY], tries: 1 });
  const [problem] = problems;
  expect(isCostly(problem.variant)).toBe(true);
  const sent = wrongAnswers(problem, createRandom("costly"), 2).map((answer) =>
    refusalOf(submitAnswer(student, problem.id, { answer })),
  );
  expect((await Promise.all(sent)).sort()).toEqual(["accepted", "closed.no-tries"]);

  const { solution, tries } = await viewVariant(student, problem.id);
  const [{ answer, marking }] = tries;
  const mark = await db().mark.findFirstOrThrow({ where: { submission: { variantId: problem.id } } });
  expect(mark).toMatchObject(deriveMark(problem.variant, answer, tries[0].submittedAt));
  expect(solution).toEqual(workedSolutionOf(problem.variant));
  expect(marking).toEqual(reviewMark(problem.variant, solution, answer, mark));
});

test("over the budget, an answer is kept with no mark and costs no try", async () => {
  const { student, problems } = await makeStartedWork({ questions: [COSTLY], tries: 1 });
  const [{ id, solution }] = problems;
  const exam = await examWithRightDrafts();
  const restore = withBudget({ dataMegabytes: 0 });
  expect(await submitAnswer(student, id, { answer: solution })).toEqual({ outcome: "unmarked" });
  expect((await viewVariant(student, id)).standing.triesLeft).toBe(1);
  await handIn(exam.student, exam.attempt.id);
  expect(await Promise.all(exam.problems.map(scoresOn))).toEqual([[undefined], [1]]);

  restore();
  expect(await submitAnswer(student, id, { answer: solution })).toEqual({ outcome: "marked" });
  expect(await scoresOn({ id })).toEqual([1]);
});

test("an answer sent in time counts, though the solution is shown while it waits for a thread", async () => {
  const { student, problems } = await makeStartedWork({ questions: [COSTLY], solutions: "afterDue" });
  const [{ id, solution }] = problems;
  withBudget({ seconds: 3600 });
  const ahead = offThread("node:timers/promises", sleep, "marking")("ahead", 3_600_000).catch(() => "ended");
  const query = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => query.mockRestore());
  const sent = submitAnswer(student, id, { answer: solution });
  await vi.waitFor(() => expect(query).toHaveBeenCalledWith("ROLLBACK"), 20_000);
  expect((await viewVariant(student, id, hoursFromNow(48))).solution).toBeDefined();
  await closeThreads();
  expect([await ahead, await sent]).toEqual(["ended", { outcome: "marked" }]);
});

test("exams are marked while the playground has every one of its threads", async () => {
  const [handedIn, expired] = [await examWithRightDrafts(), await examWithRightDrafts()];
  withBudget({ seconds: 3600 });
  const playground = Array.from({ length: THREADS.usual }, (_, owner) =>
    offThread("node:timers/promises", sleep)(`${owner}`, 3_600_000).catch(() => "ended"),
  );
  await handIn(handedIn.student, handedIn.attempt.id);
  await finishExpiredExams({ id: expired.attempt.id }, hoursFromNow(2));
  expect(await Promise.all([...handedIn.problems, ...expired.problems].map(scoresOn))).toEqual([
    [1],
    [1],
    [1],
    [1],
  ]);
  await closeThreads();
  expect(new Set(await Promise.all(playground))).toEqual(new Set(["ended"]));
});

async function crowdWithDrafts() {
  const questions = [question(), question("timestamps"), COSTLY];
  const crowd = await Promise.all([1, 2, 3, 4].map(() => makeStartedExam({ questions })));
  for (const { student, problems } of crowd) {
    for (const problem of problems) {
      [problem.answer] = wrongAnswers(problem, createRandom(problem.id), 1);
      await saveDraft(student, problem.id, { answer: problem.answer, revision: 0 });
    }
  }
  return crowd;
}

async function expectMarkedAsAlone(crowd, now) {
  for (const { id, variant, answer } of crowd.flatMap(({ problems }) => problems)) {
    const stored = await db().submission.findMany({ where: { variantId: id }, include: { mark: true } });
    expect(stored).toMatchObject([{ answer, mark: deriveMark(variant, answer, now) }]);
  }
}

test.for(["works", "fails"])(
  "a crowd that hands in gets the same marks when marking ahead %s",
  async (ahead) => {
    const crowd = await crowdWithDrafts();
    const onThread = vi.spyOn(lastDrafts, "markCheapDraftsOffThread");
    const onTheSpot = vi.spyOn(marks, "deriveMark");
    onTestFinished(() => vi.restoreAllMocks());
    if (ahead === "fails") onThread.mockRejectedValue(new Error("The thread has died"));
    const now = new Date();
    await Promise.all(crowd.map(({ student, attempt }) => finishNow(student.id, attempt.id, now)));
    expect(onThread).toHaveBeenCalledTimes(3);
    expect(onTheSpot).toHaveBeenCalledTimes(ahead === "works" ? 2 : 8);
    await expectMarkedAsAlone(crowd, now);
  },
);

test("a draft that is saved while its hand-in is marked ahead is the one that counts", async () => {
  const crowd = (await crowdWithDrafts()).slice(0, 2);
  const { student, problems } = crowd[1];
  const { markCheapDraftsOffThread } = lastDrafts;
  vi.spyOn(lastDrafts, "markCheapDraftsOffThread").mockImplementation(async (...order) => {
    problems[0].answer = problems[0].solution;
    await saveDraft(student, problems[0].id, { answer: problems[0].answer, revision: 1 });
    return markCheapDraftsOffThread(...order);
  });
  onTestFinished(() => vi.restoreAllMocks());
  const now = new Date();
  await Promise.all(crowd.map(({ student, attempt }) => finishNow(student.id, attempt.id, now)));
  expect(await scoresOn(problems[0])).toEqual([1]);
  await expectMarkedAsAlone(crowd, now);
});
