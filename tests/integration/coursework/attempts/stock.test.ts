import { expect, test, vi } from "vitest";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { restock } from "@/lib/coursework/attempts/stock.ts";
import * as questions from "@/lib/coursework/questions/variants.ts";
import { profileOf } from "@/lib/exercises/profile.ts";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, hoursFromNow, makeAssignment, makeCourse, problemsOf } from "../../../support/scene.ts";

test("an exam's problems are drawn ahead, go to one student each, and never outlive a change of rules", async () => {
  const teaching = await makeCourse();
  const exam = await makeAssignment(teaching, { mode: "exam", limitMinutes: 60 });
  const students = [await enrol(teaching.course), await enrol(teaching.course), await enrol(teaching.course)];
  const drawn = vi.spyOn(questions, "variantFor");
  const start = async (student) => {
    await startAttempt(student, exam.id);
    return (await problemsOf(student, exam))[0];
  };

  await restock(() => false);
  const first = await start(students[0]);
  const second = await start(students[1]);
  expect(drawn, "nothing is drawn on this thread").not.toHaveBeenCalled();
  const stored = await db().variant.findUniqueOrThrow({ where: { id: first.id } });
  expect(stored.profile).toEqual(profileOf(first.variant));
  expect(first.seed).not.toBe(second.seed);

  await db().course.update({ where: { id: teaching.course.id }, data: { preset: "silberschatz" } });
  expect((await start(students[2])).variant.preset).toBe("silberschatz");
  expect(drawn).toHaveBeenCalledTimes(1);
});

test("a question that cannot be drawn leaves the other shelves to be filled", async () => {
  const teaching = await makeCourse();
  const exam = { mode: "exam", limitMinutes: 60 };
  const sound = await makeAssignment(teaching, { ...exam, opensAt: hoursFromNow(-2) });
  const broken = await makeAssignment(teaching, { ...exam, opensAt: hoursFromNow(-1) });
  await db().question.updateMany({ where: { assignmentId: broken.id }, data: { kind: "no-such-kind" } });
  const student = await enrol(teaching.course);
  await restock(() => false);
  const drawn = vi.spyOn(questions, "variantFor").mockClear();
  await startAttempt(student, sound.id);
  expect(drawn).not.toHaveBeenCalled();
});
