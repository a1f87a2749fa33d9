import { expect, test } from "vitest";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { showMark } from "@/lib/coursework/attempts/shown-mark.ts";
import { handIn } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { inspectWork } from "@/lib/coursework/grades/inspect.ts";
import { correctKey } from "@/lib/coursework/grades/keys.ts";
import { countOutdatedMarks } from "@/lib/coursework/grades/outdated.ts";
import { kindOf } from "@/lib/exercises/kinds/index.ts";
import { markAnswer, markerOf } from "@/lib/exercises/marking.ts";
import { solutionOf } from "@/lib/exercises/variant.ts";
import { exportAttempts } from "@/lib/people/personal-data/work.ts";
import { db } from "@/lib/platform/database/client.ts";
import { answerPractice, startPractice, viewPractice } from "@/lib/study/practice/problems.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { previewRegrade, regrade } from "../../../support/regrades.ts";
import {
  enrol,
  everyKindOfQuestion,
  makePerson,
  makeStartedExam,
  makeStartedWork,
  problemsOf,
  question,
} from "../../../support/scene.ts";
import { earnedIn, graphOnly, logOf } from "./support.ts";

const OLDER = "0.9";
const TODAY = markerOf("serializability");

const whereOn = ({ id }) => ({ submission: { variantId: id } });
const markOn = (problem) => db().mark.findFirstOrThrow({ where: whereOn(problem) });
const asOlderMarker = (problem, data = {}) =>
  db().mark.updateMany({ where: whereOn(problem), data: { marker: OLDER, ...data } });
const outdatedIn = ({ instructor, assignment }) => countOutdatedMarks(instructor, assignment.id);
const inspect = async ({ instructor, assignment, student }) =>
  (await inspectWork(instructor, assignment.id, student.id, 1)).work;

async function apply({ instructor, assignment }, order = {}) {
  const { jobId } = await previewRegrade(instructor, assignment.id, order);
  await regrade(instructor, assignment.id, jobId);
}

/** A right answer, of which an older marker took the graph for wrong. */
async function makeUnderMarked() {
  const scene = await makeStartedWork();
  const [problem] = scene.problems;
  await submitAnswer(scene.student, problem.id, { answer: problem.solution });
  const parts = { ...(await markOn(problem)).parts, graph: 0 };
  await asOlderMarker(problem, { score: 0.5, parts });
  await db().assignment.update({ where: { id: scene.assignment.id }, data: { tries: 1 } });
  return { ...scene, problem, parts };
}

test("a mark names its marker, in homework and in an exam, and its review withholds nothing", async () => {
  const homework = await makeStartedWork();
  const [problem] = homework.problems;
  await submitAnswer(homework.student, problem.id, graphOnly(problem));
  const exam = await makeStartedExam();
  await saveDraft(exam.student, exam.problems[0].id, { ...graphOnly(exam.problems[0]), revision: 0 });
  await handIn(exam.student, exam.attempt.id);
  for (const scene of [homework, exam]) {
    const [own] = scene.problems;
    expect((await markOn(own)).marker).toBe(TODAY);
    expect(await outdatedIn(scene)).toEqual([]);
    const { tries, differences } = await inspect(scene);
    const { asks, ...marking } = markAnswer(own.variant, graphOnly(own).answer);
    expect(tries[0].marking).toMatchObject({
      ...marking,
      withheld: null,
    });
    expect(differences).toEqual([]);
  }
});

test("every review shows the stored mark, and no grade moves without a regrade", async () => {
  const scene = await makeUnderMarked();
  const { instructor, assignment, student, problem, parts } = scene;
  const before = await markOn(problem);

  const own = await viewVariant(student, problem.id);
  const staff = await inspect(scene);
  for (const { tries } of [own, staff]) {
    const [{ marking }] = tries;
    expect(marking).toMatchObject({ score: 0.5, partScores: parts, withheld: "changed" });
    expect(Object.keys(marking.credits).sort()).toEqual(
      Object.keys(parts)
        .filter((id) => id !== "graph")
        .sort(),
    );
  }
  expect(own).not.toHaveProperty("differences");
  expect(staff.differences).toMatchObject([
    {
      number: 1,
      stored: { score: 0.5, parts: { graph: 0 } },
      today: { score: 1, parts: { graph: 1 } },
      kept: false,
    },
  ]);
  const [exported] = await exportAttempts(student.id, { locale: "en", own: true, held: [] });
  expect(exported.problems[0].submissions[0].mark).toEqual({ score: 0.5, parts });
  expect(await outdatedIn(scene)).toEqual([{ position: 1, count: 1 }]);
  await previewRegrade(instructor, assignment.id, {});
  expect(await markOn(problem)).toEqual(before);
  expect(await earnedIn(scene)).toBe(5);

  await apply(scene);
  expect(await earnedIn(scene)).toBe(10);
  expect(await markOn(problem)).toMatchObject({ score: 1, marker: TODAY });
  expect(await outdatedIn(scene)).toEqual([]);
  expect((await inspect(scene)).differences).toEqual([]);
  expect((await viewVariant(student, problem.id)).tries[0].marking.withheld).toBeNull();
});

test("a corrected key shows as a difference, though the marker is the same", async () => {
  const scene = await makeStartedWork({
    tries: 1,
    questions: everyKindOfQuestion().filter(({ kind }) => kind === "concept"),
  });
  const { instructor, assignment, student, problems } = scene;
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  await correctKey(instructor, assignment.id, 1, ["b"]);
  const { marking } = (await viewVariant(student, problems[0].id)).tries[0];
  expect(marking).toEqual({
    score: 1,
    partScores: { answer: 1 },
    credits: {},
    diagnoses: [],
    withheld: "key",
    findings: expect.any(Array),
    refutations: [],
  });
  expect((await inspect(scene)).differences).toMatchObject([{ stored: { score: 1 }, today: { score: 0 } }]);
  expect(await earnedIn(scene)).toBe(10);
});

test("a regrade records the marker on marks that come out the same, and counts none as changed", async () => {
  const scene = await makeStartedWork({ questions: [question(), question()] });
  const { instructor, assignment, student, problems } = scene;
  for (const problem of problems) {
    await submitAnswer(student, problem.id, graphOnly(problem));
    await asOlderMarker(problem);
  }
  const before = await markOn(problems[0]);
  expect((await inspect(scene)).differences).toEqual([]);
  expect(await previewRegrade(instructor, assignment.id, { position: 1 })).toMatchObject({
    replaced: 0,
    confirmed: 1,
    anythingToStore: true,
  });
  await apply(scene, { position: 1 });
  expect(await markOn(problems[0])).toEqual({ ...before, marker: TODAY });
  expect(await outdatedIn(scene)).toEqual([{ position: 2, count: 1 }]);
  await apply(scene, { position: 1 });
  expect(await logOf(scene)).toMatchObject([{ event: { type: "regrade", marks: 0 }, students: [] }]);
});

test("a mark that is never lowered keeps its marker, ends the notice, and can still be lowered later", async () => {
  const scene = await makeStartedWork();
  const [problem] = scene.problems;
  await submitAnswer(scene.student, problem.id, graphOnly(problem));
  await asOlderMarker(problem, { score: 0.8 });
  await apply(scene, { neverLower: true });
  expect(await markOn(problem)).toMatchObject({ score: 0.8, marker: OLDER, keptAgainst: TODAY });
  expect(await outdatedIn(scene)).toEqual([]);
  expect((await inspect(scene)).differences).toMatchObject([{ kept: true }]);
  await apply(scene, { neverLower: true });
  expect(await logOf(scene)).toHaveLength(1);

  // As it will stand once the marker has changed again.
  await asOlderMarker(problem, { keptAgainst: "1.0" });
  expect(await outdatedIn(scene)).toEqual([{ position: 1, count: 1 }]);
  await apply(scene);
  expect(await markOn(problem)).toMatchObject({ score: 0.5, marker: TODAY, keptAgainst: null });
});

test("the count is for staff, and leaves out previews, which no regrade reaches", async () => {
  const scene = await makeUnderMarked();
  const { course, instructor, assignment, student } = scene;
  await startAttempt(instructor, assignment.id);
  const [previewed] = await problemsOf(instructor, assignment);
  await submitAnswer(instructor, previewed.id, graphOnly(previewed));
  await asOlderMarker(previewed);
  expect(await countOutdatedMarks(await enrol(course, "assistant"), assignment.id)).toEqual([
    { position: 1, count: 1 },
  ]);
  expect(await refusalOf(countOutdatedMarks(student, assignment.id))).toBe("refusal.notFound");
});

test("a diagnosis is shown only if the mark holds it, and a faulty marker hides no stored score", async () => {
  const [{ id: aim, answer: wrongAnswer }] = kindOf("serializability").misconceptions;
  const { problems } = await makeStartedWork({
    questions: [question("serializability", { settings: { aim } })],
  });
  const [{ variant }] = problems;
  const answer = wrongAnswer(variant.problem, variant.rules);
  const { score } = markAnswer(variant, answer);
  expect(showMark(variant, answer, { score, misconceptions: [aim] }).diagnoses).toMatchObject([{ id: aim }]);
  expect(showMark(variant, answer, { score, misconceptions: [] })).toMatchObject({
    diagnoses: [],
    withheld: "changed",
  });
  const stored = { score: 0.5, parts: { graph: 1 }, misconceptions: [aim] };
  expect(showMark({ ...variant, problem: null }, answer, stored)).toMatchObject({
    score: 0.5,
    partScores: { graph: 1 },
    withheld: "fault",
  });
});

test("practice shows its stored score, and its parts only while they add up to it", async () => {
  const person = await makePerson();
  const { id } = await startPractice(person, { kind: "serializability" });
  const { content } = await db().practiceProblem.findUniqueOrThrow({ where: { id } });
  await answerPractice(person, id, solutionOf(content));
  const shown = async () => (await viewPractice(person, id)).outcome.marking;
  expect(await shown()).toMatchObject({ score: 1, partScores: { graph: 1 }, withheld: null });
  await db().practiceProblem.update({ where: { id }, data: { score: 0.4 } });
  expect(await shown()).toEqual({
    score: 0.4,
    partScores: {},
    credits: {},
    diagnoses: [],
    withheld: "changed",
    findings: expect.any(Array),
    refutations: [],
  });
});
