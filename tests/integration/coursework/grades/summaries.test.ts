import { expect, test } from "vitest";
import { byName } from "@/lib/access/name-order.ts";
import { gradesInBatches, studentsIn } from "@/lib/coursework/grades/class-grades.ts";
import { groupsOf, sortOf } from "@/lib/coursework/grades/groups.ts";
import { refreshSummaries } from "@/lib/coursework/grades/summaries.ts";
import { summaryOf } from "@/lib/coursework/grades/summary-rows.ts";
import { totalOf } from "@/lib/coursework/grades/total.ts";
import { db } from "@/lib/platform/database/client.ts";
import { addMarkedStudents } from "../../../support/marked-class.ts";
import { enrol, hoursFromNow, makeAssignment, makeCourse, question } from "../../../support/scene.ts";
import { answerWith, justified, markNext } from "../../../support/written.ts";

const keyed = (rows) => Object.fromEntries(rows.map((row) => [`${row.userId} ${row.assignmentId}`, row]));

async function fromFacts(courseId, now) {
  const groups = groupsOf(await db().course.findUniqueOrThrow({ where: { id: courseId } }));
  const [summaries, totals] = [[], []];
  for await (const { assignments, students } of gradesInBatches(db(), { courseId }, now)) {
    for (const { id: userId, grades } of students) {
      summaries.push(...grades.map((grade) => summaryOf(courseId, userId, grade, now)));
      const counted = grades.map((grade, at) => ({
        ...grade,
        id: grade.assignmentId,
        sort: sortOf(assignments[at]),
      }));
      if (grades.length > 0) totals.push({ courseId, userId, score: totalOf(groups, counted).score });
    }
  }
  return { summaries: keyed(summaries), totals: keyed(totals) };
}

async function cached(courseId, now) {
  await refreshSummaries(courseId, now);
  const where = { courseId };
  expect(await db().gradeChange.count({ where })).toBe(0);
  return {
    summaries: keyed(await db().gradeSummary.findMany({ where })),
    totals: keyed(await db().courseTotal.findMany({ where })),
  };
}

test("the cache equals a rebuild from the facts after each sort of change, each of which moves it", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const homework = await makeAssignment(teaching, { questions: [question(), question()] });
  const essay = await makeAssignment(teaching, { questions: [justified()] });
  const [first, second, third] = await addMarkedStudents(course, homework, [
    { marks: [[0.5, 1], [0.25]], section: "A" },
    { marks: [[null], [0.75]], section: "B" },
    {},
  ]);
  const { id: assignmentId } = homework;
  const [one, two] = await db().question.findMany({ where: { assignmentId }, orderBy: { position: "asc" } });
  const of = ({ id }) => ({ variant: { attempt: { userId: id, assignmentId } } });
  const ofThird = { assignmentId, userId: third.id };
  const update = (data) => db().assignment.update({ where: { id: assignmentId }, data });
  const seat = ({ id }, data) => db().enrolment.updateMany({ where: { userId: id }, data });
  const groups = [{ title: "All", weight: 1, dropLowest: 1, assignments: [], takes: [] }];
  let now;

  const changes = {
    "a first reading": () => {},
    "a regrade": () => db().mark.updateMany({ where: { submission: of(first) }, data: { score: 0.125 } }),
    "a try that could not be marked going": () =>
      db().submission.deleteMany({ where: { ...of(second), mark: null } }),
    "a submission": () => answerWith(first, essay, "Because"),
    "a written mark": () => markNext(instructor, essay, { items: ["edges"] }),
    "an override": () =>
      db().scoreOverride.create({ data: { questionId: one.id, userId: third.id, score: 1, comment: "" } }),
    "its removal": () => db().scoreOverride.deleteMany({ where: { userId: third.id } }),
    "credit for a quiz": () =>
      db().quizCredit.create({ data: { questionId: one.id, userId: third.id, score: 0.5 } }),
    "its loss": () => db().quizCredit.deleteMany({ where: { userId: third.id } }),
    "a dropped question": () => db().question.update({ where: { id: two.id }, data: { dropped: true } }),
    "an excusal": () => db().excusal.create({ data: { ...ofThird, reason: "Ill" } }),
    "its withdrawal": () => db().excusal.deleteMany({ where: ofThird }),
    "marks held back": () => update({ marks: "afterDue" }),
    "an extension": () => db().extension.create({ data: { ...ofThird, dueAt: hoursFromNow(40) } }),
    "a section's extension": () =>
      db().extension.create({ data: { assignmentId, section: "A", dueAt: hoursFromNow(60) } }),
    "a change of section": () => seat(second, { section: "A" }),
    "the clock": () => (now = hoursFromNow(50)),
    "weighted groups": () => db().course.update({ where: { id: course.id }, data: { gradeGroups: groups } }),
    "a finished sitting": () => db().attempt.create({ data: { ...ofThird, finishedAt: new Date() } }),
    "a narrower audience": () => update({ forEveryone: false }),
    "an addressee": () => db().addressee.create({ data: ofThird }),
    "a new student": () => enrol(course),
    "a removal": () => seat(first, { removedAt: new Date() }),
    "a promotion": () => seat(second, { role: "assistant" }),
    "a new assignment": async () => (changes.added = await makeAssignment(teaching)),
    unpublishing: () => update({ publishedAt: null }),
    "a deletion": () => db().assignment.delete({ where: { id: changes.added.id } }),
  };
  let before;
  for (const [name, change] of Object.entries(changes)) {
    await change();
    const expected = await fromFacts(course.id, now ?? new Date());
    expect(await cached(course.id, now), name).toEqual(expected);
    expect(expected, name).not.toEqual(before);
    before = expected;
  }
});

test("a class of several batches is whole, and no change is lost to a refresh that runs beside it", async () => {
  const teaching = await makeCourse();
  const { course } = teaching;
  const homework = await makeAssignment(teaching);
  const students = Array.from({ length: 170 }, (_, at) => ({ marks: [[at / 200]] }));
  await addMarkedStudents(course, homework, students);
  const marks = await db().mark.findMany({
    where: { submission: { variant: { attempt: { assignmentId: homework.id } } } },
    take: 40,
  });
  const regrading = marks.map(({ submissionId }) =>
    db().mark.update({ where: { submissionId }, data: { score: 1 } }),
  );
  await Promise.all(
    regrading.flatMap((write, at) => (at % 8 ? [write] : [write, refreshSummaries(course.id)])),
  );
  const expected = await fromFacts(course.id, new Date());
  expect(Object.keys(expected.summaries)).toHaveLength(170);
  expect(await cached(course.id)).toEqual(expected);
});

test("a change whose transaction is still open when the cache is refreshed shows once it commits", async () => {
  const teaching = await makeCourse();
  const { course } = teaching;
  const homework = await makeAssignment(teaching);
  const [{ id: userId }] = await addMarkedStudents(course, homework, [{ marks: [[0.5]] }]);
  const earned = async () => Object.values((await cached(course.id)).summaries)[0].earned;
  await db().$transaction(async (tx) => {
    await tx.mark.updateMany({
      where: { submission: { variant: { attempt: { userId } } } },
      data: { score: 1 },
    });
    expect(await earned()).toBe(5);
  });
  expect(await earned()).toBe(10);
});

test("the database orders names as Spanish and English do", async () => {
  const { course } = await makeCourse();
  const names = [
    "Zapata",
    "Ñandú",
    "Nuria",
    "nz",
    "Student 10",
    "Student 2",
    "Østby",
    "Ortiz",
    "Pérez",
    "Perez Sol",
  ];
  for (const name of [...names, "de la Cruz", "Díaz", "Álvarez", "Ana María", "Anabel", "Muñoz", "Munro"])
    await enrol(course, "student", { name });
  const students = await studentsIn(db(), { courseId: course.id });
  expect(students).toEqual(students.toSorted(byName));
});
