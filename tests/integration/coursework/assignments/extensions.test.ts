import { expect, test } from "vitest";
import { listExtensions } from "@/lib/coursework/assignments/extension-list.ts";
import { grantExtension, withdrawExtension } from "@/lib/coursework/assignments/extensions.ts";
import { readLog, readLogEntry } from "@/lib/coursework/grades/log.ts";
import { revisionOfSettings, updateCourse } from "@/lib/people/courses/courses.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, makeAssignment, makeCourse } from "../../../support/scene.ts";

const namesOf = (people) => people.map(({ name }) => name);

test("an assistant gives extensions only where the course allows it, and the log names them", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const exam = await makeAssignment(teaching, { mode: "exam" });
  const [assistant, student] = [await enrol(course, "assistant"), await enrol(course)];
  const grant = (actor) => refusalOf(grantExtension(actor, exam.id, { userId: student.id, extraMinutes: 5 }));
  async function allow(assistantsExtend) {
    const revision = revisionOfSettings(await db().course.findUnique({ where: { id: course.id } }));
    await updateCourse(instructor, course.id, { revision, changes: { assistantsExtend } });
  }
  expect(await grant(assistant)).toBe("refusal.notFound");
  await allow(true);
  expect([await grant(student), await grant(assistant)]).toEqual(["refusal.notFound", "accepted"]);
  expect((await readLog(instructor, course.id)).entries[0]).toMatchObject({
    actor: { name: assistant.name },
    event: { type: "extension" },
  });
  const [{ id }] = (await listExtensions(assistant, exam.id)).extensions;
  await allow(false);
  expect(await refusalOf(withdrawExtension(assistant, exam.id, id))).toBe("refusal.notFound");
  await allow(true);
  expect(await refusalOf(withdrawExtension(assistant, exam.id, id))).toBe("accepted");
});

test("a large class is searched and paged, among its extensions and in the log", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const exam = await makeAssignment(teaching, { mode: "exam", limitMinutes: 60 });
  const students = await db().user.createManyAndReturn({
    data: Array.from({ length: 60 }, (_, index) => ({
      name: `Pupil ${index + 1}`,
      email: `${"p".repeat(index + 1)}@large.test`,
    })),
  });
  await db().enrolment.createMany({
    data: students.map(({ id }) => ({ courseId: course.id, userId: id, role: "student", section: "A" })),
  });
  await db().extension.createMany({
    data: students.map(({ id }, index) => ({ assignmentId: exam.id, userId: id, extraMinutes: index + 1 })),
  });
  await grantExtension(instructor, exam.id, { section: "A", extraMinutes: 55 });

  const second = await listExtensions(instructor, exam.id, { page: "2" });
  expect(second).toMatchObject({ students: [], matches: 60, count: 61, sections: ["A"] });
  expect(namesOf(second.extensions)).toEqual(namesOf(students.slice(49)));
  // The section's 55 minutes hold until a student's own are more.
  expect(second.extensions.slice(4, 8).map(({ limitMinutes }) => limitMinutes)).toEqual([115, 115, 116, 117]);
  expect(namesOf((await listExtensions(instructor, exam.id, { search: "pupil 42" })).students)).toEqual([
    "Pupil 42",
  ]);
  expect((await listExtensions(instructor, exam.id, { sort: "newest" })).extensions[0].section).toBe("A");

  const [entry] = (await readLog(instructor, course.id)).entries;
  expect([entry.count, namesOf(entry.students)]).toEqual([60, namesOf(students.slice(0, 5))]);
  const opened = await readLogEntry(instructor, course.id, entry.id, { page: "2", sort: "change" });
  expect(namesOf(opened.entry.students)).toEqual(namesOf(students.slice(50)));
  expect((await readLog(instructor, course.id, { search: "pupil 42" })).entries).toMatchObject([
    { count: 1, students: [{ name: "Pupil 42" }] },
  ]);
  const other = await makeCourse();
  expect(await refusalOf(readLogEntry(other.instructor, other.course.id, entry.id))).toBe("refusal.notFound");
});
