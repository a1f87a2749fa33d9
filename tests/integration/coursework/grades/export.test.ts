import { buffer } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { exportGrades } from "@/lib/coursework/grades/export.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { readRoster } from "@/lib/people/rosters/read.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makeAssignment, makeCourse, question } from "../../../support/scene.ts";
import { firstSheetOf } from "../../../support/workbooks.ts";

let scene;

beforeAll(async () => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const questions = [question(), question("serializability", { points: 20 })];
  const past = { opensAt: hoursFromNow(-9), dueAt: hoursFromNow(-8) };
  const first = await makeAssignment(teaching, { title: "Final Score", questions, ...past });
  await makeAssignment(teaching, { title: "Final Score" });
  const one = await enrol(course, "student", { name: "Student 1", email: "private@example.test" });
  await enrol(course, "student", { name: "=Student 2, Points Possible", email: "two@example.test" });
  const listed = { externalId: "00123", section: "Mañana" };
  await db().enrolment.updateMany({ where: { userId: one.id }, data: listed });
  await db().rosterSeat.create({
    data: {
      courseId: course.id,
      userId: one.id,
      name: "Student Núñez",
      email: "one@example.test",
      lmsId: "4711",
      login: "s1",
      ...listed,
    },
  });
  const target = { assignmentId: first.id, studentId: one.id, position: 2 };
  await overrideScore(instructor, target, { points: 12.345, comment: "On paper" });
  scene = { ...teaching, first, one };
});

async function fileOf(order, locale = "en", actor = scene.instructor) {
  const { name, body } = await exportGrades(actor, scene.course.id, order, createSpeaker(locale).text);
  return { name, body: await buffer(body) };
}
const linesOf = async (...order) =>
  String((await fileOf(...order)).body)
    .trimEnd()
    .split("\r\n");

test("Canvas gets its five columns, then the points row, in any language", async () => {
  expect(await linesOf({ format: "canvas" }, "es")).toEqual([
    "Student,ID,SIS User ID,SIS Login ID,Section,final score,final score [2]",
    "Points Possible,,,,,30,10",
    `"'=Student 2, points possible",,,two@example.test,,,`,
    "Student Núñez,4711,00123,s1,Mañana,12.35,",
  ]);
});

test("a Canvas file reads back as the same people", async () => {
  const { people } = await readRoster(
    Buffer.from((await fileOf({ format: "canvas", section: "Mañana" })).body),
  );
  expect(people).toMatchObject([{ name: "Student Núñez", externalId: "00123", lmsId: "4711", login: "s1" }]);
});

test("Moodle gets the roster's email and dot decimals, and missed work is 0 only if asked and over", async () => {
  expect(await linesOf({ format: "moodle", missed: "zero" }, "es")).toEqual([
    "Dirección de correo,Número de ID,Nombre,Final Score,Final Score (%),Final Score [2],Final Score (%) [2]",
    `two@example.test,,"'=Student 2, Points Possible",0,0,,`,
    "one@example.test,00123,Student Núñez,12.35,41.15,,",
  ]);
});

test("one assignment goes question by question", async () => {
  const { name, body } = await fileOf({ format: "csv", assignment: scene.first.id, section: "Mañana" });
  expect(name).toBe("Databases - Final Score - Mañana - grades.csv");
  expect(parse(body, { bom: true }).map((row) => row.slice(4))).toEqual([
    ["Question 1 (out of 10)", "Question 2 (out of 20)", "Total", "Out of", "Percent"],
    ["", "12.35", "12.35", "30", "41.15"],
  ]);
});

test("in a workbook, names and ids are text and grades are numbers", async () => {
  const { values, styleOf } = await firstSheetOf((await fileOf({ format: "xlsx" })).body);
  expect(["A2", "C3", "E3", "E2", "I2"].map((address) => values[address] ?? null)).toEqual([
    "=Student 2, Points Possible",
    "00123",
    12.35,
    null,
    0,
  ]);
  expect(styleOf("A2").numberFormat).toBe("@");
});

test("only staff export, and only what is there", async () => {
  expect(await refusalOf(fileOf({ format: "csv" }, "en", scene.one))).toBe("refusal.notFound");
  expect(await refusalOf(fileOf({ format: "csv", assignment: scene.course.id }))).toBe("refusal.notFound");
  expect(await refusalOf(fileOf({ format: "pdf" }))).toBe("refusal.invalidField");
});
