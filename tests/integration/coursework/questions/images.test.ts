import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { imageMarkdown } from "@/lib/browser/images.ts";
import { createAssignment } from "@/lib/coursework/assignments/editing.ts";
import { exportAssignment, importAssignments } from "@/lib/coursework/assignments/transfer.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { newSet } from "@/lib/coursework/paper/sets.ts";
import { viewImage } from "@/lib/coursework/progress/image-view.ts";
import { uploadImage } from "@/lib/coursework/questions/images.ts";
import { createCourse } from "@/lib/people/courses/courses.ts";
import { copyCourse, exportCourse, importCourse } from "@/lib/people/courses/transfer.ts";
import { db } from "@/lib/platform/database/client.ts";
import { typed } from "../../../support/concepts.ts";
import { png } from "../../../support/images.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { exportToLatex, exportToMoodle } from "../../../support/papers.ts";
import {
  assignmentInput,
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  problemsOf,
  question,
} from "../../../support/scene.ts";

async function illustrated(fields = {}, side = undefined) {
  const teaching = await makeCourse();
  const names = [];
  for (const shade of [1, 2, 3, 4])
    names.push((await uploadImage(teaching.instructor, teaching.course.id, png(shade, side))).name);
  const [instructions, prompt, explanation] = names.map((name) => imageMarkdown(name, "Stripes [grey]"));
  const concept = { ...typed("number", "1"), prompt, explanation };
  const input = { instructions, questions: [question("concept", { settings: { concept } })], ...fields };
  const assignment = await makeAssignment(teaching, input);
  const seenBy = (person, now) =>
    Promise.all(
      names.map((name) =>
        viewImage(person, name, now).then(
          () => true,
          (error) => (error.code === "not-found" ? false : error),
        ),
      ),
    );
  return { ...teaching, assignment, input, names, seenBy };
}

const namesIn = async ({ id }) =>
  (await db().image.findMany({ where: { courseId: id } })).map(({ name }) => name).sort();

test("a student gets each image only with the text that shows it, and nobody outside the course gets any", async () => {
  const { course, instructor, assignment, seenBy } = await illustrated();
  const student = await enrol(course);
  expect(await seenBy(instructor)).toEqual([true, true, true, true]);
  expect(await seenBy((await makeCourse()).instructor)).toEqual([false, false, false, false]);
  expect(await seenBy(student, hoursFromNow(-5))).toEqual([false, false, false, false]);
  expect(await seenBy(student)).toEqual([true, false, false, false]);
  await startAttempt(student, assignment.id);
  expect(await seenBy(student)).toEqual([true, true, false, false]);
  const [{ id, solution }] = await problemsOf(student, assignment);
  await submitAnswer(student, id, { answer: solution });
  await viewVariant(student, id);
  expect(await seenBy(student)).toEqual([true, true, true, false]);
  await db().enrolment.updateMany({ where: { userId: student.id }, data: { removedAt: new Date() } });
  expect(await seenBy(student)).toEqual([false, false, false, false]);
});

test("images go with a file of several megabytes, a copy and a reused question", async () => {
  const { course, instructor, assignment, input, names } = await illustrated({}, 700);
  const shown = names.slice(0, 3).sort();
  const file = Buffer.from((await exportCourse(instructor, course.id)).text);
  expect(file.length).toBeGreaterThan(1.9e6);
  const colleague = await makeCourse();
  expect(await namesIn(await importCourse(colleague.instructor, file))).toEqual(shown);
  expect(png(2, 700).equals((await viewImage(colleague.instructor, names[1])).bytes)).toBe(true);
  const { text } = await exportAssignment(instructor, assignment.id);
  await importAssignments(colleague.instructor, colleague.course.id, Buffer.from(text));
  expect(await namesIn(colleague.course)).toEqual(shown);
  expect(
    await namesIn(await copyCourse(instructor, course.id, { title: "Next", startsOn: "2030-01-07" })),
  ).toEqual(shown);

  const other = await createCourse(instructor, { title: "Other", timeZone: "UTC", preset: "standard" });
  await createAssignment(instructor, other.id, assignmentInput(input));
  expect(await namesIn(other)).toEqual(shown);
  const stranger = await makeCourse();
  await makeAssignment(stranger, input);
  expect(await namesIn(stranger.course)).toEqual([]);

  const damaged = Buffer.from(text.replace("iVBOR", "iVBOS"));
  expect(await refusalOf(importAssignments(stranger.instructor, stranger.course.id, damaged))).toBe(
    "images.damaged",
  );
});

test("only a whole PNG or JPEG of a fair size is taken, and unused images make room", async () => {
  const { instructor, course } = await illustrated();
  const upload = (bytes) => uploadImage(instructor, course.id, bytes);
  for (const bytes of [Buffer.from("<svg/>"), png().subarray(0, 100), Buffer.alloc(0)])
    expect(await refusalOf(upload(bytes))).toBe("images.notAnImage");
  expect(await refusalOf(upload(png(0, 1500)))).toBe("images.tooLarge");

  await db().$executeRaw`INSERT INTO "Image" ("courseId", name, bytes)
    VALUES (${course.id}::uuid, 'unused', convert_to(repeat('x', 25000000), 'UTF8'))`;
  expect(await refusalOf(upload(png(9)))).toBe("images.courseFull");
  await db().image.updateMany({ where: { courseId: course.id }, data: { createdAt: hoursFromNow(-25) } });
  await upload(png(9));
  expect(await namesIn(course)).toHaveLength(4);
});

test("a paper's download has the images that it shows, and Moodle gets each with its own text", async () => {
  const { instructor, assignment, names } = await illustrated();
  const order = { set: newSet(), versions: 1, contents: "papers" };
  const files = unzipSync((await exportToLatex(instructor, assignment.id, order, "en")).zip);
  const shown = names.slice(0, 2).map((name) => `images/${name}.png`);
  expect(Object.keys(files).sort()).toEqual([...shown, "paper.tex"].sort());
  expect(strFromU8(files["paper.tex"])).toContain(shown[1]);
  const { xml } = await exportToMoodle(instructor, assignment.id, order, "en");
  const file = (at) =>
    `<file name="${names[at]}.png" path="/" encoding="base64">${png(at + 1).toString("base64")}</file>`;
  expect(xml).toContain(`@@PLUGINFILE@@/${names[1]}.png`);
  expect(xml).toContain(`${file(1)}</questiontext>`);
  expect(xml).toContain(`${file(2)}</generalfeedback>`);
});
