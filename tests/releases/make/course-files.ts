import { createAssignment } from "@/lib/coursework/assignments/editing.ts";
import { exportAssignment } from "@/lib/coursework/assignments/transfer.ts";
import { DIFFICULTIES } from "@/lib/exercises/kind.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { exportCourse } from "@/lib/people/courses/transfer.ts";
import { makeCourse } from "../../support/scene.ts";
import { storedCourse } from "../stored-course.ts";
import { CONCEPTS, OWN_SCHEDULES, settingsOf } from "./questions.ts";

/* Every setting is away from its default somewhere, so that an import that drops one is noticed. */

const COURSE = {
  title: "Bases de datos: otoño",
  timeZone: "America/Mexico_City",
  playground: false,
  preset: "ramakrishnan",
  ruleChanges: { thomas: false, victim: "requester" },
};

const questions = (list) =>
  list.map(([kind, settings], index) => ({
    kind,
    difficulty: DIFFICULTIES[index % DIFFICULTIES.length],
    points: index + 2,
    settings,
  }));

const generated = KINDS.map((kind) => [kind.id, { ...settingsOf(kind)[0], aim: kind.misconceptions[0]?.id }]);
const concepts = CONCEPTS.map((concept) => ["concept", { concept }]);
const adopted = Object.entries(OWN_SCHEDULES).map(([kind, schedule]) => [kind, { schedule }]);

const HOMEWORK = {
  title: "Every kind",
  instructions: "Work **alone**.\n\n¿Dudas? Ask in class.",
  opensAt: "2027-02-01T08:30",
  dueAt: "2027-02-08T23:59",
  lateUntil: "2027-02-10T12:00",
  latePercent: 60,
  tries: 3,
  freshVariants: true,
  counting: "average",
  marks: "afterDue",
  solutions: "onRelease",
  questions: questions([...generated, ...concepts, adopted[0]]),
};

const EXAM = {
  title: "Own schedules",
  mode: "exam",
  opensAt: "2027-03-01T09:00",
  dueAt: "2027-03-01T12:00",
  limitMinutes: 90,
  marks: "onRelease",
  solutions: "onRelease",
  questions: questions(adopted),
};

/** The two files, and the rows that they were exported from. The assignment file holds the first assignment. */
export async function courseFiles() {
  const { instructor, course } = await makeCourse(COURSE);
  const homework = await createAssignment(instructor, course.id, HOMEWORK);
  await createAssignment(instructor, course.id, EXAM);
  return {
    course: (await exportCourse(instructor, course.id)).text,
    assignment: (await exportAssignment(instructor, homework.id)).text,
    rows: await storedCourse(course.id),
  };
}
