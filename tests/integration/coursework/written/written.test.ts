import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { WRITTEN_PART } from "@/lib/browser/written.ts";
import { exportAssignment, importAssignments } from "@/lib/coursework/assignments/transfer.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { handIn } from "@/lib/coursework/attempts/sitting.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { gradesInBatches } from "@/lib/coursework/grades/class-grades.ts";
import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import { exportGrades } from "@/lib/coursework/grades/export.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { listSets, newSet } from "@/lib/coursework/paper/sets.ts";
import { viewOwnGrades } from "@/lib/coursework/progress/own-grades.ts";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { markWritten } from "@/lib/coursework/written/marking.ts";
import { takeAnswer, takeNext } from "@/lib/coursework/written/queue.ts";
import { addItem, changeItem, itemRevision, removeItem } from "@/lib/coursework/written/rubric.ts";
import { viewQueue } from "@/lib/coursework/written/view.ts";
import { sheetOf } from "@/lib/exercises/variant.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { passBack } from "@/lib/people/lms/passback.ts";
import { exportOwnData } from "@/lib/people/personal-data/export.ts";
import { db } from "@/lib/platform/database/client.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";
import { lmsMember } from "../../../support/lms.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { exportToMoodle, printVersions } from "../../../support/papers.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  makeStartedExam,
  makeStartedWork,
} from "../../../support/scene.ts";
import { answerWith, inHandOf, justified, markNext, queueOf } from "../../../support/written.ts";
import { launch, tiedCourse } from "../../people/lms/support.ts";

async function gradesOn({ id: assignmentId }) {
  const { courseId } = await db().assignment.findUniqueOrThrow({ where: { id: assignmentId } });
  const all = [];
  for await (const { students } of gradesInBatches(db(), { courseId, assignmentId }))
    all.push(...students.map(({ grades }) => grades[0]));
  return all;
}
const earnedOn = async (assignment) => (await gradesOn(assignment)).map(({ earned }) => earned);

async function classOf(size, fields = {}) {
  const teaching = await makeCourse();
  const assignment = await makeAssignment(teaching, { questions: [justified()], ...fields });
  const students = [];
  for (let n = 1; n <= size; n++) {
    students.push(await enrol(teaching.course, "student", { name: `Student ${n}` }));
    await answerWith(students.at(-1), assignment, `Reason ${n}`);
  }
  return { ...teaching, assignment, students, of: queueOf(assignment) };
}

test("until it is marked, the gradebook, the student, exports, statistics and the LMS say so and count nothing", async () => {
  const { lms, link, course, instructor, assignment } = await tiedCourse({ questions: [justified()] });
  const { actor } = await launch(lms, lmsMember(lms, "Student 1"));
  await answerWith(actor, assignment, "No cycle.");
  const file = (format, only = "") =>
    exportGrades(
      instructor,
      course.id,
      { format, missed: "zero", assignment: only },
      createSpeaker("en").text,
    );
  const lastLine = async (...order) => (await text((await file(...order)).body)).trim().split("\r\n").at(-1);

  const nothing = { earned: 0, points: 0, score: null };
  const waiting = { grades: [{ awaiting: true, earned: null, missed: false }], total: nothing };
  expect((await loadGradebook(instructor, course.id, hoursFromNow(99))).students).toMatchObject([waiting]);
  expect(await viewOwnGrades(actor, course.id, hoursFromNow(99))).toMatchObject(waiting);
  expect(await getCourseStatistics(instructor, { courseId: course.id }, hoursFromNow(99))).toMatchObject({
    assignments: [{ submitted: 1, awaiting: 1, mean: null }],
    behind: { students: [] },
  });
  expect(await lastLine("csv")).toMatch(/,Awaiting marking,0,0,$/);
  expect(await lastLine("csv", assignment.id)).toMatch(/,Awaiting marking,,10,$/);
  expect(await lastLine("moodle")).toMatch(/,,,Homework$/);
  expect(await lastLine("canvas")).toMatch(/,$/);
  expect((await file("canvas")).name).toContain("1 awaiting marking");
  await passBack(link.id);
  await passBack(link.id);
  expect(lms.scores).toMatchObject([{ gradingProgress: "PendingManual" }]);
  expect(lms.scores[0]).not.toHaveProperty("scoreGiven");

  await markNext(instructor, assignment, { items: ["edges", "vague"] });
  await passBack(link.id);
  expect(lms.scores.at(-1)).toMatchObject({ gradingProgress: "FullyGraded", scoreGiven: 8.5 });
  expect(await lastLine("csv")).toMatch(/,8.5,8.5,10,85$/);
  expect((await file("canvas")).name).not.toContain("awaiting");
  expect((await readLog(instructor, course.id)).entries[0]).toMatchObject({
    event: { type: "written", points: 2.5, of: 4 },
    students: [{ userId: actor.id, before: null, after: 8.5 }],
  });
});

test("markers who ask at once get different answers, without names, and a lapsed hold saves nothing over another's", async () => {
  const { course, instructor, assignment, students, of } = await classOf(3);
  const markers = [instructor, ...(await Promise.all([1, 2, 3].map(() => enrol(course, "assistant"))))];
  const taken = await Promise.all(markers.map((marker) => takeNext(marker, of)));
  expect([new Set(taken.filter(Boolean)).size, taken.filter(Boolean).length]).toEqual([3, 3]);
  const idle = markers[taken.indexOf(undefined)];
  const busy = markers[taken.findIndex(Boolean)];
  const target = await inHandOf(busy, assignment);
  expect(await refusalOf(takeAnswer(idle, of, target.id))).toBe("written.heldByOther");
  expect(await refusalOf(markWritten(idle, target, { adjustment: 1 }))).toBe("written.heldByOther");
  expect(await refusalOf(takeNext(students[0], of))).toBe("refusal.notFound");

  const { queue } = await viewQueue(busy, assignment.id);
  expect(queue.inHand.solution.answer.graph).toEqual(queue.inHand.shown.answer.graph);
  expect(JSON.stringify(queue)).not.toMatch(
    new RegExp(["Student \\d", ...students.map(({ id }) => id)].join("|")),
  );
  const named = (await viewQueue(busy, assignment.id, { withNames: true })).queue.inHand;
  expect(named.student.name.at(-1)).toBe(named.text.at(-1));

  await db().writtenAnswer.update({
    where: { submissionId: target.id },
    data: { heldUntil: hoursFromNow(-1) },
  });
  expect(await takeNext(idle, of)).toBe(target.id);
  for (const [judgement, why] of [
    [{}, "written.nothingChosen"],
    [{ items: ["unknown"] }, "written.itemGone"],
    [{ adjustment: NaN }, "written.badItemPoints"],
  ])
    expect(await refusalOf(markWritten(idle, target, judgement))).toBe(why);
  await markWritten(idle, target, { adjustment: 0 });
  expect(await refusalOf(markWritten(busy, target, { adjustment: 4 }))).toBe("written.markedMeanwhile");
  expect((await viewQueue(busy, assignment.id)).questions).toMatchObject([{ marked: 1, total: 3 }]);
});

test("an item's points move everyone who has it, within the part's points, and the log names them", async () => {
  const { course, instructor, assignment, of } = await classOf(3);
  for (const items of [["edges"], ["edges", "theorem"], ["vague"]])
    await markNext(instructor, assignment, { items });
  const totals = async () => (await earnedOn(assignment)).toSorted((one, other) => one - other);
  expect(await totals()).toEqual([6, 9, 10]);

  const edit = { revision: itemRevision(justified().settings.written.rubric[0]), changes: { points: 1.1 } };
  await changeItem(instructor, of, "edges", edit);
  expect(await totals()).toEqual([6, 7.1, 8.1]);
  const [entry] = (await readLog(instructor, course.id)).entries;
  expect([entry.event, entry.students.length]).toMatchObject([{ type: "rubric", from: 3, to: 1.1 }, 2]);
  expect(await refusalOf(changeItem(instructor, of, "edges", edit))).toBe("refusal.stale");

  await removeItem(instructor, of, "edges");
  expect(await totals()).toEqual([null, 6, 7]);
  const generous = await addItem(instructor, of, { text: "Flawless", points: 9 });
  await markNext(instructor, assignment, { items: [generous] });
  expect(await totals()).toEqual([6, 7, 10]);
});

test("the last text counts and is marked once, and a late one never lowers what was earned on time", async () => {
  const late = { lateUntil: toWallClock(hoursFromNow(72), "UTC"), latePercent: 50 };
  const { instructor, assignment, student, problems } = await makeStartedWork({
    questions: [justified()],
    tries: 9,
    ...late,
  });
  await answerWith(student, assignment, " \n");
  expect(await earnedOn(assignment)).toEqual([6]);
  await answerWith(student, assignment, "First");
  await answerWith(student, assignment, "Second");
  expect((await answerWith(student, assignment, "First")).outcome).toBe("marked");
  expect((await answerWith(student, assignment, "First ")).outcome).toBe("repeated");
  await markNext(instructor, assignment, { items: ["edges"], comment: "See the graph" });
  await answerWith(student, assignment, "");
  await answerWith(student, assignment, "First");
  expect(await earnedOn(assignment)).toEqual([9]);

  // While tries are left, the reasons could give the answer away.
  const seen = async (now) =>
    JSON.stringify([await viewVariant(student, problems[0].id, now), await exportOwnData(student, "en")]);
  expect(await seen()).not.toMatch(/See the graph|Names the conflicts/);
  await answerWith(student, assignment, "Late", hoursFromNow(30));
  expect(await earnedOn(assignment)).toEqual([null]);
  await markNext(instructor, assignment, { adjustment: 4 });
  expect(await earnedOn(assignment)).toEqual([9]);
  expect(await seen(hoursFromNow(99))).toMatch(/Names the conflicts.*See the graph/);
});

test("no credit without a reason; an override or a drop ends the wait", async () => {
  const { course, instructor, assignment, students } = await classOf(1, {
    questions: [justified({ required: true })],
  });
  await answerWith(await enrol(course, "student", { name: "Student 2" }), assignment, "");
  expect(await earnedOn(assignment)).toEqual([null, 0]);
  await setDropped(instructor, assignment.id, 1, true);
  expect(await gradesOn(assignment)).toMatchObject([{ awaiting: false }, { awaiting: false }]);
  await setDropped(instructor, assignment.id, 1, false);
  await markNext(instructor, assignment, { adjustment: 0 });
  expect(await earnedOn(assignment)).toEqual([0, 0]);
  await answerWith(students[0], assignment, "Better");
  await overrideScore(
    instructor,
    { ...queueOf(assignment), studentId: students[0].id },
    { points: 7, comment: "Oral" },
  );
  expect([await earnedOn(assignment), await takeNext(instructor, queueOf(assignment))]).toEqual([
    [7, 0],
    undefined,
  ]);
});

test("an exam's text is autosaved and handed in, and its mark is held back with the others", async () => {
  const { course, instructor, assignment, student, attempt, problems } = await makeStartedExam({
    questions: [justified({}, { further: [{ kind: "recoverability" }] })],
  });
  const [{ id, solution, variant }] = problems;
  const { parts } = sheetOf(variant, { points: 10 });
  expect(parts.at(-1).points).toBeCloseTo(4);
  expect(JSON.stringify(variant)).not.toContain("Names the conflicts");
  const save = (text) =>
    saveDraft(student, id, { answer: { ...solution, [WRITTEN_PART]: text }, revision: 0 });
  expect(await refusalOf(save("x".repeat(5001)))).toBe("marking.malformed");
  await save("Línea 1\n<b>2</b>");
  await handIn(student, attempt.id);
  await takeNext(instructor, queueOf(assignment));
  expect((await viewQueue(instructor, assignment.id)).queue.inHand.text).toBe("Línea 1\n<b>2</b>");
  await markNext(instructor, assignment, { items: ["theorem"] });
  expect((await viewOwnGrades(student, course.id)).grades).toMatchObject([{ earned: null, awaiting: false }]);
  expect((await exportOwnData(student, "en")).attempts[0].problems[0].submissions).toMatchObject([
    { answer: { [WRITTEN_PART]: "Línea 1\n<b>2</b>" }, writtenMark: null },
  ]);
  expect((await viewOwnGrades(student, course.id, hoursFromNow(99))).grades).toMatchObject([{ earned: 7 }]);
});

test("the part travels in files with its rubric, prints with room to write, and stays out of Moodle's cloze", async () => {
  const scene = await classOf(0, { questions: [justified({ prompt: "Say why" })] });
  const { instructor, assignment, of } = scene;
  const order = { set: newSet(), versions: 1 };
  const print = async (contents) =>
    JSON.stringify(await printVersions(instructor, assignment.id, { ...order, contents }, "en"));
  expect(await print("papers")).toMatch(/Say why.*"room","lines":8/);
  expect(await print("key")).toMatch(/Say why.*Marked by staff/);
  expect((await exportToMoodle(instructor, assignment.id, order, "en")).xml).not.toMatch(/Say why|NaN/);
  await addItem(instructor, of, { text: "Added later", points: 2 });
  expect((await listSets(instructor, assignment.id)).sets).toMatchObject([{ outdated: false }]);

  const next = await makeCourse();
  const { text } = await exportAssignment(instructor, assignment.id);
  await importAssignments(next.instructor, next.course.id, Buffer.from(text));
  const { settings } = await db().question.findFirstOrThrow({
    where: { assignment: { courseId: next.course.id } },
  });
  expect(settings.written).toMatchObject({
    prompt: "Say why",
    points: 4,
    rubric: [{}, {}, {}, { text: "Added later" }],
  });
  for (const points of [0, 10, 0.001])
    expect(await refusalOf(makeAssignment(scene, { questions: [justified({ points })] }))).toBe(
      "written.badPoints",
    );
});
