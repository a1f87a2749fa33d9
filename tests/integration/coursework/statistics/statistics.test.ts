import { buffer } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { getExample } from "@/lib/coursework/statistics/examples.ts";
import { createFollowUp } from "@/lib/coursework/statistics/follow-up.ts";
import { analyseQuestions } from "@/lib/coursework/statistics/questions.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { listSubmissions } from "@/lib/coursework/statistics/submissions.ts";
import { TABLE_NAMES, exportTable } from "@/lib/coursework/statistics/tables.ts";
import { db } from "@/lib/platform/database/client.ts";
import { addMarkedStudents } from "../../../support/marked-class.ts";
import { countQueries } from "../../../support/queries.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makeAssignment, makeCourse, question } from "../../../support/scene.ts";

const backwards = (score) => ({ score, misconceptions: ["edges-backwards"] });
const STUDENTS = [
  { name: "=1+1", section: "A", marks: [[backwards(0), 1], [0.25]] },
  { name: "Student 2", section: "A", marks: [[backwards(0.25), backwards(0.5)], []] },
  {
    name: "Student 3",
    section: "B",
    marks: [
      [{ score: 0.5, misconceptions: ["reads-conflict"] }, 0.6, 1],
      [0.75, 0.5],
    ],
  },
  { name: "Student 4", section: "B", marks: [[null, 0.75], [0.5]] },
  { name: "Student 5", section: "B" },
];

async function makeScene(students = STUDENTS, fields = {}) {
  const teaching = await makeCourse();
  const assignment = await makeAssignment(teaching, {
    opensAt: hoursFromNow(-48),
    dueAt: hoursFromNow(-1),
    tries: 3,
    questions: [question("serializability"), question("timestamps")],
    ...fields,
  });
  const people = await addMarkedStudents(teaching.course, assignment, students);
  return {
    ...teaching,
    assignment,
    people,
    scope: { courseId: teaching.course.id, assignmentId: assignment.id },
  };
}

let instructor, course, assignment, scope;
beforeAll(async () => {
  ({ instructor, course, assignment, scope } = await makeScene());
});

test("the course's misconceptions, mastery and stragglers", async () => {
  const { misconceptions, mastery, behind } = await getCourseStatistics(instructor, { courseId: course.id });
  expect(misconceptions).toMatchObject([
    { id: "edges-backwards", still: 1, showed: 2, tested: 4 },
    { id: "reads-conflict", still: 0, showed: 1 },
  ]);
  expect(mastery.topics).toEqual([
    { topic: "schedules", students: 4, mean: 3.25 / 4 },
    { topic: "timestamps", students: 3, mean: 0.5 },
  ]);
  expect(mastery.students.find(({ name }) => name === "Student 2").scores).toEqual([0.5, null]);
  expect(behind.students.map(({ name, total }) => [name, total])).toEqual([
    ["Student 5", 0],
    ["Student 2", 0.25],
  ]);
});

test("tries and time, for the class and for a section", async () => {
  const results = await getResults(instructor, assignment.id);
  expect(results.questions[0]).toMatchObject({ outcomes: [0, 1, 1, 2], meanTries: 2 });
  expect(results.time.median).toBe(15);
  expect(await getResults(instructor, assignment.id, "A")).toMatchObject({
    sections: ["A", "B"],
    submitted: 2,
    mean: (0.625 + 0.25) / 2,
    misconceptions: [{ id: "edges-backwards", tested: 2 }],
  });
  expect(await refusalOf(getResults(instructor, assignment.id, "C"))).toBe("statistics.noSuchSection");
});

test("item analysis takes first marked tries, a blank as 0, and nobody whose answer is unmarked", async () => {
  const scene = await makeScene([...STUDENTS, { marks: [[1], [null]] }]);
  const { students, alpha, questions } = await analyseQuestions(scene.instructor, scene.assignment.id);
  // In quarters the marks are 0 1 2 3 and 1 0 3 2, as in the unit test's pencil-and-paper case.
  expect([students, questions[0].facility.value]).toEqual([4, 0.375]);
  expect(questions[0].discrimination.value).toBeCloseTo(0.6);
  expect(alpha.value).toBeCloseTo(0.75);

  await db().question.update({ where: { id: questions[1].id }, data: { dropped: true } });
  expect(await analyseQuestions(scene.instructor, scene.assignment.id)).toMatchObject({
    students: 5,
    dropped: [2],
    alpha: { value: null, text: { key: "reading.oneItem" } },
  });
  const { mastery } = await getCourseStatistics(scene.instructor, scene.scope);
  expect(mastery.topics.map(({ topic }) => topic)).toEqual(["schedules"]);
});

test("a reopened exam's last marking is its first try", async () => {
  const scene = await makeScene([{ marks: [[0.2, 0.8], [1]] }], { mode: "exam" });
  expect((await analyseQuestions(scene.instructor, scene.assignment.id)).questions[0].facility.value).toBe(
    0.8,
  );
});

test("a variant with no stored profile gives the same statistics", async () => {
  const scene = await makeScene();
  const before = await analyseQuestions(scene.instructor, scene.assignment.id);
  expect(before.questions[0].fairness.features).not.toEqual([]);
  await db()
    .$executeRaw`UPDATE "Variant" SET profile = NULL WHERE "questionId" = ${before.questions[0].id}::uuid`;
  const after = await analyseQuestions(scene.instructor, scene.assignment.id);
  expect(after.questions[0].fairness.features).toEqual(before.questions[0].fairness.features);
});

test("every table downloads, with names as text and no NaN, even when nobody has answered", async () => {
  const empty = await makeScene([{}]);
  const rowsOf = async (table, actor = instructor, within = scope) =>
    parse(await buffer((await exportTable(actor, within, table, "es")).csv), { bom: true });
  for (const table of TABLE_NAMES) {
    expect((await rowsOf(table)).length, table).toBeGreaterThan(1);
    expect((await rowsOf(table, empty.instructor, empty.scope)).flat().join(), table).not.toMatch(
      /NaN|Infinity|undefined/,
    );
  }
  expect(await rowsOf("students")).toContainEqual([
    "'=1+1",
    expect.any(String),
    "A",
    "12.5",
    "15",
    "1",
    "0.25",
  ]);
  expect((await rowsOf("items")).at(-1).slice(2, 5)).toEqual(["4", "α de Cronbach", "0.75"]);
  expect(await refusalOf(rowsOf("constructor"))).toBe("refusal.invalidField");
  expect(await refusalOf(rowsOf("items", instructor, { courseId: course.id }))).toBe(
    "statistics.needsAssignment",
  );
});

test("only the course's staff see statistics, and only its instructors set a follow-up", async () => {
  const other = await makeScene([]);
  const reads = (actor, within) => [
    () => getCourseStatistics(actor, within),
    () => getExample(actor, within, "edges-backwards"),
    () => listSubmissions(actor, within, {}),
    () => exportTable(actor, within, "students", "en"),
    () => analyseQuestions(actor, within.assignmentId),
  ];
  for (const read of [
    ...reads(await enrol(other.course), other.scope),
    ...reads(other.instructor, scope),
    ...reads(other.instructor, { ...scope, courseId: other.course.id }),
  ])
    expect(await refusalOf(read())).toBe("refusal.notFound");
  const assistant = await enrol(course, "assistant");
  expect((await listSubmissions(assistant, scope, { outcome: "later" })).submissions).toBe(3);
  expect(await refusalOf(createFollowUp(assistant, scope, "edges-backwards", "en"))).toBe("refusal.notFound");
  expect(await refusalOf(listSubmissions(assistant, scope, { band: "ten" }))).toBe("refusal.invalidField");
});

test("a larger class takes no more queries, and its list comes in pages", async () => {
  const large = await makeScene(Array.from({ length: 24 }, () => STUDENTS).flat());
  const queriesOf = (actor, within) =>
    countQueries(async () => {
      await getCourseStatistics(actor, within);
      await getResults(actor, within.assignmentId);
      await analyseQuestions(actor, within.assignmentId);
    });
  // The first look also brings the summaries up to date.
  await queriesOf(instructor, scope);
  await queriesOf(large.instructor, large.scope);
  expect(await queriesOf(large.instructor, large.scope)).toBe(await queriesOf(instructor, scope));
  const { page, pages, rows } = await listSubmissions(large.instructor, large.scope, { page: "99" });
  expect([page, pages, rows.length]).toEqual([3, 3, 20]);
});

test("an example comes from work that is closed to everyone, or says that it does not", async () => {
  const scene = await makeScene();
  const open = await makeAssignment(scene);
  await addMarkedStudents(scene.course, open, [{ marks: [[backwards(0.9)]] }]);
  const example = () => getExample(scene.instructor, { courseId: scene.course.id }, "edges-backwards");
  expect(await example()).toMatchObject({ stillOpen: false, example: { shown: { score: 0.5 } } });
  await db().extension.create({
    data: { assignmentId: scene.assignment.id, section: "B", dueAt: hoursFromNow(5) },
  });
  expect(await example()).toMatchObject({ stillOpen: true, example: { shown: { score: 0.9 } } });
});

test("an excused student is in no figure, and keeps their row", async () => {
  const scene = await makeScene();
  const [without, excused] = [await makeScene(STUDENTS.slice(1)), scene.people[0]];
  await db().excusal.create({ data: { assignmentId: scene.assignment.id, userId: excused.id, reason: "" } });
  for (const table of TABLE_NAMES.filter(
    (name) => !["students", "mastery", "behind", "timeline", "fairness"].includes(name),
  )) {
    const fileOf = async ({ instructor, scope }) =>
      String(await buffer((await exportTable(instructor, scope, table, "en")).csv));
    expect(await fileOf(scene), table).toBe(await fileOf(without));
  }
  const { students, counted } = await getResults(scene.instructor, scene.assignment.id);
  expect([counted, students[0]]).toMatchObject([4, { name: "=1+1", excused: true, earned: null }]);
});

test("tables of students sort either way with blanks last, and are searched", async () => {
  const namesIn = ({ students }) => students.map(({ name }) => name.at(-1)).join("");
  const results = async (query) => namesIn(await getResults(instructor, assignment.id, undefined, query));
  expect(await results({ sort: "-total" })).toBe("31425");
  expect(await results({ sort: "total" })).toBe("21435");
  expect(await results({ sort: "q2" })).toBe("14325");
  expect(await results({ sort: "constructor", search: "STÚDENT", page: "7" })).toBe("2345");
  const { mastery } = await getCourseStatistics(instructor, scope, new Date(), { sort: "-timestamps" });
  expect(namesIn(mastery)).toBe("34125");
});

test("a break in homework counts for half an hour, and an exam runs from start to finish", async () => {
  const scene = await makeScene(Array(3).fill({ marks: [[0, 0, 1]] }));
  const at = (minutes) => new Date(scene.assignment.opensAt.getTime() + minutes * 60_000);
  const [homework, exam, running] = scene.people.map(({ id }) => ({ userId: id }));
  for (const [index, minutes] of [10, 15, 660].entries())
    await db().submission.updateMany({
      where: { number: index + 1, variant: { attempt: homework } },
      data: { submittedAt: at(minutes) },
    });
  await db().attempt.updateMany({ where: exam, data: { endsAt: at(120), finishedAt: at(100) } });
  await db().attempt.updateMany({ where: running, data: { endsAt: hoursFromNow(1) } });
  const { csv } = await exportTable(scene.instructor, scene.scope, "students", "en");
  expect(parse(await buffer(csv), { from: 2 }).map((row) => row[4])).toEqual(["45", "100", ""]);
});

test("closed votes in a live quiz count toward the course's misconceptions, and no assignment's", async () => {
  const scene = await makeScene();
  const { id: courseId } = scene.course;
  const vote = (index, score, misconceptions, possibly = []) => ({
    ...{ userId: scene.people[index].id, round: 1, answer: {}, sequence: 1, votedAt: new Date() },
    ...{ score, misconceptions, possibly },
  });
  const votes = [
    vote(0, null, ["edges-backwards"]),
    vote(1, 1, []),
    vote(2, 0, ["edges-backwards"], ["edges-backwards"]),
    vote(4, 0, ["writes-do-not-conflict"]),
  ];
  const polls = { create: { content: {}, exposes: ["edges-backwards"], votes: { create: votes } } };
  await db().quiz.create({ data: { courseId, title: "Lecture", code: "STATS", polls } });
  const ranking = async (within) => (await getCourseStatistics(scene.instructor, within)).misconceptions;
  expect(await ranking({ courseId })).toMatchObject([
    { id: "writes-do-not-conflict", still: 1, showed: 1, example: undefined },
    { id: "edges-backwards", still: 0, showed: 2, tested: 5 },
    { id: "reads-conflict" },
  ]);
  expect((await ranking(scene.scope))[0]).toMatchObject({ id: "edges-backwards", still: 1, tested: 4 });
  const followUp = await createFollowUp(scene.instructor, { courseId }, "writes-do-not-conflict", "en");
  expect(followUp.followsUp).toBe("writes-do-not-conflict");
});
