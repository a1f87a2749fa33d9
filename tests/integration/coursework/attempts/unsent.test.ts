import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { addTime } from "@/lib/coursework/assignments/invigilation.ts";
import { watchExam } from "@/lib/coursework/assignments/watching.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { handIn, viewExamPaper } from "@/lib/coursework/attempts/sitting.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { makeAppeal } from "@/lib/coursework/grades/appeals.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { viewAgenda } from "@/lib/coursework/progress/agenda.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, makeStartedExam, makeStartedWork, question } from "../../../support/scene.ts";
import { createBrowser } from "./browser.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

/** Two tabs, of which the first was answered with the line cut, and then closed. */
async function answeredOffline() {
  const scene = await makeStartedExam({
    marks: "atOnce",
    solutions: "whenFinished",
    questions: [question(), question()],
  });
  const { student, assignment, problems } = scene;
  const browser = createBrowser(student);
  const load = async () => browser.openTab((await viewExamPaper(student, assignment.id)).questions);
  const [first, second] = [await load(), await load()];
  browser.line = "down";
  first.syncs[0].edit(problems[0].solution);
  await first.syncs[0].flush();
  browser.line = "up";
  const earned = async () => (await viewAssignment(student, assignment.id)).grade.earned;
  return { ...scene, browser, load, second, earned, ids: problems.map(({ id }) => id) };
}

test("a hand-in sends what a closed tab left behind", async () => {
  const { attempt, second, ids, earned } = await answeredOffline();
  expect(await second.desk.handIn(attempt.id, ids)).toBe("handed-in");
  expect([await earned(), second.desk.holdsUnsent()]).toEqual([10, false]);
});

test("editing over what a closed tab left behind asks which to keep", async () => {
  const { attempt, second, ids, earned } = await answeredOffline();
  second.syncs[0].edit({ graph: [] });
  expect(second.syncs[0].snapshot.save.status).toBe("conflict");
  expect(await second.desk.handIn(attempt.id, ids)).toBe("unsaved");
  second.syncs[0].resolveConflict("theirs");
  await second.desk.handIn(attempt.id, ids);
  expect(await earned()).toBe(10);
});

test("what the first release kept in a browser is sent", async () => {
  const { attempt, browser, second, problems, ids, earned } = await answeredOffline();
  const record = { answer: problems[1].solution, revision: 0, inDoubt: [] };
  browser.storage.setItem(`interleave.unsent.${ids[1]}`, JSON.stringify(record));
  browser.storage.setItem(`interleave.unsent.${ids[1]}.garbled`, "null");
  await second.desk.handIn(attempt.id, ids);
  expect(await earned()).toBe(20);
});

test("work that missed the end holds every solution back, is shown to staff, and is rescued by added time", async () => {
  const { instructor, course, student, assignment, attempt, browser, load, ids, earned } =
    await answeredOffline();
  await handIn(student, attempt.id);
  const unsent = async () => (await watchExam(instructor, assignment.id)).students[0].unsent;
  expect((await viewVariant(student, ids[1], new Date(), browser.cookie)).solution).toBeUndefined();
  expect((await browser.openTab().desk.findUnsent()).works).toMatchObject([{ position: 1, state: "late" }]);
  expect([await unsent(), (await viewVariant(student, ids[1])).solutionHeld]).toEqual([true, "unsent"]);

  const other = createBrowser(await enrol(course, "assistant"));
  other.storage.setItem(browser.storage.key(0), browser.storage.getItem(browser.storage.key(0)));
  expect((await other.openTab().desk.findUnsent()).works).toEqual([]);

  await addTime(instructor, assignment.id, { minutes: 2, students: [student.id] });
  await (await load()).desk.handIn(attempt.id, ids);
  expect([await earned(), await unsent()]).toEqual([10, false]);
  expect((await viewVariant(student, ids[1], new Date(), browser.cookie)).solution).toBeDefined();
});

test("a student may give unsent work up to see the solution, and appeal a question with no saved answer", async () => {
  const { student, attempt, browser, ids } = await answeredOffline();
  const appeal = () => refusalOf(makeAppeal(student, ids[0], { message: "I was offline." }));
  expect(await appeal()).toBe("appeals.noMarkYet");
  await handIn(student, attempt.id);
  await browser.openTab().desk.findUnsent();
  expect((await viewVariant(student, ids[0], new Date(), "given-up")).solution).toBeDefined();
  expect((await browser.openTab().desk.findUnsent()).works).toMatchObject([{ state: "lost" }]);
  expect(await appeal()).toBe("accepted");
});

test("homework that is edited after a try says so until it is submitted or put back", async () => {
  const { student, assignment, problems } = await makeStartedWork({
    tries: 3,
    marks: "afterDue",
    solutions: "afterDue",
  });
  const [{ id, solution }] = problems;
  let revision = 0;
  const save = (answer) => saveDraft(student, id, { answer, revision: revision++ });
  const said = async () => [
    (await viewAssignment(student, assignment.id)).questions[0].unsubmitted,
    (await viewAgenda(student)).toDo[0]?.unsubmitted ?? 0,
  ];
  await submitAnswer(student, id, { answer: { graph: solution.graph } });
  await save({ graph: solution.graph.toReversed() });
  expect(await said()).toEqual([false, 0]);
  await save(solution);
  expect(await submitAnswer(student, id, { answer: solution, onlyCheck: true })).toEqual({
    outcome: "acceptable",
  });
  expect(await said()).toEqual([true, 1]);
  await submitAnswer(student, id, { answer: solution });
  expect(await said()).toEqual([false, 0]);
});
