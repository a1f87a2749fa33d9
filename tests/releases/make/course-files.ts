import { imageMarkdown } from "@/lib/browser/images.ts";
import { createAssignment } from "@/lib/coursework/assignments/editing.ts";
import { exportAssignment } from "@/lib/coursework/assignments/transfer.ts";
import { saveGroups, viewWeighting } from "@/lib/coursework/grades/weighting.ts";
import { uploadImage } from "@/lib/coursework/questions/images.ts";
import { DIFFICULTIES } from "@/lib/exercises/kind.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { exportCourse } from "@/lib/people/courses/transfer.ts";
import { png } from "../../support/images.ts";
import { ROOM } from "../../support/room.ts";
import { makeCourse } from "../../support/scene.ts";
import { storedCourse } from "../stored-course.ts";
import { ownSubjectsOf } from "./own-subjects.ts";
import { COMPOSED, CONCEPTS, settingsOf } from "./questions.ts";

/* Every setting is away from its default somewhere, so that an import that drops one is noticed. */

const COURSE = {
  title: "Bases de datos: otoño",
  timeZone: "America/Mexico_City",
  playground: false,
  preset: "ramakrishnan",
  ruleChanges: { thomas: false, victim: "requester", undoScan: "complete" },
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
const adopted = KINDS.flatMap((kind) => ownSubjectsOf(kind).map((schedule) => [kind.id, { schedule }]));

const HOMEWORK = {
  title: "Every kind",
  opensAt: "2027-02-01T08:30",
  dueAt: "2027-02-08T23:59",
  lateUntil: "2027-02-10T12:00",
  latePercent: 60,
  tries: 3,
  freshVariants: true,
  counting: "average",
  marks: "afterDue",
  solutions: "onRelease",
  shuffleQuestions: true,
  closesPlayground: true,
  questions: [...questions([...generated, ...concepts, adopted[0]]), ...COMPOSED],
};

const EXAM = {
  title: "Own subjects",
  mode: "exam",
  opensAt: "2027-03-01T09:00",
  dueAt: "2027-03-01T12:00",
  limitMinutes: 90,
  marks: "onRelease",
  solutions: "onRelease",
  closedBook: true,
  needsStartCode: true,
  networks: ROOM,
  questions: questions(adopted),
};

/** The two files, and the rows that they were exported from. The assignment file holds the first assignment. */
export async function courseFiles() {
  const { instructor, course } = await makeCourse(COURSE);
  const image = await uploadImage(instructor, course.id, png());
  const instructions = `Work **alone**.\n\n¿Dudas? Ask in class.\n\n${imageMarkdown(image.name, "A graph")}`;
  const homework = await createAssignment(instructor, course.id, { ...HOMEWORK, instructions });
  const exam = await createAssignment(instructor, course.id, EXAM);
  await saveGroups(instructor, course.id, {
    revision: (await viewWeighting(instructor, course.id)).revision,
    changes: [
      { title: "Coursework", weight: 40, dropLowest: 1, takes: ["homework", "quiz"] },
      { title: "Midterm", weight: 60, assignments: [exam.id] },
    ],
  });
  return {
    course: (await exportCourse(instructor, course.id)).text,
    assignment: (await exportAssignment(instructor, homework.id)).text,
    rows: await storedCourse(course.id),
  };
}
