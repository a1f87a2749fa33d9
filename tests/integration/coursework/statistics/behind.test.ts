import { expect, test } from "vitest";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, hoursFromNow, makeAssignment, makeCourse } from "../../../support/scene.ts";

/** Each student's score on each assignment: null if they missed it, "extended" if theirs is not due yet, or "excused". */
async function reasonsIn(scores, quizWeeks = []) {
  const teaching = await makeCourse();
  const ids = {};
  for (const name of Object.keys(scores)) ids[name] = (await enrol(teaching.course, "student", { name })).id;
  for (const week of Object.values(scores)[0].keys()) {
    const dates = { opensAt: hoursFromNow(-100), dueAt: hoursFromNow(week - 50) };
    const { id: assignmentId } = await makeAssignment(teaching, dates);
    const quiz = { courseId: teaching.course.id, assignmentId, title: "Quiz", code: assignmentId };
    if (quizWeeks.includes(week)) await db().quiz.create({ data: quiz });
    const { id: questionId } = await db().question.findFirst({ where: { assignmentId } });
    for (const [name, { [week]: score }] of Object.entries(scores)) {
      const userId = ids[name];
      if (score === "extended")
        await db().extension.create({ data: { assignmentId, userId, dueAt: hoursFromNow(9) } });
      else if (score === "excused") await db().excusal.create({ data: { assignmentId, userId, reason: "" } });
      else if (score !== null)
        await db().scoreOverride.create({ data: { questionId, userId, score, comment: "" } });
    }
  }
  const { behind } = await getCourseStatistics(teaching.instructor, { courseId: teaching.course.id });
  return behind.students.map(({ name, reasons }) => [name, ...reasons.map(({ key }) => key)]);
}

test("missing, low and slipping students are listed, lowest first", async () => {
  expect(
    await reasonsIn({
      steady: [0.8, 0.8, 0.8, 0.8],
      half: [0.5, 0.5, 0.5, 0.5],
      slipping: [1, 1, 1, 0.5],
      missing: [1, 1, null, 1],
      low: [0.4, 0.4, 0.4, 0.4],
      recovered: [null, 1, 1, 1],
      extended: [1, 1, 1, "extended"],
      excused: [1, 1, 1, "excused"],
    }),
  ).toEqual([
    ["low", "behind.low"],
    ["missing", "behind.missed"],
    ["slipping", "behind.slipping"],
  ]);
});

test("a week that was hard for everyone flags nobody", async () => {
  expect(await reasonsIn({ one: [1, 0.5], other: [0.9, 0.4] })).toEqual([]);
});

test("live quizzes neither hide missed homework nor flag one absence", async () => {
  const scores = {
    missing: [1, null, 1, 1, 1],
    absent: [1, 1, 1, 0.2, null],
    never: [0.5, 0.5, null, null, null],
  };
  expect(await reasonsIn(scores, [2, 3, 4])).toEqual([
    ["never", "behind.low"],
    ["missing", "behind.missed"],
  ]);
});
