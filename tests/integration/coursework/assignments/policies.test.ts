import { expect, test } from "vitest";
import { addOneWeek, setReleased, updateAssignment } from "@/lib/coursework/assignments/editing.ts";
import { grantExtension } from "@/lib/coursework/assignments/extensions.ts";
import { startNewProblem } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { loadStudentGrade } from "@/lib/coursework/grades/class-grades.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { viewAgenda } from "@/lib/coursework/progress/agenda.ts";
import { db } from "@/lib/platform/database/client.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";
import { refusalOf } from "../../../support/refusals.ts";
import {
  assignmentInput,
  enrol,
  hoursFromNow,
  makeStartedWork,
  problemsOf,
  question,
} from "../../../support/scene.ts";

const inHours = (hours) => toWallClock(hoursFromNow(hours), "UTC");
const earnedIn = async ({ assignment, student }) => (await loadStudentGrade(assignment, student.id)).earned;
/** Worth half. */
const graphOnly = ({ solution }) => ({ answer: { graph: solution.graph } });

test("with fresh variants each try is at a new problem, and the tries are shared", async () => {
  const scene = await makeStartedWork({ freshVariants: true, counting: "average" });
  const {
    assignment,
    student,
    problems: [first],
  } = scene;
  expect(await refusalOf(startNewProblem(student, first.id))).toBe("policy.noNewProblem");
  await submitAnswer(student, first.id, graphOnly(first));
  expect((await viewVariant(student, first.id)).solution.answer).toEqual(first.solution);
  await Promise.all([1, 2, 3].map(() => startNewProblem(student, first.id)));
  expect(await refusalOf(submitAnswer(student, first.id, { answer: first.solution }))).toBe(
    "closed.answered",
  );

  const [, second, ...more] = await problemsOf(student, assignment);
  expect(more).toEqual([]);
  expect(await viewVariant(student, second.id)).toMatchObject({
    standing: { triesLeft: 1 },
    solution: undefined,
  });
  await submitAnswer(student, second.id, { answer: second.solution });
  expect(await earnedIn(scene)).toBe(7.5);
  expect(await refusalOf(startNewProblem(student, second.id))).toBe("policy.noNewProblem");
});

test("an instructor's own schedule is never solved and then offered as a new problem", async () => {
  const questions = [question("serializability", { settings: { schedule: "r1(x) w2(x) w1(x)" } })];
  const {
    student,
    problems: [problem],
  } = await makeStartedWork({ freshVariants: true, questions });
  await submitAnswer(student, problem.id, graphOnly(problem));
  expect(await viewVariant(student, problem.id)).toMatchObject({
    standing: { closedBecause: null },
    solution: undefined,
  });
});

test("where the last try counts, going back to an earlier answer counts too", async () => {
  const scene = await makeStartedWork({ counting: "last", tries: 3 });
  const {
    student,
    problems: [problem],
  } = scene;
  for (const input of [graphOnly(problem), { answer: { graph: [] } }, graphOnly(problem)])
    await submitAnswer(student, problem.id, input);
  expect(await earnedIn(scene)).toBe(5);
});

test("held-back marks do not show through full marks, and wait for the release", async () => {
  const {
    instructor,
    assignment,
    student,
    problems: [{ id, solution }],
  } = await makeStartedWork({ marks: "onRelease", solutions: "onRelease" });
  await submitAnswer(student, id, { answer: solution });
  const hidden = { tries: [{ score: null, partScores: {} }], solution: undefined };
  expect(await viewVariant(student, id)).toMatchObject({ ...hidden, standing: { closedBecause: null } });
  expect(await viewVariant(student, id, hoursFromNow(25))).toMatchObject(hidden);
  await setReleased(instructor, assignment.id, true);
  expect(await viewVariant(student, id)).toMatchObject(hidden);
  expect((await viewVariant(student, id, hoursFromNow(25))).solution.answer).toEqual(solution);
});

test("late work earns its credit with no solution in sight, and an extension forgives it", async () => {
  const scene = await makeStartedWork({ lateUntil: inHours(48), latePercent: 40, solutions: "afterDue" });
  const {
    instructor,
    assignment,
    student,
    problems: [{ id, solution }],
  } = scene;
  expect((await viewVariant(student, id, hoursFromNow(30))).solution).toBeUndefined();
  await submitAnswer(student, id, { answer: solution }, hoursFromNow(30));
  expect(await earnedIn(scene)).toBe(4);
  expect((await viewAssignment(student, assignment.id, hoursFromNow(30))).grade.earned).toBe(4);
  expect(await grantExtension(instructor, assignment.id, { userId: student.id, dueAt: inHours(31) })).toBe(1);
  expect(await earnedIn(scene)).toBe(10);
});

test("a section's extension reopens the work, on a new problem if the solution was seen", async () => {
  const {
    instructor,
    course,
    assignment,
    student,
    problems: [first],
  } = await makeStartedWork({ solutions: "afterDue" });
  const other = await enrol(course);
  const later = hoursFromNow(30);
  await db().enrolment.updateMany({ where: { userId: student.id }, data: { section: "B" } });
  expect((await viewVariant(student, first.id, later)).solution).toBeDefined();
  const grant = (actor, input) =>
    refusalOf(grantExtension(actor, assignment.id, { section: "B", dueAt: inHours(48), ...input }));
  expect(await grant(student, {})).toBe("refusal.notFound");
  expect(await grant(instructor, { section: "C" })).toBe("extensions.pickHolder");
  expect(await grant(instructor, { dueAt: inHours(2) })).toBe("extensions.givesNothing");
  expect(await grant(instructor, {})).toBe("accepted");
  expect([
    (await viewAgenda(student, later)).toDo.length,
    (await viewAgenda(other, later)).toDo.length,
  ]).toEqual([1, 0]);

  expect(await refusalOf(submitAnswer(student, first.id, { answer: first.solution }, later))).toBe(
    "closed.solution-shown",
  );
  await startNewProblem(student, first.id, later);
  const [, second] = await problemsOf(student, assignment);
  expect((await viewVariant(student, second.id, later)).solution).toBeUndefined();
  expect(await submitAnswer(student, second.id, { answer: second.solution }, later)).toEqual({
    outcome: "marked",
  });
});

test("an edit that would move a grade is saved only if that is accepted", async () => {
  const scene = await makeStartedWork();
  const {
    instructor,
    assignment,
    student,
    problems: [problem],
  } = scene;
  await submitAnswer(student, problem.id, graphOnly(problem));
  await submitAnswer(student, problem.id, { answer: problem.solution });
  const edit = (fields, options = {}) =>
    refusalOf(updateAssignment(instructor, assignment.id, assignmentInput(fields), options));
  expect(await edit({ counting: "last", tries: 1 })).toBe("accepted");
  expect(await edit({ counting: "average" })).toBe("policy.gradesWouldChange");
  expect(await edit({ marks: "afterDue" })).toBe("policy.solutionsBeforeMarks");
  expect(await earnedIn(scene)).toBe(10);
  expect(await edit({ counting: "average" }, { acceptGradeChanges: true })).toBe("accepted");
  expect(await earnedIn(scene)).toBe(7.5);
});

test("one more week moves the due time and the late window", async () => {
  const { instructor, assignment } = await makeStartedWork({ lateUntil: inHours(48) });
  await addOneWeek(instructor, assignment.id);
  const moved = await db().assignment.findUnique({ where: { id: assignment.id } });
  expect([moved.dueAt - assignment.dueAt, moved.lateUntil - assignment.lateUntil]).toEqual([
    604_800_000, 604_800_000,
  ]);
});
