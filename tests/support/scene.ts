import { randomUUID } from "node:crypto";
import { ACTOR_FIELDS } from "@/lib/access/actor.ts";
import { createAssignment, publishAssignment } from "@/lib/coursework/assignments/editing.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { QUESTION_KINDS } from "@/lib/exercises/kinds/index.ts";
import { readVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { createCourse } from "@/lib/people/courses/courses.ts";
import { db } from "@/lib/platform/database/client.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";

/* People, courses and work for integration and browser tests. Nothing here clashes with another test's rows. */

export const hoursFromNow = (hours) => new Date(Date.now() + hours * 3_600_000);

export function makePerson(fields = {}) {
  return db().user.create({
    data: { name: "Test person", email: `${randomUUID()}@example.test`, ...fields },
    select: ACTOR_FIELDS,
  });
}

export async function enrol(course, role = "student", fields = {}) {
  const person = await makePerson({ name: `Test ${role}`, ...fields });
  await db().enrolment.create({ data: { courseId: course.id, userId: person.id, role } });
  return person;
}

export async function makeCourse(fields = {}) {
  const instructor = await makePerson({ name: "Test instructor", mayCreateCourses: true });
  const course = await createCourse(instructor, {
    title: "Databases",
    timeZone: "UTC",
    preset: "standard",
    ...fields,
  });
  return { instructor, course };
}

export const question = (kind = "serializability", fields = {}) => ({
  kind,
  difficulty: "easy",
  points: 10,
  ...fields,
});

const CONCEPT = {
  format: "single",
  prompt: "Which one?",
  options: ["a", "b"].map((content) => ({ content, right: content === "a" })),
  shuffle: true,
  explanation: "Only the key says why that is so",
};

export const everyKindOfQuestion = (fields = {}) =>
  QUESTION_KINDS.map(({ id }) =>
    question(id, { ...fields, ...(id === "concept" && { settings: { concept: CONCEPT } }) }),
  );

/** What the editor would send for an assignment that is open now. */
export function assignmentInput(
  { opensAt = hoursFromNow(-1), dueAt = hoursFromNow(24), ...fields } = {},
  zone = "UTC",
) {
  return {
    title: "Homework",
    opensAt: toWallClock(opensAt, zone),
    dueAt: toWallClock(dueAt, zone),
    tries: 2,
    solutions: "whenFinished",
    questions: [question()],
    ...fields,
  };
}

export async function makeAssignment({ instructor, course }, fields = {}) {
  const assignment = await createAssignment(instructor, course.id, assignmentInput(fields, course.timeZone));
  await publishAssignment(instructor, assignment.id);
  return assignment;
}

/** The problems that a person has been handed, in order, each with its parts and a right answer. */
export async function problemsOf(person, assignment) {
  const rows = await db().variant.findMany({
    where: { attempt: { userId: person.id, assignmentId: assignment.id } },
    orderBy: [{ question: { position: "asc" } }, { number: "asc" }],
  });
  return rows.map(({ id, seed, content }) => {
    const variant = readVariant(content);
    return { id, seed, variant, parts: sheetOf(variant).parts, solution: solutionOf(variant) };
  });
}

/** A course, an open assignment and a student who has started it. */
export async function makeStartedWork(fields = {}) {
  const teaching = await makeCourse();
  const assignment = await makeAssignment(teaching, fields);
  const student = await enrol(teaching.course);
  await startAttempt(student, assignment.id);
  return { ...teaching, assignment, student, problems: await problemsOf(student, assignment) };
}

/** The same for an exam of an hour, which holds marks and solutions back until it is due. */
export async function makeStartedExam(fields = {}) {
  const work = await makeStartedWork({
    mode: "exam",
    limitMinutes: 60,
    marks: "afterDue",
    solutions: "afterDue",
    ...fields,
  });
  return { ...work, attempt: await db().attempt.findFirstOrThrow({ where: { userId: work.student.id } }) };
}
