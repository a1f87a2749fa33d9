import { expect, test } from "vitest";
import { imageMarkdown } from "@/lib/browser/images.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { handIn, readExamClock, readExamDrafts, viewExamPaper } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt, startNewProblem } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { reportUnsent } from "@/lib/coursework/attempts/unsent.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { makeAppeal } from "@/lib/coursework/grades/appeals.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { viewImage } from "@/lib/coursework/progress/image-view.ts";
import { uploadImage } from "@/lib/coursework/questions/images.ts";
import { db } from "@/lib/platform/database/client.ts";
import { Refusal } from "@/lib/platform/refusal.ts";
import { png } from "../../../support/images.ts";
import { countQueries } from "../../../support/queries.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { AT_HOME, ROOM, from, makeExam, onDevice, sit } from "../../../support/room.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  problemsOf,
  question,
} from "../../../support/scene.ts";
import { createBrowser } from "./browser.ts";

async function refusalsOf(calls) {
  const keys = new Set();
  for (const call of calls) keys.add(await refusalOf(call()));
  return [...keys];
}

const everyWayIn = (who, exam, { attempt, problem }) => [
  async () => {
    const { barred, questions } = await viewExamPaper(who, exam.id);
    if (!questions) throw new Refusal("forbidden", barred);
  },
  () => viewVariant(who, problem.id),
  () => readExamClock(who, attempt.id),
  () => readExamDrafts(who, attempt.id),
  () => reportUnsent(who, problem.id, { answer: {} }),
  () => saveDraft(who, problem.id, { answer: problem.solution, revision: 0 }),
  () => handIn(who, attempt.id),
];

async function illustrated({ instructor, course }) {
  const { name } = await uploadImage(instructor, course.id, png());
  const options = ["a", "b"].map((content) => ({ content, right: content === "a" }));
  const concept = {
    format: "single",
    prompt: imageMarkdown(name, "A graph"),
    options,
    shuffle: true,
    explanation: "",
  };
  return { name, questions: [question("concept", { settings: { concept } })] };
}

test("a start needs the code, and one student's guesses lock out nobody at the same address", async () => {
  const { exam, student, course, instructor } = await makeExam({ needsStartCode: true });
  const start = (who, code) => refusalOf(startAttempt(who, exam.id, new Date(), code));
  expect(await start(student, "undefined")).toBe("room.wrongCode");
  await db().startCode.create({ data: { assignmentId: exam.id, code: "012345" } });
  for (const nothing of [undefined, " ", 12345, {}])
    expect(await start(student, nothing)).toBe("room.codeMissing");

  const guesses = await Promise.all(Array.from({ length: 14 }, (_, guess) => start(student, `${guess}`)));
  expect(guesses.filter((key) => key === "room.wrongCode")).toHaveLength(10);
  expect(await start(student, "012345")).toBe("refusal.tooMany");
  expect(await db().attempt.count({ where: { assignmentId: exam.id } })).toBe(0);

  const neighbour = onDevice(await enrol(course));
  expect(await start(neighbour, " 012 345 ")).toBe("accepted");
  const seen = [await viewAssignment(neighbour, exam.id), await viewExamPaper(neighbour, exam.id)];
  expect(JSON.stringify(seen)).not.toContain('"012345"');
  expect(await start(instructor, undefined)).toBe("accepted");
});

test("off the networks, nothing shows or saves a running exam, and its review is open anywhere", async () => {
  const teaching = await makeCourse();
  const { name, questions } = await illustrated(teaching);
  const { exam, student } = await makeExam({ networks: ROOM, questions }, teaching);
  const away = from(student, AT_HOME);
  expect(await refusalOf(startAttempt(away, exam.id))).toBe("room.offNetwork");
  const sitting = await sit(student, exam);

  expect(await refusalsOf(everyWayIn(away, exam, sitting))).toEqual(["room.offNetwork"]);
  expect((await viewAssignment(away, exam.id)).questions).toEqual([]);
  expect(await refusalOf(viewImage(away, name))).toBe("refusal.notFound");
  expect(await refusalOf(viewImage(student, name))).toBe("accepted");
  expect(await refusalsOf(everyWayIn(from(student, "::ffff:192.0.2.9"), exam, sitting))).toEqual([
    "accepted",
  ]);
  expect((await viewVariant(onDevice(student, AT_HOME), sitting.problem.id)).tries[0].score).toBe(1);
});

test("either guard keeps an exam to the device that started it, and without one a second device works", async () => {
  for (const [guard, outcome] of [
    [{ networks: ROOM }, "room.otherDevice"],
    [{ needsStartCode: true }, "room.otherDevice"],
    [{}, "accepted"],
  ]) {
    const { exam, student } = await makeExam(guard);
    await db().startCode.create({ data: { assignmentId: exam.id, code: "1" } });
    const sitting = await sit(student, exam, "1");
    const second = onDevice(student);
    await startAttempt(second, exam.id, new Date(), "1");
    expect(await refusalsOf(everyWayIn(second, exam, sitting))).toEqual([outcome]);
    expect(await db().examDevice.count({ where: { userId: student.id } })).toBe(2);
  }
});

test("what is typed off the network is kept, and saved on coming back", async () => {
  const { exam, student } = await makeExam({ networks: ROOM });
  const { problem, attempt } = await sit(student, exam);
  const { desk, syncs } = createBrowser(student).openTab((await viewExamPaper(student, exam.id)).questions);
  const { address } = student.device;
  student.device.address = AT_HOME;
  syncs[0].edit(problem.solution);
  expect(await desk.handIn(attempt.id, [problem.id])).toBe("unsaved");
  await desk.findUnsent();
  expect(desk.holdsUnsent()).toBe(true);
  student.device.address = address;
  expect(await desk.handIn(attempt.id, [problem.id])).toBe("handed-in");
  expect((await viewVariant(student, problem.id)).tries[0].score).toBe(1);
});

test("the guards add no statement to a save or a clock", async () => {
  const { exam, student } = await makeExam({ networks: ROOM });
  const { problem, attempt } = await sit(student, exam);
  const roaming = from(student, "192.0.2.99");
  expect(await countQueries(() => saveDraft(roaming, problem.id, { answer: {}, revision: 0 }))).toBe(2);
  expect(await countQueries(() => readExamClock(roaming, attempt.id))).toBe(1);
});

test("an exam closes the other work of its course until it ends, and an unsent draft waits", async () => {
  const teaching = await makeCourse();
  const { exam, student } = await makeExam({}, teaching);
  const { name, questions } = await illustrated(teaching);
  const homework = await makeAssignment(teaching, { questions: [...questions, question()] });
  const unstarted = await makeAssignment(teaching);
  const past = await makeAssignment(teaching, { mode: "exam" });
  const pastSitting = await sit(student, past);
  await handIn(student, pastSitting.attempt.id);
  const elsewhere = await makeCourse();
  await db().enrolment.create({
    data: { courseId: elsewhere.course.id, userId: student.id, role: "student" },
  });
  const otherCourse = await sit(student, await makeAssignment(elsewhere));
  await startAttempt(student, homework.id);
  const [solved, open] = await problemsOf(student, homework);
  await submitAnswer(student, solved.id, { answer: solved.solution });
  const tab = createBrowser(student).openTab([{ variantId: open.id, draft: { answer: {}, revision: 0 } }]);

  const { attempt } = await sit(student, exam);
  expect(
    await refusalsOf([
      () => viewAssignment(student, homework.id),
      () => viewAssignment(student, past.id),
      () => viewVariant(student, solved.id),
      () => viewVariant(student, pastSitting.problem.id),
      () => readExamDrafts(student, pastSitting.attempt.id),
      () => submitAnswer(student, open.id, { answer: open.solution }),
      () => startNewProblem(student, solved.id),
      () => makeAppeal(student, solved.id, { message: "Why?" }),
      () => startAttempt(student, unstarted.id),
    ]),
  ).toEqual(["exam.inProgress"]);
  expect(await refusalOf(viewImage(student, name))).toBe("refusal.notFound");
  expect(await refusalOf(viewVariant(student, otherCourse.problem.id))).toBe("accepted");
  expect((await viewVariant(student, solved.id, hoursFromNow(1.1))).solution).toBeDefined();

  tab.syncs[0].edit(open.solution);
  await tab.desk.findUnsent();
  expect(tab.syncs[0].snapshot.save).toEqual({ status: "refused", reason: "room.draftWaits" });
  await handIn(student, attempt.id);
  const later = tab.browser.openTab([{ variantId: open.id, draft: { answer: {}, revision: 0 } }]);
  expect(await later.desk.send([open.id])).toBe(true);
  expect((await viewVariant(student, open.id)).draft.answer).toEqual(open.solution);
});

test("two exams at once do not close each other", async () => {
  const teaching = await makeCourse();
  const { exam, student } = await makeExam({}, teaching);
  const second = await makeAssignment(teaching, { mode: "exam" });
  const first = await sit(student, exam);
  expect((await viewAssignment(student, second.id)).started).toBe(false);
  await sit(student, second);
  expect(await refusalsOf(everyWayIn(student, exam, first))).toEqual(["accepted"]);
});
