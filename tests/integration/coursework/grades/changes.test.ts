import { expect, test } from "vitest";
import { addOneWeek, setReleased, updateAssignment } from "@/lib/coursework/assignments/editing.ts";
import { grantExtension, withdrawExtension } from "@/lib/coursework/assignments/extensions.ts";
import { addTime } from "@/lib/coursework/assignments/invigilation.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { listAppeals } from "@/lib/coursework/grades/appeal-lists.ts";
import { makeAppeal, replyToAppeal } from "@/lib/coursework/grades/appeals.ts";
import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { overrideScore, removeOverride } from "@/lib/coursework/grades/overrides.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { viewOwnGrades } from "@/lib/coursework/progress/own-grades.ts";
import { db } from "@/lib/platform/database/client.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";
import { setMemberSection } from "../../../support/members.ts";
import { refusalOf } from "../../../support/refusals.ts";
import {
  assignmentInput,
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  makeStartedExam,
  makeStartedWork,
  question,
} from "../../../support/scene.ts";
import { earnedIn, graphOnly, logOf } from "./support.ts";

const inHours = (hours) => toWallClock(hoursFromNow(hours), "UTC");
const firstScore = ({ assignment, student }) => ({
  assignmentId: assignment.id,
  studentId: student.id,
  position: 1,
});

test("an override outranks later tries until it is removed, and both are logged with the points", async () => {
  const scene = await makeStartedWork();
  const { course, instructor, assignment, student, problems } = scene;
  const assistant = await enrol(course, "assistant");
  await submitAnswer(student, problems[0].id, graphOnly(problems[0]));
  await overrideScore(assistant, firstScore(scene), { points: 7.5, comment: "The cycle is right" });
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  expect((await viewAssignment(student, assignment.id)).questions[0].grade).toMatchObject({
    earned: 7.5,
    override: { comment: "The cycle is right" },
  });
  await removeOverride(instructor, firstScore(scene));
  expect(await refusalOf(removeOverride(instructor, firstScore(scene)))).toBe("grading.noOverride");
  expect(await logOf(scene)).toMatchObject([
    {
      actorId: assistant.id,
      event: { type: "override", points: 7.5 },
      students: [{ before: 5, after: 7.5 }],
    },
    { actorId: instructor.id, event: { type: "override-removed" }, students: [{ before: 7.5, after: 10 }] },
  ]);
});

test("an override is checked, needs no attempt, and is held back with the marks", async () => {
  const scene = await makeStartedWork({ marks: "afterDue", solutions: "afterDue" });
  const { course, instructor, assignment } = scene;
  const student = await enrol(course);
  const stranger = await makeCourse();
  const set = (actor, input, target = {}) =>
    refusalOf(
      overrideScore(
        actor,
        { ...firstScore({ assignment, student }), ...target },
        { points: 3, comment: "On paper", ...input },
      ),
    );
  expect(await set(student, {})).toBe("refusal.notFound");
  expect(await set(stranger.instructor, {})).toBe("refusal.notFound");
  expect(await set(instructor, {}, { studentId: stranger.instructor.id })).toBe("refusal.notFound");
  expect(await set(instructor, {}, { position: 2 })).toBe("refusal.notFound");
  expect(await set(instructor, { points: 10.5 })).toBe("grading.pointsOutOfRange");
  expect(await set(instructor, { points: NaN })).toBe("grading.pointsMissing");
  expect(await set(instructor, { comment: " " })).toBe("grading.commentMissing");
  expect(await logOf(scene)).toEqual([]);
  expect(await set(instructor, {})).toBe("accepted");
  expect(await earnedIn({ assignment, student })).toBe(3);
  expect(JSON.stringify(await viewAssignment(student, assignment.id))).not.toContain("On paper");
  expect((await viewOwnGrades(student, course.id)).total).toEqual({
    earned: 0,
    points: 0,
    score: null,
    groups: [],
  });
  expect((await viewOwnGrades(student, course.id, hoursFromNow(25))).total.score).toBe(0.3);
  expect(await refusalOf(readLog(student, course.id))).toBe("refusal.notFound");
});

test("a dropped question leaves the total and what it is out of, and comes back whole", async () => {
  const scene = await makeStartedWork({
    questions: [question(), question("serializability", { points: 30 })],
  });
  const { course, instructor, assignment, student, problems } = scene;
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  await submitAnswer(student, problems[1].id, graphOnly(problems[1]));
  const total = async () => (await loadGradebook(instructor, course.id)).students[0].total;
  const assistant = await enrol(course, "assistant");
  expect(await refusalOf(setDropped(assistant, assignment.id, 2, true))).toBe("refusal.notFound");
  await Promise.all([1, 2].map(() => setDropped(instructor, assignment.id, 2, true)));
  expect(await total()).toEqual({ earned: 10, points: 10, score: 1, groups: [] });
  await setDropped(instructor, assignment.id, 2, false);
  expect(await total()).toEqual({ earned: 25, points: 40, score: 0.625, groups: [] });
  expect(await logOf(scene)).toMatchObject([
    { event: { type: "dropped", position: 2 }, students: [{ before: 25, after: 10 }] },
    { event: { type: "restored" }, students: [{ before: 10, after: 25 }] },
  ]);
});

test("the total counts missed work as nothing once the student's own time is over", async () => {
  const scene = await makeStartedWork();
  const { course, instructor, student, problems } = scene;
  await submitAnswer(student, problems[0].id, graphOnly(problems[0]));
  const second = await makeAssignment(scene);
  await grantExtension(instructor, second.id, { userId: student.id, dueAt: inHours(48) });
  for (const [hours, total] of [
    [30, { earned: 5, points: 10, score: 0.5, groups: [] }],
    [50, { earned: 5, points: 20, score: 0.25, groups: [] }],
  ]) {
    expect((await loadGradebook(instructor, course.id, hoursFromNow(hours))).students[0].total).toEqual(
      total,
    );
    expect((await viewOwnGrades(student, course.id, hoursFromNow(hours))).total).toEqual(total);
  }
});

test("an appeal needs a known mark, waits alone, and gets one reply", async () => {
  const scene = await makeStartedWork({ marks: "afterDue", solutions: "afterDue" });
  const { course, instructor, student, problems } = scene;
  const other = await enrol(course);
  const later = hoursFromNow(25);
  const appeal = (actor, now) =>
    refusalOf(makeAppeal(actor, problems[0].id, { message: "T1 reads first" }, now));
  await submitAnswer(student, problems[0].id, graphOnly(problems[0]));
  expect(await appeal(student, new Date())).toBe("appeals.noMarkYet");
  expect(await appeal(other, later)).toBe("refusal.notFound");
  expect((await Promise.all([appeal(student, later), appeal(student, later)])).sort()).toEqual([
    "accepted",
    "appeals.oneAtATime",
  ]);

  expect(await listAppeals(student, course.id, { userId: student.id })).toEqual([]);
  const [{ id }] = await listAppeals(instructor, course.id, { userId: student.id });
  const reply = (actor) => refusalOf(replyToAppeal(actor, id, { reply: "It does not" }));
  expect([await reply(student), await reply(instructor), await reply(instructor)]).toEqual([
    "refusal.notFound",
    "accepted",
    "appeals.alreadyAnswered",
  ]);
  expect((await viewOwnGrades(student, course.id, later)).appeals).toMatchObject([{ reply: "It does not" }]);
  expect((await viewOwnGrades(student, course.id)).appeals).toEqual([]);
  expect((await viewOwnGrades(other, course.id, later)).appeals).toEqual([]);
  expect((await logOf(scene)).map(({ event }) => event.comment)).toEqual(["T1 reads first", "It does not"]);
});

test("extensions, sections and terms are logged with the grades that they move, and a refused change is not", async () => {
  const terms = { lateUntil: inHours(48), latePercent: 40, solutions: "afterDue" };
  const scene = await makeStartedWork(terms);
  const { course, instructor, assignment, student, problems } = scene;
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution }, hoursFromNow(30));
  await setMemberSection(instructor, course.id, student.id, "B");
  await grantExtension(instructor, assignment.id, { section: "B", dueAt: inHours(31) });
  await setMemberSection(instructor, course.id, student.id, "C");
  await setMemberSection(instructor, course.id, student.id, "B");
  const { id } = await db().extension.findFirstOrThrow({ where: { assignmentId: assignment.id } });
  await withdrawExtension(instructor, assignment.id, id);
  const edit = assignmentInput({
    ...terms,
    opensAt: assignment.opensAt,
    dueAt: assignment.dueAt,
    latePercent: 70,
  });
  expect(await refusalOf(updateAssignment(instructor, assignment.id, edit))).toBe("policy.gradesWouldChange");
  await updateAssignment(instructor, assignment.id, edit, { acceptGradeChanges: true });
  await addOneWeek(instructor, assignment.id);

  const log = await logOf(scene);
  expect(log.map(({ event, students: [{ before, after }] }) => [event.type, before, after])).toEqual([
    ["extension", 4, 10],
    ["section", 10, 4],
    ["section", 4, 10],
    ["extension-withdrawn", 10, 4],
    ["terms", 4, 7],
    ["terms", 7, 10],
  ]);
  expect(log[4].event.changes).toEqual([{ field: "latePercent", from: 40, to: 70 }]);
});

test("added time and releases are logged, and one student's log leaves out the others' affairs", async () => {
  const scene = await makeStartedExam({ marks: "onRelease", solutions: "onRelease" });
  const { course, instructor, assignment, student } = scene;
  await addTime(instructor, assignment.id, { minutes: 5, students: "working" });
  for (const released of [true, true, false]) await setReleased(instructor, assignment.id, released);
  expect(await logOf(scene, { student: student.id })).toMatchObject([
    { event: { type: "time", minutes: 5 }, students: [{ userId: student.id, after: null }] },
    { event: { type: "released" } },
    { event: { type: "held" } },
  ]);
  const others = await logOf(scene, { student: (await enrol(course)).id, page: "nonsense" });
  expect(others.map(({ event }) => event.type)).toEqual(["released", "held"]);
});
