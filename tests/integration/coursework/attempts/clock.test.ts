import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { grantExtension } from "@/lib/coursework/assignments/extensions.ts";
import { listExtensions } from "@/lib/coursework/assignments/extension-list.ts";
import { addTime, takeTimeBack } from "@/lib/coursework/assignments/invigilation.ts";
import { watchExam } from "@/lib/coursework/assignments/watching.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { handIn, readExamClock } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { viewAgenda } from "@/lib/coursework/progress/agenda.ts";
import { listAssignments } from "@/lib/coursework/progress/listing.ts";
import { db } from "@/lib/platform/database/client.ts";
import { watchThreadDelay } from "@/lib/platform/thread-delay.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";
import { refusalOf } from "../../../support/refusals.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  makeStartedExam,
  makeStartedWork,
  problemsOf,
  question,
} from "../../../support/scene.ts";

const plus = (instant, seconds) => new Date(instant.getTime() + seconds * 1000);
const inHours = (hours) => toWallClock(hoursFromNow(hours), "UTC");
const SHARED = question("serializability", { settings: { schedule: "r1(x) w2(x) w1(x)" } });

test("limit, extension and added minutes add up in any order, and each can be corrected", async () => {
  const { instructor, assignment, student, attempt } = await makeStartedExam({ limitMinutes: 30 });
  const minutes = async () =>
    (await readExamClock(student, attempt.id, attempt.startedAt)).remainingMs / 60_000;
  const extend = (extraMinutes, read) =>
    grantExtension(instructor, assignment.id, { userId: student.id, extraMinutes }, read);
  const addTen = () => refusalOf(addTime(instructor, assignment.id, { minutes: 10, students: "working" }));
  const stale = await listExtensions(instructor, assignment.id);
  expect([await addTen(), await addTen()]).toEqual(["accepted", "live.justAdded"]);
  await extend(150);
  expect(await minutes()).toBe(190);
  expect(await refusalOf(extend(5, stale))).toBe("refusal.stale");
  await extend(15, await listExtensions(instructor, assignment.id));
  expect(await minutes()).toBe(55);
  const [{ id }] = (await watchExam(instructor, assignment.id)).additions;
  await takeTimeBack(instructor, assignment.id, id);
  expect(await refusalOf(takeTimeBack(instructor, assignment.id, id))).toBe("live.nothingToTakeBack");
  expect(await minutes()).toBe(45);
});

test("an extension that comes after someone has finished neither promises time nor hides their marks", async () => {
  const { instructor, assignment, student, attempt, problems } = await makeStartedExam();
  await db().enrolment.updateMany({ where: { userId: student.id }, data: { section: "B" } });
  await handIn(student, attempt.id);
  const extend = (holder) =>
    refusalOf(grantExtension(instructor, assignment.id, { ...holder, dueAt: inHours(72) }));
  expect(await extend({ userId: student.id })).toBe("extensions.hasFinished");
  expect(await extend({ section: "B" })).toBe("accepted");
  const later = hoursFromNow(25);
  expect(await viewAssignment(student, assignment.id, later)).toMatchObject({
    extended: false,
    grade: { earned: 0 },
  });
  expect((await listAssignments(student, assignment.courseId, later))[0].marksDue).toBe(true);
  expect((await viewVariant(student, problems[0].id, later)).standing.marksDue).toBe(true);
});

test("while time added for everyone runs past the due time, no solution shows and staff are not told that it is closed", async () => {
  const scene = await makeStartedExam({ limitMinutes: null });
  const { instructor, course, assignment, student, attempt, problems } = scene;
  await startAttempt(await enrol(course), assignment.id);
  await addTime(instructor, assignment.id, { minutes: 20, students: "working" });
  const [during, afterwards] = [600, 1300].map((seconds) => plus(assignment.dueAt, seconds));
  await handIn(student, attempt.id, during);
  expect(await viewVariant(student, problems[0].id, during)).toMatchObject({
    solution: undefined,
    solutionHeld: "others",
  });
  expect((await listAssignments(instructor, course.id, during))[0].phase).toBe("extended");
  expect((await viewVariant(student, problems[0].id, afterwards)).solution).toBeDefined();
  expect((await listAssignments(instructor, course.id, afterwards))[0].phase).toBe("closed");
});

test("a shared problem's solution waits for the last student who can still answer it, and no other does", async () => {
  const scene = await makeStartedWork({ tries: 1, solutions: "afterDue", questions: [SHARED, question()] });
  const { instructor, course, assignment, student, problems } = scene;
  const last = await enrol(course);
  await grantExtension(instructor, assignment.id, { userId: last.id, dueAt: inHours(72) });
  const held = () =>
    Promise.all(
      problems.map(async ({ id }) => (await viewVariant(student, id, hoursFromNow(30))).solutionHeld),
    );
  expect(await held()).toEqual(["others", null]);
  await startAttempt(last, assignment.id);
  expect(await held()).toEqual(["others", null]);
  const [theirs] = await problemsOf(last, assignment);
  await submitAnswer(last, theirs.id, { answer: { graph: [] } });
  expect(await held()).toEqual([null, null]);
});

test("a due time lasts to the end of its minute and three seconds more, but an older late try stays late", async () => {
  const questions = [question(), question()];
  const scene = await makeStartedWork({ lateUntil: inHours(48), latePercent: 50, questions });
  const { assignment, student, problems } = scene;
  const submit = ({ id, solution }, at) => refusalOf(submitAnswer(student, id, { answer: solution }, at));
  const scores = async () =>
    (await viewAssignment(student, assignment.id)).grade.questions.map(({ score }) => score);
  await submit(problems[0], plus(assignment.dueAt, 62.9));
  expect(await submit(problems[1], plus(assignment.lateUntil, 63))).toBe("closed.closed");
  expect((await viewAgenda(student, plus(assignment.lateUntil, 59))).toDo).toHaveLength(1);
  await submit(problems[1], plus(assignment.dueAt, 63));
  expect(await scores()).toEqual([1, 0.5]);
  await db().submission.updateMany({ where: { variantId: problems[0].id }, data: { graceMs: 0 } });
  expect(await scores()).toEqual([0.5, 0.5]);
});

test("work that waited behind a busy thread is on time, and its exam is not marked without it", async () => {
  const homework = await makeStartedWork();
  const exam = await makeStartedExam();
  onTestFinished(watchThreadDelay());
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 800);
  const read = new Date();
  // Each was read 0.3 s after its grace, by a thread that had been held up for longer.
  await db().assignment.update({ where: { id: homework.assignment.id }, data: { dueAt: plus(read, -63.3) } });
  await db().attempt.update({ where: { id: exam.attempt.id }, data: { endsAt: plus(read, -3.3) } });
  const [[submitted], [drafted]] = [homework.problems, exam.problems];
  expect((await readExamClock(exam.student, exam.attempt.id, read)).finished).toBe(false);
  expect(await submitAnswer(homework.student, submitted.id, { answer: submitted.solution }, read)).toEqual({
    outcome: "marked",
  });
  expect(
    (await saveDraft(exam.student, drafted.id, { answer: drafted.solution, revision: 0 }, read)).saved,
  ).toBe(true);
});

test("an exam that is running at the upgrade keeps the minutes that were added to it", async () => {
  const { instructor, assignment, student, attempt } = await makeStartedExam({ limitMinutes: 30 });
  const toStudent = (minutes) => ({ minutes, students: [student.id] });
  await addTime(instructor, assignment.id, toStudent(10));
  await addTime(instructor, assignment.id, toStudent(5), plus(attempt.startedAt, 3600));
  await db().attempt.update({ where: { id: attempt.id }, data: { addedTime: [] } });
  const migration = readFileSync("prisma/migrations/20261224200000_derive_exam_clocks/migration.sql", "utf8");
  await db().$executeRawUnsafe(migration.split(";").find((statement) => statement.includes("WITH added")));
  await grantExtension(instructor, assignment.id, { userId: student.id, extraMinutes: 15 });
  expect((await readExamClock(student, attempt.id, attempt.startedAt)).remainingMs).toBe(80 * 60_000);
});

test("the year 27 is no date", async () => {
  const teaching = await makeCourse();
  const opensAt = new Date("0027-01-01T00:00Z");
  expect(await refusalOf(makeAssignment(teaching, { opensAt }))).toBe("policy.year");
});
