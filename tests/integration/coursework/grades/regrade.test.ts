import { expect, test } from "vitest";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { handIn } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { listUnmarked } from "@/lib/coursework/grades/unmarked.ts";
import { DRY_RUN, startDryRun, viewDryRun } from "@/lib/coursework/grades/dry-run.ts";
import { inspectWork } from "@/lib/coursework/grades/inspect.ts";
import { overrideScore, removeOverride } from "@/lib/coursework/grades/overrides.ts";
import { WORKSHOP } from "@/lib/host/server/jobs.ts";
import { db } from "@/lib/platform/database/client.ts";
import { runJob } from "@/lib/platform/jobs/run.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { previewRegrade, regrade } from "../../../support/regrades.ts";
import { enrol, makeStartedExam, makeStartedWork, problemsOf, question } from "../../../support/scene.ts";
import { earnedIn, graphOnly, logOf } from "./support.ts";

/** As a faulty marker would have left it. */
const misMark = ({ id }, score) =>
  db().mark.updateMany({ where: { submission: { variantId: id } }, data: { score } });

async function apply({ instructor, assignment }, order = {}) {
  const { jobId } = await previewRegrade(instructor, assignment.id, order);
  return (await regrade(instructor, assignment.id, jobId)).moved;
}

/** One right answer marked 2 of 10, and one half answer marked 10. */
async function makeMisMarkedClass() {
  const scene = await makeStartedWork({ questions: [question(), question()] });
  const { course, assignment, student, problems } = scene;
  const lucky = await enrol(course, "student", { name: "A lucky student" });
  await startAttempt(lucky, assignment.id);
  const [, theirs] = await problemsOf(lucky, assignment);
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  await submitAnswer(lucky, theirs.id, graphOnly(theirs));
  await misMark(problems[0], 0.2);
  await misMark(theirs, 1);
  const points = async () => [await earnedIn(scene), await earnedIn({ assignment, student: lucky })];
  return { ...scene, lucky, theirs, points };
}

test("a dry run shows who would move and changes nothing; the regrade then does just that", async () => {
  const scene = await makeMisMarkedClass();
  const { course, instructor, assignment, student, lucky, points } = scene;
  const moves = [
    { id: lucky.id, positions: [2], before: 10, after: 5 },
    { id: student.id, positions: [1], before: 2, after: 10 },
  ];
  expect(await previewRegrade(instructor, assignment.id, {})).toMatchObject({ checked: 2, moves });
  expect((await previewRegrade(instructor, assignment.id, { position: 1 })).moves).toMatchObject([moves[1]]);
  expect(await points()).toEqual([2, 10]);
  expect(await refusalOf(previewRegrade(await enrol(course, "assistant"), assignment.id, {}))).toBe(
    "refusal.notFound",
  );

  expect(await apply(scene)).toBe(2);
  expect(await points()).toEqual([10, 5]);
  expect(await apply(scene)).toBe(0);
  expect(await logOf(scene)).toMatchObject([
    {
      event: { type: "regrade", marks: 2 },
      students: moves.map(({ id, before, after }) => ({ userId: id, before, after })),
    },
  ]);
});

test("never lowering raises the one and spares the other", async () => {
  const scene = await makeMisMarkedClass();
  expect((await previewRegrade(scene.instructor, scene.assignment.id, { neverLower: true })).spared).toBe(1);
  expect(await apply(scene, { neverLower: true })).toBe(1);
  expect(await scene.points()).toEqual([10, 10]);
});

test("a regrade that would differ from its dry run is refused, and an override stays", async () => {
  const scene = await makeMisMarkedClass();
  const { instructor, assignment, lucky, theirs, points } = scene;
  const { jobId } = await previewRegrade(instructor, assignment.id, {});
  await misMark(theirs, 0.9);
  expect(await refusalOf(regrade(instructor, assignment.id, jobId))).toBe("regrade.outOfDate");
  const target = { assignmentId: assignment.id, studentId: lucky.id, position: 2 };
  await overrideScore(instructor, target, { points: 8, comment: "Agreed in class" });
  expect(await apply(scene)).toBe(1);
  expect(await points()).toEqual([10, 8]);
});

test("a regrade reaches every answer of a class too big to read at once", async () => {
  const { instructor, assignment, problems } = await makeStartedWork();
  const { attemptId, questionId, seed, content } = await db().variant.findUniqueOrThrow({
    where: { id: problems[0].id },
  });
  const variants = await db().variant.createManyAndReturn({
    data: Array.from({ length: 230 }, (_, index) => ({
      attemptId,
      questionId,
      seed,
      content,
      number: index + 2,
    })),
  });
  await db().submission.createMany({
    data: variants.map(({ id }) => ({
      variantId: id,
      number: 1,
      answer: problems[0].solution,
      submittedAt: new Date(),
    })),
  });
  expect((await previewRegrade(instructor, assignment.id, {})).replaced).toBe(230);
});

test("a try that had no mark is left out only if lowering is ruled out and it would lower", async () => {
  const scene = await makeStartedWork({ counting: "last" });
  const { student, problems } = scene;
  await submitAnswer(student, problems[0].id, graphOnly(problems[0]));
  const answer = { verdict: problems[0].solution.verdict === "yes" ? "no" : "yes" };
  await db().submission.create({
    data: { variantId: problems[0].id, number: 2, answer, submittedAt: new Date() },
  });
  expect(await apply(scene, { neverLower: true })).toBe(0);
  expect(await earnedIn(scene)).toBe(5);
  expect(await apply(scene)).toBe(1);
  expect(await earnedIn(scene)).toBe(0);
});

test("an exam answer whose marking failed is reported while the fault lasts, and marked once it is mended", async () => {
  const scene = await makeStartedExam();
  const { course, instructor, assignment, student, attempt, problems } = scene;
  const [{ id, solution }] = problems;
  await saveDraft(student, id, { answer: solution, revision: 0 });
  const { content } = await db().variant.findUniqueOrThrow({ where: { id } });
  await db().variant.update({ where: { id }, data: { content: { version: 0 } } });
  await handIn(student, attempt.id);
  expect(await previewRegrade(instructor, assignment.id, {})).toMatchObject({ failed: 1, replaced: 0 });
  expect((await inspectWork(instructor, assignment.id, student.id, 1)).unreadable).toBe(true);
  const target = { assignmentId: assignment.id, studentId: student.id, position: 1 };
  await overrideScore(instructor, target, { points: 5, comment: "For now" });
  expect(await listUnmarked(instructor, course.id)).toEqual([]);
  await removeOverride(instructor, target);
  expect(await listUnmarked(instructor, course.id)).toHaveLength(1);

  await db().variant.update({ where: { id }, data: { content } });
  expect(await apply(scene, { neverLower: true })).toBe(1);
  expect(await earnedIn(scene)).toBe(10);
  expect(await listUnmarked(instructor, course.id)).toEqual([]);
});

test("a dry run is applied once, is its owner's alone, and the log has the grades as they were by then", async () => {
  const scene = await makeMisMarkedClass();
  const { course, instructor, assignment, student, problems, points } = scene;
  const { jobId } = await previewRegrade(instructor, assignment.id, { position: 1 });
  const colleague = await enrol(course, "instructor");
  expect(await refusalOf(regrade(colleague, assignment.id, jobId))).toBe("refusal.notFound");
  await submitAnswer(student, problems[1].id, { answer: problems[1].solution });

  expect((await regrade(instructor, assignment.id, jobId)).moved).toBe(1);
  expect(await refusalOf(regrade(instructor, assignment.id, jobId))).toBe("regrade.outOfDate");
  expect(await refusalOf(viewDryRun(instructor, assignment.id, jobId))).toBe("regrade.outOfDate");
  expect(await points()).toEqual([20, 10]);
  expect(await logOf(scene)).toMatchObject([{ students: [{ userId: student.id, before: 12, after: 20 }] }]);
});

test("a regrade that fails at its last write leaves every mark, and can be applied later", async () => {
  const scene = await makeMisMarkedClass();
  const { instructor, assignment, points } = scene;
  const { jobId } = await previewRegrade(instructor, assignment.id, {});
  await db().$executeRaw`ALTER TABLE "AuditStudent" ADD CONSTRAINT broken CHECK (false) NOT VALID`;
  await expect(regrade(instructor, assignment.id, jobId)).rejects.toThrow("broken");
  expect([await points(), await logOf(scene)]).toEqual([[2, 10], []]);
  await db().$executeRaw`ALTER TABLE "AuditStudent" DROP CONSTRAINT broken`;
  await regrade(instructor, assignment.id, jobId);
  expect([await points(), (await logOf(scene)).length]).toEqual([[10, 5], 1]);
});

test("a stopped dry run goes on where it was, and those who would move come a page at a time", async () => {
  const { course, instructor, assignment, problems } = await makeStartedWork();
  const { questionId, seed, content } = await db().variant.findUniqueOrThrow({
    where: { id: problems[0].id },
  });
  const submissions = { create: { number: 1, answer: problems[0].solution, submittedAt: new Date() } };
  for (let n = 1; n <= 52; n++) {
    const { id: userId } = await enrol(course, "student", { name: `Student ${n}` });
    const variants = { create: { questionId, seed, content, submissions } };
    await db().attempt.create({ data: { assignmentId: assignment.id, userId, variants } });
  }
  const jobId = await startDryRun(instructor, assignment.id, {});
  const { input } = await db().job.findUniqueOrThrow({ where: { id: jobId } });
  const progress = (done) => (done > 0 ? Promise.reject(new Error("stopped")) : Promise.resolve());
  await expect(DRY_RUN.work(instructor, JSON.parse(input), { id: jobId, progress })).rejects.toThrow(
    "stopped",
  );
  expect(await db().regradeMark.count({ where: { jobId } })).toBe(39);
  await runJob(WORKSHOP, jobId);
  expect(await viewDryRun(instructor, assignment.id, jobId, "2")).toMatchObject({
    checked: 52,
    up: 52,
    moves: [{ name: "Student 51" }, { name: "Student 52" }],
  });
});
