import { expect, test } from "vitest";
import { createAssignment } from "@/lib/coursework/assignments/editing.ts";
import {
  duplicateAssignment,
  exportAssignment,
  importAssignments,
} from "@/lib/coursework/assignments/transfer.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { loadOwnWork } from "@/lib/coursework/attempts/work.ts";
import { openEditor, saveEdit } from "@/lib/coursework/editor/saving.ts";
import { SETTING_NAMES, SETTINGS } from "@/lib/coursework/terms/settings.ts";
import { writeSettings } from "@/lib/coursework/terms/written-settings.ts";
import { db } from "@/lib/platform/database/client.ts";
import { sql } from "@/lib/platform/database/sql.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";
import { ROOM, onDevice } from "../../../support/room.ts";
import {
  assignmentInput,
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  problemsOf,
} from "../../../support/scene.ts";
import { logOf } from "../grades/support.ts";

const WEEK_MS = 7 * 24 * 3_600_000;

/** Another value that the setting takes. */
function otherValue(setting, value) {
  if (setting.type === "switch") return !value;
  if (setting.type === "networks") return ROOM;
  if (setting.type === "number") return value === setting.max ? setting.min : setting.max;
  if (setting.type === "choice") return setting.choices.findLast((choice) => choice !== value);
  return toWallClock(value ? new Date(value.getTime() - 60_000) : hoursFromNow(48), "UTC");
}

test.each(SETTING_NAMES)(
  "%s goes from the editor to the log, a file, a copy and a student's work",
  async (name) => {
    const setting = SETTINGS[name];
    const teaching = await makeCourse();
    const { instructor, course } = teaching;
    const mode = setting.fixedIn?.homework === undefined ? "homework" : "exam";
    const before = await makeAssignment(teaching, { mode, tries: 1, solutions: "onRelease" });
    const value = otherValue(setting, before[name]);
    const { revision } = await openEditor(instructor, course.id, before.id);
    await saveEdit(instructor, course.id, before.id, {
      revision,
      changes: { [name]: value },
      intent: "apply",
    });
    const after = await db().assignment.findUniqueOrThrow({ where: { id: before.id } });
    expect(writeSettings(after, "UTC")[name]).toBe(value);

    const logged = (await logOf(teaching)).flatMap(({ event }) => event.changes.map(({ field }) => field));
    expect(logged.includes(name)).toBe(name !== "mode");

    const other = await makeCourse();
    const { text } = await exportAssignment(instructor, after.id);
    await importAssignments(other.instructor, other.course.id, Buffer.from(text));
    const imported = await db().assignment.findFirstOrThrow({ where: { courseId: other.course.id } });
    expect(imported[name]).toEqual(after[name]);

    const copy = await duplicateAssignment(instructor, after.id, (title) => title);
    expect(copy[name]).toEqual(
      setting.type === "time" ? new Date(after[name].getTime() + WEEK_MS) : after[name],
    );

    const student = onDevice(await enrol(course));
    await db().startCode.create({ data: { assignmentId: after.id, code: "1" } });
    await startAttempt(student, after.id, new Date(), "1");
    const [problem] = await problemsOf(student, after);
    expect((await loadOwnWork(sql, student, problem.id, new Date())).terms[name]).toEqual(after[name]);
  },
);

test("each mode clears what it has no use for", async () => {
  const { instructor, course } = await makeCourse();
  const lateUntil = toWallClock(hoursFromNow(48), "UTC");
  const all = {
    lateUntil,
    latePercent: 40,
    limitMinutes: 30,
    tries: 5,
    freshVariants: true,
    counting: "average",
  };
  const create = (mode) => createAssignment(instructor, course.id, assignmentInput({ ...all, mode }));
  expect(await create("homework")).toMatchObject({ ...all, lateUntil: expect.any(Date), limitMinutes: null });
  expect(await create("exam")).toMatchObject({
    lateUntil: null,
    latePercent: 100,
    limitMinutes: 30,
    tries: 1,
    freshVariants: false,
    counting: "last",
  });
});

test("a file keeps its fields in the released order", async () => {
  const teaching = await makeCourse();
  const { text } = await exportAssignment(teaching.instructor, (await makeAssignment(teaching)).id);
  const released =
    "title instructions mode opensAt dueAt lateUntil latePercent limitMinutes tries freshVariants counting marks solutions questions".split(
      " ",
    );
  expect(Object.keys(JSON.parse(text).assignments[0]).filter((name) => released.includes(name))).toEqual(
    released,
  );
});
