import { beforeAll, expect, test } from "vitest";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { listNeeds } from "@/lib/coursework/progress/attention.ts";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { OUTCOMES } from "@/lib/coursework/statistics/effort.ts";
import { analyseQuestions } from "@/lib/coursework/statistics/questions.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { listSubmissions } from "@/lib/coursework/statistics/submissions.ts";
import { createDemoCourse, deleteDemoCourse } from "@/lib/host/demo/course.ts";
import { listPeople } from "@/lib/people/rosters/directory.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, makeCourse, makePerson } from "../../../support/scene.ts";

let instructor, course, results;
beforeAll(async () => {
  instructor = await makePerson({ mayCreateCourses: true });
  course = await createDemoCourse(instructor, "es");
  results = await getResults(instructor, course.pastAssignmentId);
});

test("the demo fills the charts with simulated students", async () => {
  expect(results.students.filter(({ name }) => name.startsWith("Estudiante simulado"))).toHaveLength(40);
  expect(results.distribution.filter((count) => count > 0).length).toBeGreaterThan(2);
  const { sections, misconceptions, mastery, behind } = await getCourseStatistics(instructor, {
    courseId: course.id,
  });
  expect(sections).toEqual(["A", "B"]);
  expect(misconceptions[0].still).toBeGreaterThan(4);
  expect(misconceptions.filter(({ example }) => example.bitesAt === undefined)).toEqual([]);
  expect(mastery.topics.length).toBeGreaterThanOrEqual(5);
  expect(behind.students.length).toBeGreaterThan(2);
  expect(await db().submission.count({ where: { submittedAt: { gt: new Date() } } })).toBe(0);
});

test("the demo has appeals for the home page, and people who have yet to join", async () => {
  expect(await listNeeds(instructor)).toMatchObject([{ kind: "appeals", count: 3 }]);
  expect((await listPeople(instructor, course.id)).totals).toMatchObject({ seatsTaken: 40, seatsOpen: 3 });
});

test("each bar leads to just what it counts", async () => {
  const scope = { courseId: course.id, assignmentId: course.pastAssignmentId };
  const { distribution, time, timeline, misconceptions, questions } = results;
  const [{ id: question, fairness }] = (await analyseQuestions(instructor, scope.assignmentId)).questions;
  const bars = [
    ...distribution.map((students, band) => [{ band }, { students }]),
    ...time.bars.map(({ from, below, students }) => [
      { minutesFrom: from, minutesBelow: below },
      { students },
    ]),
    ...timeline.bars.map(({ from, before, submissions }) => [
      { from: from.toISOString(), before: before.toISOString() },
      { submissions },
    ]),
    ...misconceptions.slice(0, 3).map(({ id, showed }) => [{ misconception: id }, { students: showed }]),
    ...OUTCOMES.map((outcome, index) => [{ question, outcome }, { students: questions[0].outcomes[index] }]),
    ...fairness.features.flatMap(({ feature, groups }) =>
      groups.map(({ values, students }) => [
        { question, tries: "first", feature, values: values.join() },
        { submissions: students },
      ]),
    ),
  ];
  for (const [query, count] of bars)
    expect(await listSubmissions(instructor, scope, query), JSON.stringify(query)).toMatchObject(count);
});

test("the demo can be deleted until a real student works in it", async () => {
  const student = await enrol(course);
  const open = await db().assignment.findFirst({
    where: { courseId: course.id, publishedAt: { not: null }, dueAt: { gt: new Date() } },
  });
  await startAttempt(student, open.id);
  expect(await refusalOf(deleteDemoCourse(instructor, course.id))).toBe("refusal.demoHasPeople");
  expect((await getResults(instructor, course.pastAssignmentId)).submitted).toBe(results.submitted);

  await db().attempt.deleteMany({ where: { userId: student.id } });
  await deleteDemoCourse(instructor, course.id);
  expect(await db().user.count({ where: { simulated: true } })).toBe(0);
  expect(await db().user.count({ where: { id: student.id } })).toBe(1);
});

test("a real course is not deleted as a demo", async () => {
  const { instructor, course } = await makeCourse();
  expect(await refusalOf(deleteDemoCourse(instructor, course.id))).toBe("refusal.notFound");
});
