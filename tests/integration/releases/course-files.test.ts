import { describe, expect, test } from "vitest";
import { importAssignments } from "@/lib/coursework/assignments/transfer.ts";
import { importCourse } from "@/lib/people/courses/transfer.ts";
import { departures } from "../../releases/departures.ts";
import { RELEASES } from "../../releases/fixtures.ts";
import { storedCourse } from "../../releases/stored-course.ts";
import { makeCourse, makePerson } from "../../support/scene.ts";

describe.each(RELEASES)("the files of $version", (release) => {
  const exportedFrom = release.json("course-rows.json");
  const bytesOf = (name) => Buffer.from(release.text(name));

  test("a course file imports as the course that it was exported from", async () => {
    const instructor = await makePerson({ mayCreateCourses: true });
    const { id } = await importCourse(instructor, bytesOf("course-file.json"));
    expect(departures(exportedFrom, await storedCourse(id))).toEqual([]);
  });

  test("an assignment file imports whole into a course that keeps its own rules", async () => {
    const { instructor, course } = await makeCourse({ timeZone: exportedFrom.timeZone });
    await importAssignments(instructor, course.id, bytesOf("assignment-file.json"));
    const { assignments, images = [] } = exportedFrom;
    const expected = { preset: "standard", assignments: assignments.slice(0, 1), images };
    expect(departures(expected, await storedCourse(course.id))).toEqual([]);
  });
});
