import { expect, test } from "vitest";
import { listExtensions } from "@/lib/coursework/assignments/extension-list.ts";
import { grantExtension } from "@/lib/coursework/assignments/extensions.ts";
import { watchExam } from "@/lib/coursework/assignments/watching.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { record } from "@/lib/coursework/grades/audit.ts";
import { readLog, readLogEntry } from "@/lib/coursework/grades/log.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { listPeople } from "@/lib/people/rosters/directory.ts";
import { db } from "@/lib/platform/database/client.ts";
import { invitationsOf } from "../../support/members.ts";
import { enrol, makeAssignment, makeCourse } from "../../support/scene.ts";

const IN_ORDER = [
  "Álvarez",
  "Bravo",
  "de la Cruz",
  "Díaz",
  "Munro",
  "Muñoz",
  "Nuria",
  "Ñandú",
  "Student 2",
  "Student 10",
  "Zapata",
];

const namesOf = (people) => people.map(({ name }) => name);

test("every list has people and sections in one order, whatever their accents, case and numbers", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const exam = await makeAssignment(teaching, { mode: "exam" });
  for (const name of IN_ORDER.toReversed()) {
    const { id: userId } = await enrol(course, "student", { name });
    await db().enrolment.updateMany({ where: { userId }, data: { section: name } });
    await db().rosterSeat.create({ data: { courseId: course.id, name } });
    await grantExtension(instructor, exam.id, { userId, extraMinutes: 5 });
    await grantExtension(instructor, exam.id, { section: name, extraMinutes: 5 });
  }

  const gradebook = await loadGradebook(instructor, course.id);
  const results = await getResults(instructor, exam.id);
  const extending = await listExtensions(instructor, exam.id);
  await record(
    db(),
    instructor,
    exam,
    { type: "section" },
    { named: extending.students.map(({ id }) => id) },
  );
  const [entry] = (await readLog(instructor, course.id)).entries;
  const lists = {
    gradebook: namesOf(gradebook.students),
    gradebookSections: gradebook.sections,
    results: namesOf(results.students),
    resultsSections: results.sections,
    extending: namesOf(extending.students),
    extendingSections: extending.sections,
    exam: namesOf((await watchExam(instructor, exam.id)).students),
    log: namesOf((await readLogEntry(instructor, course.id, entry.id)).entry.students),
    seats: namesOf((await listPeople(instructor, course.id, { status: "notJoined" })).people),
    invitations: namesOf(await invitationsOf(instructor, course.id)),
  };
  for (const [name, list] of Object.entries(lists)) expect(list, name).toEqual(IN_ORDER);
  expect(namesOf((await listPeople(instructor, course.id, { status: "joined" })).people)).toEqual([
    instructor.name,
    ...IN_ORDER,
  ]);
  expect(extending.extensions.map(({ name, section }) => name ?? `in ${section}`)).toEqual([
    ...IN_ORDER.map((section) => `in ${section}`),
    ...IN_ORDER,
  ]);
});
