import { expect, test } from "vitest";
import { updateAssignment } from "@/lib/coursework/assignments/editing.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { inspectWork } from "@/lib/coursework/grades/inspect.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import {
  assignmentInput,
  enrol,
  hoursFromNow,
  makeCourse,
  makeStartedWork,
  problemsOf,
} from "../../../support/scene.ts";

/** Answers that all differ, none of them whole. */
const PARTIAL = ["1>2", "1>3", "2>1", "2>3", "3>1", "3>2"].map((edge) => ({ answer: { graph: [edge] } }));
const submissionsOn = (variantId) => db().submission.count({ where: { variantId } });

test("parallel starts make one attempt, and each student has a seed of their own", async () => {
  const { course, assignment, problems } = await makeStartedWork();
  const classmate = await enrol(course);
  await Promise.all(Array.from({ length: 8 }, () => startAttempt(classmate, assignment.id)));
  const theirs = await problemsOf(classmate, assignment);
  expect(theirs).toHaveLength(1);
  expect(theirs[0].seed).toMatch(/^[0-9a-f]{32}$/);
  expect(theirs[0].seed).not.toBe(problems[0].seed);
});

test("a draft comes back, and a stale tab cannot overwrite it", async () => {
  const {
    student,
    problems: [{ id }],
  } = await makeStartedWork();
  expect(await saveDraft(student, id, { answer: { verdict: "no" }, revision: 0 })).toEqual({
    saved: true,
    revision: 1,
  });
  expect(await saveDraft(student, id, { answer: { verdict: "yes" }, revision: 0 })).toEqual({
    saved: false,
    revision: 1,
    answer: { verdict: "no" },
  });
  expect((await viewVariant(student, id)).draft).toEqual({ answer: { verdict: "no" }, revision: 1 });
});

test("a blank or malformed answer costs no try", async () => {
  const {
    student,
    problems: [{ id }],
  } = await makeStartedWork();
  expect(await refusalOf(submitAnswer(student, id, { answer: {} }))).toBe("marking.blank");
  expect(await refusalOf(submitAnswer(student, id, { answer: { graph: ["1>9"] } }))).toBe(
    "marking.malformed",
  );
  expect(await submissionsOn(id)).toBe(0);
});

test("a double click is one submission, even on the last try", async () => {
  const {
    student,
    problems: [{ id }],
  } = await makeStartedWork({ tries: 1 });
  const replies = await Promise.all([1, 2].map(() => submitAnswer(student, id, PARTIAL[0])));
  expect(replies.map(({ outcome }) => outcome).toSorted()).toEqual(["marked", "repeated"]);
  expect(await submissionsOn(id)).toBe(1);
});

test("parallel answers never exceed the tries", async () => {
  const {
    student,
    problems: [{ id }],
  } = await makeStartedWork({ tries: 2 });
  const outcomes = await Promise.all(PARTIAL.map((input) => refusalOf(submitAnswer(student, id, input))));
  expect(outcomes.filter((outcome) => outcome === "closed.no-tries")).toHaveLength(4);
  expect(await submissionsOn(id)).toBe(2);
});

test("until the solution is due, the view holds neither it, nor the slips, nor the seed", async () => {
  const {
    student,
    problems: [{ id, seed, solution }],
  } = await makeStartedWork({ solutions: "afterDue" });
  await submitAnswer(student, id, PARTIAL[0]);
  expect(JSON.stringify(await viewVariant(student, id))).not.toMatch(
    new RegExp(`${seed}|slips|explanation|diagnoses`),
  );
  await submitAnswer(student, id, { answer: solution });
  expect(await viewVariant(student, id)).toMatchObject({ tries: [{}, { score: 1 }], solution: undefined });
  expect((await viewVariant(student, id, hoursFromNow(25))).solution.answer).toEqual(solution);
});

test("a solution once shown closes the problem, even if more tries are given later", async () => {
  const {
    instructor,
    assignment,
    student,
    problems: [{ id, solution }],
  } = await makeStartedWork({ tries: 1 });
  await submitAnswer(student, id, PARTIAL[0]);
  expect((await viewVariant(student, id)).solution.answer).toEqual(solution);
  await updateAssignment(instructor, assignment.id, assignmentInput({ tries: 5 }));
  expect(await refusalOf(submitAnswer(student, id, { answer: solution }))).toBe("closed.solution-shown");
});

test("nothing is taken after the due time", async () => {
  const {
    student,
    problems: [{ id, solution }],
  } = await makeStartedWork();
  expect(await refusalOf(submitAnswer(student, id, { answer: solution }, hoursFromNow(25)))).toBe(
    "closed.closed",
  );
});

test("work is its owner's to change, and only the course's staff may read it", async () => {
  const {
    instructor,
    course,
    assignment,
    student,
    problems: [{ id, solution }],
  } = await makeStartedWork();
  const classmate = await enrol(course);
  const assistant = await enrol(course, "assistant");
  const stranger = (await makeCourse()).instructor;
  for (const other of [classmate, assistant, instructor, stranger]) {
    expect(await refusalOf(viewVariant(other, id))).toBe("refusal.notFound");
    expect(await refusalOf(submitAnswer(other, id, { answer: solution }))).toBe("refusal.notFound");
  }
  for (const other of [student, classmate, stranger]) {
    expect(await refusalOf(inspectWork(other, assignment.id, student.id, 1))).toBe("refusal.notFound");
    expect(await refusalOf(getResults(other, assignment.id))).toBe("refusal.notFound");
  }
  expect((await inspectWork(assistant, assignment.id, student.id, 1)).work.solution.answer).toEqual(solution);
  expect((await viewVariant(student, id)).solution).toBeUndefined();
});

test("results count each student's best try, and no preview", async () => {
  const {
    instructor,
    course,
    assignment,
    student,
    problems: [{ id, solution }],
  } = await makeStartedWork();
  await enrol(course);
  await submitAnswer(student, id, { answer: { graph: solution.graph } });
  await submitAnswer(student, id, { answer: { graph: [] } });
  await startAttempt(instructor, assignment.id);
  const [preview] = await problemsOf(instructor, assignment);
  await submitAnswer(instructor, preview.id, { answer: preview.solution });

  const results = await getResults(instructor, assignment.id);
  expect(results).toMatchObject({ submitted: 1, mean: 0.5, distribution: [0, 0, 0, 0, 0, 1, 0, 0, 0, 0] });
  expect(results.students.map(({ earned }) => earned).toSorted()).toEqual([5, null]);
});
