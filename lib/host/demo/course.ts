import { randomUUID } from "node:crypto";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { numbered } from "../../coursework/assignments/plan.ts";
import { createRandom } from "../../engine/random.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { requireCourseCreator } from "../../people/courses/courses.ts";
import { newJoinCode } from "../../people/courses/join-code.ts";
import { db } from "../../platform/database/client.ts";
import { rateLimit } from "../../platform/rate-limit.ts";
import { notFound, refuse } from "../../platform/refusal.ts";
import { storeAppeals } from "./appeals.ts";
import { demoPlans } from "./plans.ts";
import { prepareProblems } from "./problems.ts";
import { drawTemperament } from "./students.ts";
import { simulateWork, storeWork, type Rows } from "./work.ts";

const CLASS_SIZE = 40;
const NOT_JOINED = 3;
const SECTIONS = ["A", "B"];

const demos = rateLimit("demo", 5, 60);

/** A course whose simulated students answer real problems and are marked by the real engine. */
export async function createDemoCourse(actor: Actor, locale: Locale, now = new Date()) {
  requireCourseCreator(actor);
  await demos.spend(actor.id);
  const { text } = createSpeaker(locale);
  const random = createRandom("demo");
  const nameOf = (index: number) =>
    text(say("demo.studentName", { number: String(index + 1).padStart(2, "0") }));

  const course = {
    id: randomUUID(),
    title: text(say("demo.courseTitle")),
    preset: "standard",
    ruleChanges: {},
    timeZone: "UTC",
  };
  const students = Array.from({ length: CLASS_SIZE }, () => ({
    id: randomUUID(),
    ...drawTemperament(random),
  }));
  const assignments = demoPlans(now, locale).map(({ terms, questions, reach }) => ({
    terms: {
      ...terms,
      id: randomUUID(),
      instructions: `${terms.instructions}\n\n${text(say("demo.instructions"))}`,
    },
    questions: numbered(questions).map((question) => ({ ...question, id: randomUUID() })),
    takers: students.filter(() => random.chance(reach)),
  }));
  // One after another, as a student who has shaken off a wrong rule stays rid of it.
  const work: Rows[] = [];
  for (const { terms, questions, takers } of assignments.filter(({ terms }) => terms.publishedAt)) {
    const posed = await Promise.all(
      questions.map(async (question) => ({
        ...question,
        dropped: false,
        problems: await prepareProblems(course, question),
      })),
    );
    work.push(await simulateWork(random, { ...terms, questions: posed }, takers, now));
  }

  const pastAssignmentId = assignments[0]?.terms.id;
  await db().$transaction(async (tx) => {
    await tx.user.createMany({
      data: students.map(({ id }, index) => ({
        id,
        name: nameOf(index),
        email: `${id}@simulated.invalid`,
        simulated: true,
      })),
    });
    const members = [
      { userId: actor.id, role: "instructor" as const },
      ...students.map(({ id }, index) => ({
        userId: id,
        role: "student" as const,
        section: SECTIONS[index % SECTIONS.length],
      })),
    ];
    await tx.course.create({
      data: {
        ...course,
        simulated: true,
        gradeGroups: [
          {
            title: text(say("totals.sort-homework")),
            weight: 40,
            dropLowest: 1,
            assignments: [],
            takes: ["homework", "quiz"],
          },
          {
            title: text(say("totals.sort-exam")),
            weight: 60,
            dropLowest: 0,
            assignments: [],
            takes: ["exam"],
          },
        ],
        joinCode: newJoinCode(),
        enrolments: { createMany: { data: members } },
      },
    });
    for (const { terms, questions } of assignments) {
      await tx.assignment.create({
        data: { ...terms, courseId: course.id, questions: { createMany: { data: questions } } },
      });
    }
    for (const rows of work) await storeWork(tx, rows);
    await tx.rosterSeat.createMany({
      data: Array.from({ length: CLASS_SIZE + NOT_JOINED }, (_, index) => ({
        courseId: course.id,
        userId: students[index]?.id,
        name: nameOf(index),
        section: SECTIONS[index % SECTIONS.length],
      })),
    });
    if (pastAssignmentId) await storeAppeals(tx, { id: pastAssignmentId, courseId: course.id }, locale, now);
  });
  return { id: course.id, pastAssignmentId };
}

/** Removes the course with its simulated class, unless a real student has worked in it. */
export async function deleteDemoCourse(actor: Actor, courseId: string): Promise<void> {
  const { id, simulated } = await requireCourse(actor, courseId, INSTRUCTORS);
  if (!simulated) throw notFound();
  await db().$transaction(async (tx) => {
    const inCourse = { assignment: { courseId: id } };
    await tx.attempt.deleteMany({
      where: { ...inCourse, OR: [{ preview: true }, { user: { simulated: true } }] },
    });
    if ((await tx.attempt.count({ where: inCourse })) > 0) throw refuse("conflict", "refusal.demoHasPeople");
    await tx.user.deleteMany({ where: { simulated: true, enrolments: { some: { courseId: id } } } });
    await tx.course.delete({ where: { id } });
  });
}
