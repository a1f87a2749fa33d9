import { buffer } from "node:stream/consumers";
import { beforeAll, expect, test, vi } from "vitest";
import { exportGrades } from "@/lib/coursework/grades/export.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { restore } from "@/lib/host/backup/restore.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { closeDatabase } from "@/lib/platform/database/client.ts";
import { release } from "../../releases/fixtures.ts";
import { instructor } from "../../releases/reading.ts";
import { firstSheetOf } from "../../support/workbooks.ts";
import { createEmptyDatabase } from "../support/database.ts";

/*
 * A site that ran 0.1.0: its simulated demo class, with late work, extensions, overrides and a dropped question.
 * The reading is that release's gradebook, and the files that its site served. A workbook is in base 64.
 */
const site = release("demo-0.1.0");
const { at, courseId, students, exports } = site.json("reading.json");

beforeAll(async () => {
  await closeDatabase();
  process.env.DATABASE_URL = await createEmptyDatabase();
  await restore(process.env.DATABASE_URL, site.path("database.backup"), {});
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(at) });
});

test("every student has the same grades and the same total", async () => {
  const book = await loadGradebook(await instructor(), courseId);
  const today = book.students.map(({ id, grades, total: { earned, points, score } }) => [
    id,
    { earned: grades.map((grade) => grade.earned), total: { earned, points, score } },
  ]);
  expect(Object.fromEntries(today)).toEqual(students);
});

test.each(exports)("the export with $query is the same", async ({ query, body }) => {
  const order = Object.fromEntries(new URLSearchParams(query));
  const file = await exportGrades(await instructor(), courseId, order, createSpeaker("en").text);
  const bytes = await buffer(file.body);
  if (order.format !== "xlsx") return expect(bytes.toString()).toBe(body);
  const released = await firstSheetOf(Buffer.from(body, "base64"));
  expect((await firstSheetOf(bytes)).values).toEqual(released.values);
});
