import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { excuseStudent, withdrawExcusal } from "@/lib/coursework/grades/excusing.ts";
import { exportGrades } from "@/lib/coursework/grades/export.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { viewStudentLine } from "@/lib/coursework/grades/student-line.ts";
import { saveGroups, viewWeighting } from "@/lib/coursework/grades/weighting.ts";
import { viewOwnGrades } from "@/lib/coursework/progress/own-grades.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { copyCourse, exportCourse, importCourse } from "@/lib/people/courses/transfer.ts";
import { addMarkedStudents } from "../../../support/marked-class.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makeAssignment, makeCourse, question } from "../../../support/scene.ts";
import { logOf } from "./support.ts";

const GROUPS = [
  { title: "Homework", weight: 40, dropLowest: 1, takes: ["homework"] },
  { title: "Exams", weight: 60, takes: ["exam"] },
];

async function setGroups({ instructor, course }, changes) {
  const { revision } = await viewWeighting(instructor, course.id);
  await saveGroups(instructor, course.id, { revision, changes });
}

/** The student has 30 of 40, 10 of 50 and, on the exam, 12 of 20. */
async function makeTerm(examFields = {}) {
  const teaching = await makeCourse();
  const student = await enrol(teaching.course, "student", { email: `${crypto.randomUUID()}@example.test` });
  const set = [];
  for (const [title, earned, points, fields] of [
    ["First", 30, 40],
    ["Second", 10, 50],
    ["Midterm", 12, 20, { mode: "exam", ...examFields }],
  ]) {
    const questions = [question("serializability", { points })];
    const { id } = await makeAssignment(teaching, {
      title,
      questions,
      dueAt: hoursFromNow(set.length + 9),
      ...fields,
    });
    const target = { assignmentId: id, studentId: student.id };
    await overrideScore(
      teaching.instructor,
      { ...target, position: 1 },
      { points: earned, comment: "On paper" },
    );
    set.push(target);
  }
  return { ...teaching, student, set };
}

async function fileOf({ instructor, course }, format) {
  const { body } = await exportGrades(instructor, course.id, { format }, createSpeaker("en").text);
  return (await text(body))
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));
}

/** As each of the four places gives it. */
async function percentsIn(term) {
  const { instructor, course, student } = term;
  const book = await loadGradebook(instructor, course.id);
  const scores = [
    book.students[0].total.score,
    book.meanScore,
    (await viewOwnGrades(student, course.id)).total.score,
    (await viewStudentLine(instructor, course.id, student.id)).total.score,
  ];
  return new Set([
    ...scores.map((score) => +(100 * score).toFixed(2)),
    +(await fileOf(term, "csv"))[1].at(-1),
  ]);
}

test("groups weigh the total everywhere, keep the file's columns, are logged, and can be taken away", async () => {
  const term = await makeTerm();
  const [columns] = await fileOf(term, "csv");
  // 52 of 110
  expect(await percentsIn(term)).toEqual(new Set([47.27]));
  await setGroups(term, GROUPS);
  // 0.4 × 30/40 + 0.6 × 12/20
  expect(await percentsIn(term)).toEqual(new Set([66]));
  const [head, row] = await fileOf(term, "csv");
  expect([head, row.slice(4)]).toEqual([columns, ["30", "10", "12", "66", "100", "66"]]);
  expect((await logOf(term)).at(-1).event.groups.map(({ assignments }) => assignments)).toEqual([
    ["First", "Second"],
    ["Midterm"],
  ]);
  await setGroups(term, []);
  expect(await percentsIn(term)).toEqual(new Set([47.27]));
});

test("a student's total leaves out a mark that is held back", async () => {
  const term = await makeTerm({ marks: "afterDue", solutions: "afterDue" });
  await setGroups(term, GROUPS);
  const own = await viewOwnGrades(term.student, term.course.id);
  expect(own.total).toMatchObject({ score: 0.75, groups: [{ share: 1 }, { score: null, earned: 0 }] });
  expect(own.grades[2].earned).toBeNull();
});

test("an excusal takes an assignment out of the total, the mean and the files until it is withdrawn", async () => {
  const term = await makeTerm();
  const { instructor, course, student, set } = term;
  expect(await refusalOf(excuseStudent(student, set[1], { reason: "Mine" }))).toBe("refusal.notFound");
  expect(await refusalOf(excuseStudent(instructor, set[1], { reason: " " }))).toBe("totals.reasonMissing");
  await Promise.all([1, 2].map(() => excuseStudent(instructor, set[1], { reason: "Ill" })));
  // 42 of 60
  expect(await percentsIn(term)).toEqual(new Set([70]));
  expect((await loadGradebook(instructor, course.id)).assignments.map(({ mean }) => mean)).toEqual([
    30,
    null,
    12,
  ]);
  expect((await fileOf(term, "csv"))[1][5]).toBe("Excused");
  expect((await fileOf(term, "canvas"))[2][6]).toBe("EX");
  expect((await fileOf(term, "moodle"))[1].slice(5, 7)).toEqual(["", ""]);
  expect((await viewOwnGrades(student, course.id)).grades[1].excusedBecause).toBe("Ill");
  await withdrawExcusal(instructor, set[1]);
  expect(await percentsIn(term)).toEqual(new Set([47.27]));
  expect((await logOf(term)).slice(-2)).toMatchObject([
    { event: { type: "excused", comment: "Ill" }, students: [{ before: 10, after: null }] },
    { event: { type: "excusal-withdrawn" }, students: [{ before: null, after: 10 }] },
  ]);
});

test("bad groups are refused with their cause, and so is a stale form or an assistant's", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  for (const [groups, reason] of [
    [[{ title: " ", weight: 1 }], "totals.titleMissing"],
    [[{ title: "A", weight: -1 }], "totals.badWeight"],
    [[{ title: "A", weight: 0 }], "totals.noWeight"],
    [[{ title: "A", weight: 1, dropLowest: 1.5 }], "totals.badDrop"],
    [["A", "a"].map((title) => ({ title, weight: 1 })), "totals.sameTitle"],
    [["A", "B"].map((title) => ({ title, weight: 1, takes: ["exam"] })), "totals.inTwo"],
  ])
    expect(await refusalOf(setGroups(teaching, groups))).toBe(reason);
  const edit = { revision: (await viewWeighting(instructor, course.id)).revision, changes: GROUPS };
  expect(await refusalOf(saveGroups(await enrol(course, "assistant"), course.id, edit))).toBe(
    "refusal.notFound",
  );
  await saveGroups(instructor, course.id, edit);
  expect(await refusalOf(saveGroups(instructor, course.id, { ...edit, changes: [] }))).toBe("refusal.stale");
});

test("a copy and a course file keep the groups, and who was put where", async () => {
  const term = await makeTerm();
  const { instructor, course, set } = term;
  await setGroups(term, [GROUPS[0], { ...GROUPS[1], assignments: [set[1].assignmentId] }]);
  const file = (await exportCourse(instructor, course.id)).text;
  for (const { id } of [
    await copyCourse(instructor, course.id, { title: "Next term", startsOn: "2031-02-03" }),
    await importCourse(instructor, Buffer.from(file)),
  ]) {
    const { groups, assignments } = await viewWeighting(instructor, id);
    const second = assignments.find(({ title }) => title === "Second");
    expect(groups).toMatchObject([GROUPS[0], { ...GROUPS[1], assignments: [second.id] }]);
  }
  const broken = { ...JSON.parse(file), groups: [{ title: "A", weight: 1, assignments: [4] }] };
  expect(await refusalOf(importCourse(instructor, Buffer.from(JSON.stringify(broken))))).toBe(
    "totals.unknownAssignment",
  );
});

test("the gradebook pages, sorts and searches the whole class, and its means are of all who match", async () => {
  const teaching = await makeCourse();
  const homework = await makeAssignment(teaching);
  const students = Array.from({ length: 120 }, (_, at) => ({
    section: at < 20 ? "A" : "B",
    ...(at < 100 && { marks: [[(at + 1) / 100]] }),
  }));
  await addMarkedStudents(teaching.course, homework, [...students, { name: "Núñez", marks: [[0]] }]);
  const book = (query) => loadGradebook(teaching.instructor, teaching.course.id, new Date(), query);
  const namesIn = async (query) => (await book(query)).students.map(({ name }) => name);

  expect(await book({ page: "9" })).toMatchObject({
    count: 121,
    page: 3,
    pages: 3,
    students: { length: 21 },
  });
  expect((await namesIn({ page: "2" }))[0]).toBe("Student 50");
  expect((await namesIn({ sort: "-total" })).slice(0, 2)).toEqual(["Student 100", "Student 99"]);
  expect((await namesIn({ sort: homework.id })).slice(0, 2)).toEqual(["Núñez", "Student 1"]);
  expect((await namesIn({ sort: `-${homework.id}`, page: "3" })).at(-1)).toBe("Student 120");
  expect((await namesIn({ sort: "'; DROP" }))[0]).toBe("Núñez");
  expect(await namesIn({ search: "NUNEZ" })).toEqual(["Núñez"]);
  expect(await namesIn({ search: "%" })).toEqual([]);
  // 5050 hundredths over 101 students, and 210 over 20
  expect((await book({})).meanScore).toBeCloseTo(0.5);
  expect((await book({ section: "A" })).assignments[0].mean).toBeCloseTo(1.05);
});
