import { expect, test } from "vitest";
import { grantExtension, listExtensions } from "@/lib/coursework/assignments/extensions.ts";
import { watchExam } from "@/lib/coursework/assignments/invigilation.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { listMembers } from "@/lib/people/courses/members.ts";
import { issueInvitations } from "@/lib/people/rosters/invitations.ts";
import { listSeats } from "@/lib/people/rosters/seats.ts";
import { db } from "@/lib/platform/database/client.ts";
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
  const lists = {
    gradebook: namesOf(gradebook.students),
    gradebookSections: gradebook.sections,
    results: namesOf(results.students),
    resultsSections: results.sections,
    extending: namesOf(extending.students),
    extendingSections: extending.sections,
    exam: namesOf((await watchExam(instructor, exam.id)).students),
    log: namesOf((await readLog(instructor, course.id)).students),
    seats: namesOf((await listSeats(instructor, course.id)).seats),
    invitations: namesOf((await issueInvitations(instructor, course.id)).invitations),
  };
  for (const [name, list] of Object.entries(lists)) expect(list, name).toEqual(IN_ORDER);
  expect(namesOf(await listMembers(instructor, course.id))).toEqual([instructor.name, ...IN_ORDER]);
  expect(extending.extensions.map(({ name, section }) => name ?? `in ${section}`)).toEqual([
    ...IN_ORDER.map((section) => `in ${section}`),
    ...IN_ORDER,
  ]);
});
