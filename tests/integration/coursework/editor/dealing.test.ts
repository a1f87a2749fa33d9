import { describe, expect, test } from "vitest";
import { updateAssignment } from "@/lib/coursework/assignments/editing.ts";
import { readExamClock, viewExamPaper } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { listOwnAppeals } from "@/lib/coursework/grades/appeal-lists.ts";
import { makeAppeal } from "@/lib/coursework/grades/appeals.ts";
import { loadStudentGrade } from "@/lib/coursework/grades/class-grades.ts";
import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { listAssignments } from "@/lib/coursework/progress/listing.ts";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { analyseItems } from "@/lib/coursework/statistics/item-analysis.ts";
import { analyseQuestions } from "@/lib/coursework/statistics/questions.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import {
  assignmentInput,
  enrol,
  makeAssignment,
  makeCourse,
  makeStartedExam,
  makeStartedWork,
  problemsOf,
  question,
} from "../../../support/scene.ts";

const titled = (title, points, settings = {}) =>
  question("serializability", { points, settings: { title, ...settings } });
const POOL = { pool: { name: "A", draw: 2 } };
const POOLED = [titled("All", 5), ...["P", "Q", "R", "S"].map((title) => titled(title, 2.5, POOL))];

async function classOf(size, fields) {
  const teaching = await makeCourse();
  const assignment = await makeAssignment(teaching, { questions: POOLED, ...fields });
  const students = [];
  while (students.length < size) {
    const student = await enrol(teaching.course);
    await startAttempt(student, assignment.id);
    students.push(student);
  }
  return { ...teaching, assignment, students };
}

async function answerAll(student, assignment) {
  for (const { id, solution } of await problemsOf(student, assignment))
    await submitAnswer(student, id, { answer: solution });
}

const gradeOf = async (assignment, { id }) => loadStudentGrade(assignment, id);

describe("a pool", () => {
  test("deals each student their own questions, numbered from 1, out of the same points", async () => {
    const { instructor, course, assignment, students } = await classOf(16, { shuffleQuestions: true });
    const hands = [];
    for (const student of students) {
      const { questions, points } = await viewAssignment(student, assignment.id);
      expect([points, questions.map(({ position }) => position)]).toEqual([10, [1, 2, 3]]);
      expect(questions.map(({ title }) => title)).toContain("All");
      hands.push(questions.map(({ title }) => title));
      await answerAll(student, assignment);
      expect(await gradeOf(assignment, student)).toMatchObject({ earned: 10, points: 10 });
    }
    expect(new Set(hands.map((hand) => hand.toSorted().join())).size).toBeGreaterThan(1);
    expect(new Set(hands.map((hand) => hand.indexOf("All"))).size).toBeGreaterThan(1);
    expect(await listAssignments(students[0], course.id)).toMatchObject([
      { questionCount: 3, answered: 3, earned: 10 },
    ]);

    // Everyone answered everything rightly, so a question that someone never had must not look harder for it.
    const { questions } = await analyseQuestions(instructor, assignment.id);
    for (const { title, students, facility } of questions) {
      expect(students).toBe(hands.filter((hand) => hand.includes(title)).length);
      if (students > 0) expect(facility.value).toBe(1);
    }
  });

  test("is not shown before the deal, and an appeal leads to the student's own number", async () => {
    const {
      course,
      assignment,
      students: [student],
    } = await classOf(1, { shuffleQuestions: true });
    expect(await viewAssignment(await enrol(course), assignment.id)).toMatchObject({
      questions: [],
      questionCount: 3,
    });
    await answerAll(student, assignment);
    const { questions } = await viewAssignment(student, assignment.id);
    for (const { variantId } of questions) await makeAppeal(student, variantId, { message: "Why?" });
    const appeals = await listOwnAppeals(student, [assignment.id]);
    expect(
      questions.map(({ variantId }) => appeals.find((one) => one.variantId === variantId).ownPosition),
    ).toEqual([1, 2, 3]);
  });

  test("keeps every total out of the same points when one of its questions is dropped", async () => {
    const {
      instructor,
      assignment,
      students: [student],
    } = await classOf(1);
    const { questions } = await gradeOf(assignment, student);
    const had = questions.findLastIndex(({ notDealt }) => !notDealt) + 1;
    const [first] = await problemsOf(student, assignment);
    await submitAnswer(student, first.id, { answer: first.solution });
    await setDropped(instructor, assignment.id, had, true);
    expect(await gradeOf(assignment, student)).toMatchObject({ earned: 7.5, points: 10 });
    for (const position of [2, 3, 4, 5]) await setDropped(instructor, assignment.id, position, true);
    expect(await gradeOf(assignment, student)).toMatchObject({ earned: 5, points: 5 });
  });

  test("takes staff's scores only for as many as are drawn, and deals those", async () => {
    const { instructor, course, assignment } = await classOf(0);
    const student = await enrol(course);
    const score = (position) =>
      overrideScore(
        instructor,
        { assignmentId: assignment.id, studentId: student.id, position },
        { points: 2, comment: "On paper" },
      );
    await score(5);
    await score(4);
    await expect(score(2)).rejects.toMatchObject({ reason: { key: "dealt.noScore" } });
    await startAttempt(student, assignment.id);
    expect((await viewAssignment(student, assignment.id)).questions.map(({ title }) => title)).toEqual([
      "All",
      "R",
      "S",
    ]);
    expect(await gradeOf(assignment, student)).toMatchObject({ earned: 4, points: 10 });
  });

  test("counts as one item for reliability", () => {
    const common = { max: 4, marks: [1, 2, 4, 3] };
    const apart = [
      { max: 4, pool: "A", marks: [0, null, 4, null] },
      { max: 4, pool: "A", marks: [null, 3, null, 2] },
    ];
    expect(analyseItems([common, ...apart]).alpha).toEqual(
      analyseItems([common, { max: 4, marks: [0, 3, 4, 2] }]).alpha,
    );
  });
});

test("a question may have fewer tries than the assignment", async () => {
  const questions = [titled("Once", 1, { tries: 1 }), titled("Thrice", 1)];
  const { student, assignment, problems } = await makeStartedWork({ tries: 3, questions });
  for (const { id } of problems) await submitAnswer(student, id, { answer: { graph: [] } });
  const standings = (await viewAssignment(student, assignment.id)).questions.map(({ standing }) => standing);
  expect(standings).toMatchObject([{ closedBecause: "no-tries" }, { triesLeft: 2 }]);
  await expect(submitAnswer(student, problems[0].id, { answer: problems[0].solution })).rejects.toMatchObject(
    { reason: { key: "closed.no-tries" } },
  );
});

test("a written key in any ask keeps a question from offering a new problem with the same answer", async () => {
  const concept = {
    format: "short",
    prompt: "Why?",
    options: [{ content: "so", right: true }],
    shuffle: false,
    explanation: "",
  };
  const questions = [titled("Mixed", 1, { further: [{ kind: "concept", concept }] })];
  const {
    student,
    problems: [{ id }],
  } = await makeStartedWork({ freshVariants: true, questions });
  await submitAnswer(student, id, { answer: { graph: [] } });
  expect(await viewVariant(student, id)).toMatchObject({
    solution: undefined,
    standing: { offersNewProblem: false, closedBecause: null },
  });
});

test("statistics tell the asks of a question apart, each under its own topic", async () => {
  const further = [{ kind: "deadlock-prevention", options: { policy: "wait-die" } }];
  const questions = [titled("Two", 4, { schedule: "r1(x) r2(x) w1(x) w2(x)", weight: 3, further })];
  const {
    instructor,
    course,
    student,
    assignment,
    problems: [{ id, solution }],
  } = await makeStartedWork({ questions });
  const first = Object.fromEntries(Object.entries(solution).filter(([part]) => !part.startsWith("2.")));
  await submitAnswer(student, id, { answer: first });
  expect((await getResults(instructor, assignment.id)).questions).toMatchObject([
    { mean: 0.75, asks: [{ mean: 1 }, { mean: 0 }] },
  ]);
  expect((await getCourseStatistics(instructor, { courseId: course.id })).mastery.topics).toMatchObject([
    { topic: "schedules", mean: 1 },
    { topic: "locking", mean: 0 },
  ]);
});

test("a running exam hears that wording was corrected", async () => {
  const fields = { mode: "exam", limitMinutes: 60, marks: "afterDue", solutions: "afterDue" };
  const { instructor, student, assignment, attempt } = await makeStartedExam(fields);
  expect((await readExamClock(student, attempt.id)).rewordedAt).toBeUndefined();
  await updateAssignment(
    instructor,
    assignment.id,
    assignmentInput({ ...fields, questions: [titled("Better", 10)] }),
  );
  const { rewordedAt } = await readExamClock(student, attempt.id);
  expect(rewordedAt).toBeGreaterThan(attempt.startedAt.getTime());
  expect((await viewExamPaper(student, assignment.id)).questions).toMatchObject([
    { title: "Better", rewordedAt },
  ]);
});
