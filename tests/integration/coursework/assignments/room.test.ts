import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { updateAssignment } from "@/lib/coursework/assignments/editing.ts";
import {
  changeStartCode,
  moveToDevice,
  sendCorrection,
  setAnyNetwork,
} from "@/lib/coursework/assignments/room.ts";
import { duplicateAssignment, exportAssignment } from "@/lib/coursework/assignments/transfer.ts";
import { watchExam } from "@/lib/coursework/assignments/watching.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { handIn, readExamClock, viewExamPaper } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { db } from "@/lib/platform/database/client.ts";
import { countQueries } from "../../../support/queries.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { AT_HOME, ROOM, from, makeExam, onDevice, sit } from "../../../support/room.ts";
import { assignmentInput, enrol, question } from "../../../support/scene.ts";
import { createBrowser } from "../attempts/browser.ts";

const rowOn = async ({ instructor, exam, student }) =>
  (await watchExam(instructor, exam.id)).students.find(({ id }) => id === student.id);

test("the code is on Live alone, can be changed, and goes into no file or copy", async () => {
  const { instructor, exam, student } = await makeExam({ needsStartCode: true });
  const codeOf = async ({ id }) => (await watchExam(instructor, id)).startCode;
  expect(await codeOf(exam)).toMatch(/^\d{6}$/);
  expect(await codeOf(exam)).toBe(await codeOf(exam));
  await db().startCode.update({ where: { assignmentId: exam.id }, data: { code: "secret" } });
  expect((await exportAssignment(instructor, exam.id)).text).not.toContain("secret");
  expect(await codeOf(await duplicateAssignment(instructor, exam.id, (title) => title))).toMatch(/^\d{6}$/);
  expect(await refusalOf(watchExam(student, exam.id))).toBe("refusal.notFound");

  await changeStartCode(instructor, exam.id);
  expect(await refusalOf(startAttempt(student, exam.id, new Date(), "secret"))).toBe("room.wrongCode");
  expect(await refusalOf(startAttempt(student, exam.id, new Date(), await codeOf(exam)))).toBe("accepted");
});

test("a move brings the saved work along, and a move back lets in what the first device still held", async () => {
  const scene = await makeExam({ networks: ROOM, questions: [question(), question()] });
  const { instructor, exam, student: laptop } = scene;
  const { problems } = await sit(laptop, exam);
  const ids = problems.map(({ id }) => id);
  await saveDraft(laptop, ids[0], { answer: problems[0].solution, revision: 0 });
  const tab = createBrowser(laptop).openTab((await viewExamPaper(laptop, exam.id)).questions);
  const spare = onDevice(laptop);
  expect((await viewExamPaper(spare, exam.id)).barred.key).toBe("room.otherDevice");
  expect(await rowOn(scene)).toMatchObject({
    newDevice: true,
    deviceId: laptop.device.id,
    devices: [{}, {}],
  });

  expect(await refusalOf(moveToDevice(instructor, exam.id, laptop.id, randomUUID()))).toBe(
    "refusal.notFound",
  );
  await moveToDevice(instructor, exam.id, laptop.id, spare.device.id);
  expect((await viewExamPaper(spare, exam.id)).questions[0].draft.answer).toEqual(problems[0].solution);
  tab.syncs[1].edit(problems[1].solution);
  expect(await tab.desk.send(ids)).toBe(false);
  expect((await watchExam(instructor, exam.id)).attention).toBe(0);

  await moveToDevice(instructor, exam.id, laptop.id, laptop.device.id);
  expect(await tab.desk.send(ids)).toBe(true);
});

test("however often a student signs in again, staff can move the exam to the newest device, and back", async () => {
  const scene = await makeExam({ networks: ROOM });
  const { instructor, exam, student } = scene;
  const { attempt } = await sit(student, exam);
  const devices = Array.from({ length: 22 }, () => onDevice(student));
  for (const one of devices) await refusalOf(readExamClock(one, attempt.id));
  expect((await rowOn(scene)).devices).toHaveLength(20);
  for (const one of [devices.at(-1), student]) {
    await moveToDevice(instructor, exam.id, student.id, one.device.id);
    expect(await refusalOf(readExamClock(one, attempt.id))).toBe("accepted");
  }
});

test("Live shows who is off the network, before and after their start, and staff can excuse one student", async () => {
  const scene = await makeExam({ networks: ROOM });
  const { instructor, course, exam, student } = scene;
  const away = from(student, AT_HOME);
  await refusalOf(startAttempt(onDevice(student, AT_HOME), exam.id));
  expect(await rowOn(scene)).toMatchObject({ state: "not-started", offNetwork: true });
  const { attempt } = await sit(student, exam);
  expect(await rowOn(scene)).toMatchObject({ offNetwork: false, newDevice: false });
  await refusalOf(readExamClock(away, attempt.id));
  expect(await rowOn(scene)).toMatchObject({ offNetwork: true, devices: [{ address: AT_HOME }] });

  await setAnyNetwork(instructor, exam.id, student.id, true);
  expect(await refusalOf(readExamClock(away, attempt.id))).toBe("accepted");
  expect(await rowOn(scene)).toMatchObject({ offNetwork: false, anyNetwork: true });
  const classmate = onDevice(await enrol(course), AT_HOME);
  expect(await refusalOf(startAttempt(classmate, exam.id))).toBe("room.offNetwork");
  await setAnyNetwork(instructor, exam.id, classmate.id, true);
  expect(await refusalOf(startAttempt(classmate, exam.id))).toBe("accepted");

  await setAnyNetwork(instructor, exam.id, student.id, false);
  expect(await refusalOf(readExamClock(away, attempt.id))).toBe("room.offNetwork");
  await updateAssignment(instructor, exam.id, assignmentInput({ mode: "exam", limitMinutes: 60 }));
  expect(await refusalOf(readExamClock(onDevice(student, AT_HOME), attempt.id))).toBe("accepted");
});

test("Live counts the whole class, and gives one page of it, those who need staff first", async () => {
  const { instructor, course, exam, student } = await makeExam();
  const people = await db().user.createManyAndReturn({
    data: Array.from({ length: 60 }, (_, at) => ({
      name: `Ángel ${at + 1}`,
      email: `${randomUUID()}@example.test`,
    })),
  });
  await db().enrolment.createMany({
    data: people.map(({ id }) => ({ courseId: course.id, userId: id, role: "student" })),
  });
  await db().excusal.create({ data: { assignmentId: exam.id, userId: people[59].id, reason: "" } });
  await sit(student, exam);
  await viewExamPaper(onDevice(student), exam.id);
  await handIn(people[8], (await sit(people[8], exam)).attempt.id);
  const namesOn = async (query) =>
    (await watchExam(instructor, exam.id, query)).students.map(({ name }) => name);

  const board = await watchExam(instructor, exam.id);
  expect(board).toMatchObject({
    attention: 1,
    pages: 2,
    counts: { "not-started": 58, working: 1, "handed-in": 1 },
  });
  expect(await namesOn({})).toEqual([student.name, ...people.slice(0, 49).map(({ name }) => name)]);
  expect(await namesOn({ page: "99" })).toEqual(people.slice(49, 59).map(({ name }) => name));
  expect((await namesOn({ sort: "-state" })).slice(0, 2)).toEqual(["Ángel 9", student.name]);
  expect(await namesOn({ search: `angel ${people[41].email}` })).toEqual(["Ángel 42"]);
  expect(await namesOn({ search: "%\0", sort: "id; --", page: "-1e99" })).toEqual([]);
  for (const sort of ["name", "section", "ends", "begun", "-saved"])
    expect(await namesOn({ sort })).toHaveLength(50);
});

test("a correction rides on the clock, under the student's own number, and stays for the review", async () => {
  const pooled = question("serializability", { settings: { pool: { name: "A", draw: 1 } } });
  const { instructor, exam, student } = await makeExam({ questions: [pooled, pooled, question()] });
  const { attempt } = await sit(student, exam);
  const questions = await db().question.findMany({
    where: { assignmentId: exam.id },
    orderBy: { position: "asc" },
  });
  const notDealt = questions.find(({ id }) => !attempt.dealt.includes(id));
  const send = (input) => refusalOf(sendCorrection(instructor, exam.id, input));
  await send({ text: "For all" });
  await send({ text: "For all" });
  await send({ text: "For others", questionId: notDealt.id });
  await send({ text: "For the last", questionId: questions[2].id });
  expect(await send({ text: " " })).toBe("room.correctionMissing");
  expect(await send({ text: "Lost", questionId: randomUUID() })).toBe("refusal.notFound");

  const expected = [
    { text: "For all", position: null },
    { text: "For the last", position: 2 },
  ];
  expect(await countQueries(() => readExamClock(student, attempt.id))).toBe(1);
  expect((await readExamClock(student, attempt.id)).corrections).toMatchObject(expected);
  expect((await viewExamPaper(student, exam.id)).clock.corrections).toMatchObject(expected);
  await handIn(student, attempt.id);
  expect((await viewAssignment(student, exam.id)).corrections).toMatchObject(expected);
});
