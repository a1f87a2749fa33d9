import { expect, test } from "vitest";
import { setReleased } from "@/lib/coursework/assignments/editing.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { makeAppeal, replyToAppeal } from "@/lib/coursework/grades/appeals.ts";
import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import { viewAgenda } from "@/lib/coursework/progress/agenda.ts";
import { listNeeds } from "@/lib/coursework/progress/attention.ts";
import { readClassProgress } from "@/lib/coursework/progress/class-progress.ts";
import { db } from "@/lib/platform/database/client.ts";
import { countQueries } from "../../../support/queries.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  makeStartedWork,
  problemsOf,
  question,
} from "../../../support/scene.ts";
import { answerWith, justified, markNext } from "../../../support/written.ts";

const HELD = { marks: "onRelease", solutions: "onRelease" };

async function solveFirst(student, assignment) {
  await startAttempt(student, assignment.id);
  const [problem] = await problemsOf(student, assignment);
  await submitAnswer(student, problem.id, { answer: problem.solution });
  return problem;
}

const needsOf = async (actor, now) =>
  (await listNeeds(actor, undefined, now)).map(({ kind, assignment, count, detail }) => [
    kind,
    assignment?.title,
    count,
    detail,
  ]);

async function makeLink({ course }, assignment) {
  const urls = { authorizationUrl: "", tokenUrl: "", keysUrl: "" };
  const platform = { create: { name: "LMS", issuer: course.id, clientId: "", ...urls } };
  const context = { create: { lmsId: "", title: "", platform, course: { connect: { id: course.id } } } };
  return db().ltiLink.create({
    data: { lmsId: "", context, assignment: { connect: { id: assignment.id } } },
  });
}

test("staff are told what needs them, each of what they can do, until it is done", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const [assistant, student] = [await enrol(course, "assistant"), await enrol(course)];
  const sheet = await makeAssignment(teaching, { title: "Sheet" });
  const essay = await makeAssignment(teaching, { title: "Essay", questions: [justified()] });
  await solveFirst(instructor, sheet);
  const link = await makeLink(teaching, sheet);
  expect(await needsOf(instructor)).toEqual([]);

  const { id: variantId } = await solveFirst(student, sheet);
  await answerWith(student, essay, "No cycle.");
  await makeAppeal(student, variantId, { message: "Why?" });
  const marks = { submission: { variant: { question: { assignmentId: sheet.id } } } };
  await db().mark.updateMany({ where: marks, data: { oldKey: true, marker: "0.1" } });
  const refused = { linkId: link.id, points: 10, triedAt: new Date(), problem: "400" };
  await db().ltiMember.create({ data: { contextId: link.contextId, subject: "no account" } });
  await db().ltiScore.createMany({
    data: [
      { ...refused, subject: "student", userId: student.id },
      { ...refused, subject: "no account" },
      { ...refused, subject: "gone" },
    ],
  });
  await startAttempt(student, (await makeAssignment(teaching, { title: "Exam", mode: "exam" })).id);

  const [exam, appeals, written] = [
    ["exam", "Exam", 1, 0],
    ["appeals", undefined, 1, 0],
    ["written", "Essay", 1, 0],
  ];
  expect(await needsOf(instructor)).toEqual([
    exam,
    ["passback", "Sheet", 2, 0],
    appeals,
    written,
    ["oldKey", "Sheet", 1, 1],
    ["oldMarker", "Sheet", 1, 0],
  ]);
  expect(await needsOf(assistant)).toEqual([exam, appeals, written]);
  expect([await needsOf(student), await needsOf((await makeCourse()).instructor)]).toEqual([[], []]);

  await replyToAppeal(assistant, (await db().appeal.findFirst({ where: { variantId } })).id, {
    reply: "So.",
  });
  await markNext(assistant, essay, { items: ["edges"] });
  await db().mark.deleteMany({ where: marks });
  await db().ltiScore.updateMany({ where: { linkId: link.id }, data: { accepted: true } });
  await db().ltiLink.update({ where: { id: link.id }, data: { failingSince: new Date() } });
  expect(await needsOf(instructor, hoursFromNow(30))).toEqual([
    ["unmarked", "Sheet", 1, 0],
    ["passback", "Sheet", 0, 1],
  ]);
  await db().course.update({ where: { id: course.id }, data: { archivedAt: new Date() } });
  expect(await needsOf(instructor)).toEqual([]);
});

test("the list counts who has submitted and their mean, in queries that do not grow with the class", async () => {
  const scene = await makeStartedWork({ questions: [question(), question()] });
  const { instructor, course, assignment, student } = scene;
  const read = () => Promise.all([readClassProgress(instructor, course.id), listNeeds(instructor)]);
  await solveFirst(student, assignment);
  await read();
  const few = await countQueries(read);

  const others = [];
  while (others.length < 6) others.push(await enrol(course));
  const { id } = await solveFirst(others[0], assignment);
  await db().mark.updateMany({ where: { submission: { variantId: id } }, data: { score: 0.5 } });
  await db().excusal.create({ data: { assignmentId: assignment.id, userId: others[1].id, reason: "Ill" } });
  const [progress] = await read();
  expect(progress.get(assignment.id)).toMatchObject({ students: 6, submitted: 2, mean: 7.5 });
  expect(await countQueries(read)).toBe(few);
});

test("a student sees what is unsubmitted, soonest first, and no mark or reply before it is due", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const student = await enrol(course);
  const set = (title, hours, more) =>
    makeAssignment(teaching, { title, dueAt: hoursFromNow(hours), ...more });
  await set("Untouched", 20);
  await set("Next week", 200, { opensAt: hoursFromNow(100) });
  await set("Missed", -2, { opensAt: hoursFromNow(-5) });
  await solveFirst(student, await set("Half done", 10, { questions: [question(), question()] }));
  await solveFirst(student, await set("Done", 5));
  const held = await set("Held", 6, HELD);
  const { id: variantId } = await solveFirst(student, held);
  async function lists(now) {
    const { replies, ...agenda } = await viewAgenda(student, now);
    const titles = (list) => list.map(({ title, earned }) => `${title} ${earned ?? "-"}`).sort();
    return {
      toDo: agenda.toDo.map(({ title }) => title),
      upcoming: titles(agenda.upcoming),
      returned: titles(agenda.returned),
      waiting: titles(agenda.waiting),
      replies: replies.map(({ state }) => state),
    };
  }
  expect(await lists()).toEqual({
    toDo: ["Half done", "Untouched"],
    upcoming: ["Next week -"],
    returned: ["Done 10"],
    waiting: ["Held -"],
    replies: [],
  });

  const later = hoursFromNow(12);
  const reply = { reply: "Yes", repliedAt: new Date(), outcome: "accepted" };
  await db().appeal.create({ data: { variantId, message: "Is it?", madeAt: new Date(), ...reply } });
  expect(await lists(later)).toMatchObject({ toDo: ["Untouched"], waiting: ["Held -"], replies: [] });
  expect(await needsOf(instructor, later)).toEqual([["release", "Held", 1, 0]]);
  await setReleased(instructor, held.id, true);
  expect(await lists(later)).toMatchObject({
    returned: ["Done 10", "Half done 10", "Held 10"],
    waiting: [],
    replies: ["accepted"],
  });
  expect(await needsOf(instructor, later)).toEqual([]);
});

test("a dropped question leaves nothing to hand in, whether it is blank or has a draft", async () => {
  const { instructor, assignment, student } = await makeStartedWork({
    questions: [question(), question(), question()],
  });
  await solveFirst(student, assignment);
  const [, drafted] = await problemsOf(student, assignment);
  await saveDraft(student, drafted.id, { answer: drafted.solution, revision: 0 });
  await setDropped(instructor, assignment.id, 2, true);
  expect((await viewAgenda(student)).toDo).toMatchObject([{ unanswered: 1, unsubmitted: 0 }]);
  await setDropped(instructor, assignment.id, 3, true);
  expect(await viewAgenda(student)).toMatchObject({ toDo: [], returned: [{ earned: 10, points: 10 }] });
});
