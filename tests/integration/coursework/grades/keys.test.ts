import { expect, test } from "vitest";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { correctKey, listKeys } from "@/lib/coursework/grades/keys.ts";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { findDifferences, listOldKeyMarks } from "@/lib/coursework/grades/outdated.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { previewRegrade, regrade } from "../../../support/regrades.ts";
import { enrol, makeStartedWork, problemsOf, question } from "../../../support/scene.ts";

function asking(format, contents) {
  const options = contents.map((content, index) => ({ content, right: index === 0 }));
  const concept = { format, prompt: "Which?", options, shuffle: true, explanation: "" };
  return makeStartedWork({ tries: 1, questions: [question("concept", { settings: { concept } })] });
}

test("a short answer that the key missed is offered, accepted, and earns its marks in a regrade", async () => {
  const { instructor, course, assignment, student, problems } = await asking("short", ["two-phase locking"]);
  await submitAnswer(student, problems[0].id, { answer: { answer: "2PL" } });
  expect((await listKeys(instructor, assignment.id))[0].choices).toEqual([
    { content: "two-phase locking" },
    { content: "2PL", count: 1 },
  ]);

  await correctKey(instructor, assignment.id, 1, ["two-phase locking", "2PL"]);
  const { jobId, moves } = await previewRegrade(instructor, assignment.id, {});
  expect(moves).toMatchObject([{ id: student.id, before: 0, after: 10 }]);
  await regrade(instructor, assignment.id, jobId);
  expect(JSON.stringify((await readLog(instructor, course.id)).entries)).toContain(
    '"to":["two-phase locking","2PL"]',
  );

  const late = await enrol(course);
  await startAttempt(late, assignment.id);
  expect(markAnswer((await problemsOf(late, assignment))[0].variant, { answer: "2pl" }).score).toBe(1);
});

test("a corrected choice keeps each student's order of options", async () => {
  const {
    instructor,
    assignment,
    student,
    problems: [before],
  } = await asking("single", ["a", "b", "c", "d"]);
  await expect(correctKey(instructor, assignment.id, 1, ["e"])).rejects.toMatchObject({ code: "invalid" });
  await correctKey(instructor, assignment.id, 1, ["c"]);
  const [{ parts, variant, solution }] = await problemsOf(student, assignment);
  expect(parts).toEqual(before.parts);
  expect(variant.problem.options[solution.answer].content).toBe("c");
});

test("a mark that a regrade kept is not called kept against a key corrected since", async () => {
  const { instructor, assignment, student, problems } = await asking("single", ["a", "b", "c"]);
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  async function differences() {
    const [{ id, variant }] = await problemsOf(student, assignment);
    const submissions = await db().submission.findMany({ where: { variantId: id }, include: { mark: true } });
    return findDifferences(instructor.id, variant, submissions);
  }

  await correctKey(instructor, assignment.id, 1, ["b"]);
  const { jobId } = await previewRegrade(instructor, assignment.id, { neverLower: true });
  await regrade(instructor, assignment.id, jobId);
  expect(await differences()).toMatchObject([{ stored: { score: 1 }, kept: true }]);

  await correctKey(instructor, assignment.id, 1, ["c"]);
  expect(await differences()).toMatchObject([{ stored: { score: 1 }, kept: false }]);
});

test("the dry run of a new key changes nothing, and applying it stores the key with its marks", async () => {
  const { instructor, course, assignment, student, problems } = await asking("short", ["two-phase locking"]);
  await submitAnswer(student, problems[0].id, { answer: { answer: "2PL" } });
  const [{ revision }] = await listKeys(instructor, assignment.id);
  const seen = async () => (await viewVariant(student, problems[0].id)).tries[0].marking;
  const asked = { position: 1, key: { right: ["two-phase locking", "2PL"], revision } };
  const { jobId, moves } = await previewRegrade(instructor, assignment.id, asked);
  expect(moves).toMatchObject([{ before: 0, after: 10 }]);
  expect(await seen()).toMatchObject({ score: 0, withheld: null });
  await regrade(instructor, assignment.id, jobId);
  expect(await seen()).toMatchObject({ score: 1, withheld: null });
  expect(await listOldKeyMarks(instructor, course.id)).toEqual([]);
  const fromStaleForm = { position: 1, key: { right: ["two-phase locking"], revision } };
  expect(await refusalOf(previewRegrade(instructor, assignment.id, fromStaleForm))).toBe("refusal.stale");
});

test("staff are reminded of a key saved without its regrade, and the student is told why their mark differs", async () => {
  const { instructor, course, assignment, student, problems } = await asking("single", ["a", "b"]);
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  const told = async () => [
    (await listOldKeyMarks(instructor, course.id)).length,
    (await viewVariant(student, problems[0].id)).tries[0].marking.withheld,
  ];
  await correctKey(instructor, assignment.id, 1, ["b"]);
  expect(await told()).toEqual([1, "key"]);
  const { jobId } = await previewRegrade(instructor, assignment.id, { neverLower: true });
  await regrade(instructor, assignment.id, jobId);
  expect(await told()).toEqual([0, "kept"]);
});

test("an answer sent after the dry run of a new key is marked by that key too", async () => {
  const { instructor, assignment, student, problems } = await asking("short", ["two-phase locking"]);
  const { jobId } = await previewRegrade(instructor, assignment.id, { position: 1, key: { right: ["2PL"] } });
  await submitAnswer(student, problems[0].id, { answer: { answer: "2pl" } });
  expect((await regrade(instructor, assignment.id, jobId)).moved).toBe(1);
  expect((await viewVariant(student, problems[0].id)).tries[0].marking).toMatchObject({ score: 1 });
});

test("a dry run made under a key that has since been corrected is not applied", async () => {
  const { instructor, assignment } = await asking("single", ["a", "b", "c"]);
  const { jobId } = await previewRegrade(instructor, assignment.id, { position: 1, key: { right: ["b"] } });
  await correctKey(instructor, assignment.id, 1, ["c"]);
  expect(await refusalOf(regrade(instructor, assignment.id, jobId))).toBe("regrade.outOfDate");
});
