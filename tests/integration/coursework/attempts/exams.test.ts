import { expect, test, vi } from "vitest";
import { updateAssignment } from "@/lib/coursework/assignments/editing.ts";
import { grantExtension } from "@/lib/coursework/assignments/extensions.ts";
import { addTime } from "@/lib/coursework/assignments/invigilation.ts";
import { watchExam } from "@/lib/coursework/assignments/watching.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { refuseDuringExam } from "@/lib/coursework/attempts/exam-lock.ts";
import { finishExpiredExams } from "@/lib/coursework/attempts/finish.ts";
import { handIn, readExamClock, viewExamPaper } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { startExamSweep } from "@/lib/coursework/attempts/sweep.ts";
import { listUnmarked } from "@/lib/coursework/grades/unmarked.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { loadStudentGrade } from "@/lib/coursework/grades/class-grades.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { listAssignments } from "@/lib/coursework/progress/listing.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { assignmentInput, enrol, hoursFromNow, makeStartedExam, question } from "../../../support/scene.ts";

const submissionsIn = (attempt) =>
  db().submission.findMany({ where: { variant: { attemptId: attempt.id } }, include: { mark: true } });
const earnedIn = async ({ assignment, student }, now = new Date()) =>
  (await loadStudentGrade(assignment, student.id, now)).earned;
const after = ({ endsAt }, seconds) => new Date(endsAt.getTime() + seconds * 1000);

test("an exam shows nothing before it is started, and nothing of the answer until it is due", async () => {
  const scene = await makeStartedExam();
  const {
    course,
    assignment,
    student,
    attempt,
    problems: [{ id, seed, solution }],
  } = scene;
  expect((await viewAssignment(await enrol(course), assignment.id)).questions).toEqual([]);
  await saveDraft(student, id, { answer: solution, revision: 0 });
  expect(await refusalOf(submitAnswer(student, id, { answer: solution }))).toBe("exam.handInInstead");
  expect(await refusalOf(refuseDuringExam(student))).toBe("exam.inProgress");
  expect(JSON.stringify(await viewExamPaper(student, assignment.id))).not.toContain(seed);

  await Promise.all([handIn(student, attempt.id), handIn(student, attempt.id)]);
  expect(await submissionsIn(attempt)).toHaveLength(1);
  expect(await earnedIn(scene)).toBe(10);
  expect(await refusalOf(refuseDuringExam(student))).toBe("accepted");
  expect(await refusalOf(saveDraft(student, id, { answer: {}, revision: 1 }))).toBe("closed.handed-in");
  const seen = [
    await viewAssignment(student, assignment.id),
    await viewVariant(student, id),
    await listAssignments(student, course.id),
  ];
  expect(JSON.stringify(seen)).not.toMatch(/"(score|earned)":\d|explanation|full-marks/);
  expect((await viewAssignment(student, assignment.id, hoursFromNow(25))).grade.earned).toBe(10);
});

test("the database itself refuses a second attempt", async () => {
  const { assignment, student } = await makeStartedExam();
  await expect(
    db().attempt.create({ data: { assignmentId: assignment.id, userId: student.id } }),
  ).rejects.toMatchObject({ code: "P2002" });
});

test("the server's clock ends it, and the last draft is marked once however many try", async () => {
  const scene = await makeStartedExam();
  const {
    student,
    attempt,
    problems: [{ id, solution }],
  } = scene;
  expect(attempt.endsAt - attempt.startedAt).toBe(3_600_000);
  expect(await readExamClock(student, attempt.id, after(attempt, -90))).toEqual({
    remainingMs: 90_000,
    finished: false,
  });
  expect((await saveDraft(student, id, { answer: solution, revision: 0 }, after(attempt, 2))).saved).toBe(
    true,
  );
  expect(await refusalOf(saveDraft(student, id, { answer: {}, revision: 1 }, after(attempt, 4)))).toBe(
    "closed.time-up",
  );
  await Promise.all([
    ...[1, 2, 3].map(() => finishExpiredExams({ id: attempt.id }, after(attempt, 4))),
    handIn(student, attempt.id, after(attempt, 4)),
  ]);
  expect(await submissionsIn(attempt)).toMatchObject([{ submittedAt: attempt.endsAt, mark: { score: 1 } }]);
});

test("a save that races a hand-in is either marked or refused", async () => {
  const { student, attempt, problems } = await makeStartedExam({
    questions: [question(), question(), question(), question()],
  });
  const saves = problems.map(({ id, solution }) =>
    refusalOf(saveDraft(student, id, { answer: solution, revision: 0 })),
  );
  await handIn(student, attempt.id);
  const accepted = (await Promise.all(saves)).filter((outcome) => outcome === "accepted");
  expect(await submissionsIn(attempt)).toHaveLength(accepted.length);
});

test("the sweep marks an exam that nobody looks at, and an unfinished part costs only itself", async () => {
  const {
    student,
    attempt,
    problems: [{ id, parts, solution }],
  } = await makeStartedExam();
  const order = parts.find((part) => part.type === "order" && part.id in solution);
  await saveDraft(student, id, {
    answer: { ...solution, [order.id]: solution[order.id].slice(0, 1) },
    revision: 0,
  });
  await db().attempt.update({ where: { id: attempt.id }, data: { endsAt: hoursFromNow(-0.1) } });
  const stop = startExamSweep();
  await vi.waitFor(async () => expect(await submissionsIn(attempt)).toHaveLength(1), { timeout: 20_000 });
  await stop();
  const [{ mark, answer }] = await submissionsIn(attempt);
  expect(answer[order.id]).toEqual(solution[order.id].slice(0, 1));
  expect(mark.parts).toEqual({ graph: 1, verdict: 1, [order.id]: 0 });
});

test("a fault in marking one question keeps its answer, spares the others and is shown to staff", async () => {
  const scene = await makeStartedExam({ questions: [question(), question()] });
  const { instructor, course, assignment, student, attempt, problems } = scene;
  for (const { id, solution } of problems) await saveDraft(student, id, { answer: solution, revision: 0 });
  await db().variant.update({ where: { id: problems[0].id }, data: { content: { version: 0 } } });
  await handIn(student, attempt.id);
  expect(await earnedIn(scene)).toBe(10);
  expect((await submissionsIn(attempt)).find(({ mark }) => !mark).answer).toEqual(problems[0].solution);
  expect(await listUnmarked(instructor, course.id)).toMatchObject([
    { position: 1, student: { id: student.id } },
  ]);
  expect(await listUnmarked(student, course.id)).toEqual([]);
  expect((await watchExam(instructor, assignment.id)).students).toMatchObject([
    { state: "handed-in", unmarked: true },
  ]);
});

test("a running exam gains time from an extension or from staff, and follows its limit", async () => {
  const { instructor, course, assignment, student, attempt } = await makeStartedExam();
  const minutes = async () =>
    (await readExamClock(student, attempt.id, attempt.startedAt)).remainingMs / 60_000;
  await grantExtension(instructor, assignment.id, { userId: student.id, extraMinutes: 15 });
  expect(await minutes()).toBe(75);
  const done = await enrol(course, "student", { name: "A" });
  await enrol(course, "student", { name: "B" });
  await startAttempt(done, assignment.id);
  await handIn(done, (await viewExamPaper(done, assignment.id)).attemptId);
  expect(await addTime(instructor, assignment.id, { minutes: 5, students: "working" })).toBe(1);
  await updateAssignment(instructor, assignment.id, assignmentInput({ mode: "exam", limitMinutes: 10 }));
  expect(await minutes()).toBe(30);
  const { students } = await watchExam(instructor, assignment.id);
  expect(students.map(({ state }) => state)).toEqual(["handed-in", "not-started", "working"]);

  expect(await refusalOf(addTime(student, assignment.id, { minutes: 5, students: "working" }))).toBe(
    "refusal.notFound",
  );
  expect(await refusalOf(handIn(done, attempt.id))).toBe("refusal.notFound");
  expect(await refusalOf(updateAssignment(instructor, assignment.id, assignmentInput()))).toBe(
    "refusal.alreadyStarted",
  );
});

test("added time reopens an expired exam, but not once a solution has been seen", async () => {
  const scene = await makeStartedExam({ marks: "atOnce", solutions: "whenFinished" });
  const {
    instructor,
    assignment,
    student,
    attempt,
    problems: [{ id, solution }],
  } = scene;
  const reopen = (now) => addTime(instructor, assignment.id, { minutes: 5, students: [student.id] }, now);
  await saveDraft(student, id, { answer: { graph: solution.graph }, revision: 0 });
  expect(await earnedIn(scene, after(attempt, 600))).toBe(5);
  await reopen(after(attempt, 600));
  expect((await readExamClock(student, attempt.id, after(attempt, 600))).remainingMs).toBe(300_000);
  expect(await viewVariant(student, id, after(attempt, 601))).toMatchObject({
    tries: [{ score: null }],
    solution: undefined,
  });
  await saveDraft(student, id, { answer: solution, revision: 1 }, after(attempt, 610));
  expect(await earnedIn(scene, after(attempt, 1000))).toBe(10);
  expect((await viewVariant(student, id, after(attempt, 1000))).solution.answer).toEqual(solution);
  expect(await refusalOf(reopen(after(attempt, 1001)))).toBe("live.sawSolution");
});
