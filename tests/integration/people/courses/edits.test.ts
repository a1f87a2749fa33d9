import { expect, test } from "vitest";
import { revisionOfSettings, updateCourse } from "@/lib/people/courses/courses.ts";
import { addStaff, updateMember } from "@/lib/people/courses/members.ts";
import { listPeople } from "@/lib/people/rosters/directory.ts";
import { db } from "@/lib/platform/database/client.ts";
import { setMemberRole, setMemberSection } from "../../../support/members.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, makeCourse, makePerson } from "../../../support/scene.ts";

const rowOf = async ({ instructor, course }, { id }) =>
  (await listPeople(instructor, course.id)).people.find(({ userId }) => userId === id);

test("a row saved from an old page neither erases a newer section nor lets a removed student back in", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const student = await enrol(course);
  const { revision } = await rowOf(teaching, student);
  await setMemberSection(instructor, course.id, student.id, "B");
  await setMemberRole(instructor, course.id, student.id, "removed");

  const save = (revision, changes) => updateMember(instructor, course.id, student.id, { revision, changes });
  expect(await refusalOf(save(undefined, { role: "student" }))).toBe("refusal.stale");
  const stale = await save(revision, { role: "student", section: "" }).catch((error) => error);
  expect(await rowOf(teaching, student)).toMatchObject({
    section: "B",
    status: "removed",
    revision: stale.current,
  });
  await save(stale.current, { section: "C" });
  expect(await rowOf(teaching, student)).toMatchObject({ section: "C", status: "removed" });
});

test("a row that is refused changes nothing", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const before = await rowOf(teaching, instructor);
  const edit = { revision: before.revision, changes: { section: "A", role: "student" } };
  expect(await refusalOf(updateMember(instructor, course.id, instructor.id, edit))).toBe(
    "refusal.lastInstructor",
  );
  expect(await rowOf(teaching, instructor)).toEqual(before);
});

test("of two saves of a course's settings from one revision, one is taken, and it changes only what it names", async () => {
  const { instructor, course } = await makeCourse({
    playground: false,
    ruleChanges: { thomas: true, victim: "requester", order: "undo-first" },
  });
  const edit = {
    revision: revisionOfSettings(course),
    changes: { title: "New", ruleChanges: { thomas: undefined } },
  };
  const outcomes = await Promise.all([1, 2].map(() => refusalOf(updateCourse(instructor, course.id, edit))));
  expect(outcomes.sort()).toEqual(["accepted", "refusal.stale"]);
  expect(await db().course.findUnique({ where: { id: course.id } })).toEqual({
    ...course,
    title: "New",
    ruleChanges: { victim: "requester", order: "undo-first" },
  });
});

test("an instructor adds staff by their account's email, but no student, and stays an instructor", async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const person = await makePerson();
  const add = (email, role) => refusalOf(addStaff(instructor, course.id, { email, role }));
  expect(await add("nobody@example.test", "assistant")).toBe("course.noSuchAccount");
  expect(await add(person.email, "student")).toBe("refusal.invalidField");
  expect(await add(instructor.email, "assistant")).toBe("refusal.lastInstructor");
  expect(await add(person.email.toUpperCase(), "assistant")).toBe("accepted");
  expect((await rowOf(teaching, person)).role).toBe("assistant");
});
