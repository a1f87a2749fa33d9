import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { deleteAssignment, publishAssignment } from "@/lib/coursework/assignments/editing.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { listAssignments } from "@/lib/coursework/progress/listing.ts";
import { setAudience, viewAudience } from "@/lib/coursework/statistics/audience.ts";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { createFollowUp } from "@/lib/coursework/statistics/follow-up.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { exportTable } from "@/lib/coursework/statistics/tables.ts";
import { db } from "@/lib/platform/database/client.ts";
import { addMarkedStudents } from "../../../support/marked-class.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makeAssignment, makeCourse } from "../../../support/scene.ts";

const AIM = "edges-backwards";
const wrong = { score: 0.5, misconceptions: [AIM] };

async function makeScene() {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const homework = await makeAssignment(teaching, { opensAt: hoursFromNow(-48), dueAt: hoursFromNow(-24) });
  const [holder, cured, other] = await addMarkedStudents(course, homework, [
    { name: "Holder", section: "A", marks: [[wrong]] },
    { name: "Cured", section: "C", marks: [[wrong, 1]] },
    { name: "Other", section: "A", marks: [[1]] },
  ]);
  const draft = (audience, section) =>
    createFollowUp(instructor, { courseId: course.id, section }, AIM, "en", { audience });
  const listedIn = async ({ id }) => (await getResults(instructor, id)).students.map(({ name }) => name);
  return { ...teaching, homework, holder, cured, other, draft, listedIn };
}

const close = ({ id }) =>
  db().assignment.update({ where: { id }, data: { opensAt: hoursFromNow(-3), dueAt: hoursFromNow(-2) } });

test("a follow-up for those who hold it is nothing to the others, nor to whoever joins later", async () => {
  const { instructor, course, holder, cured, other, draft, listedIn } = await makeScene();
  const followUp = await draft("holders");
  await publishAssignment(instructor, followUp.id);
  const newcomer = await enrol(course);
  const sees = async (student) =>
    (await listAssignments(student, course.id)).some(({ id }) => id === followUp.id);
  for (const student of [cured, other, newcomer]) {
    expect(await sees(student)).toBe(false);
    expect(await refusalOf(viewAssignment(student, followUp.id))).toBe("refusal.notFound");
    expect(await refusalOf(startAttempt(student, followUp.id))).toBe("refusal.notFound");
  }
  expect(await sees(holder)).toBe(true);
  expect(await viewAudience(instructor, followUp.id)).toMatchObject({ forEveryone: false, count: 1 });

  await close(followUp);
  const scope = { courseId: course.id, assignmentId: followUp.id };
  const { assignments, behind } = await getCourseStatistics(instructor, scope);
  expect(assignments).toMatchObject([{ students: 1, submitted: 0 }]);
  expect(behind.students.map(({ name }) => name)).toEqual(["Holder"]);
  expect(await listedIn(followUp)).toEqual(["Holder"]);
  const file = String(await buffer((await exportTable(instructor, scope, "students", "en")).csv));
  expect(file.trim().split("\r\n")).toHaveLength(2);
  const totalOf = async ({ id }) => (await db().courseTotal.findFirst({ where: { userId: id } })).score;
  expect([await totalOf(holder), await totalOf(other)]).toEqual([5 / 50, 1]);
});

test("it is drafted once, however often and at once it is asked for, until that one has closed or gone", async () => {
  const { instructor, course, draft } = await makeScene();
  const [first, second] = await Promise.all([draft("holders"), draft("everyone")]);
  expect(second.id).toBe(first.id);
  await deleteAssignment(instructor, first.id);
  const again = await draft("everyone");
  await publishAssignment(instructor, again.id);
  expect((await draft("holders")).id).toBe(again.id);
  const { misconceptions } = await getCourseStatistics(instructor, { courseId: course.id });
  expect(misconceptions).toMatchObject([{ id: AIM, followUpId: again.id }]);
  await close(again);
  expect(await refusalOf(draft("holders", "C"))).toBe("followUp.noHolders");
  await draft("holders");
  expect(await db().assignment.count({ where: { courseId: course.id, followsUp: AIM } })).toBe(2);
});

test("a draft's audience changes freely, an open one's only grows, and a closed one's stays", async () => {
  const { instructor, course, homework, draft, listedIn } = await makeScene();
  const followUp = await draft("everyone");
  const set = (audience, actor = instructor) => setAudience(actor, followUp.id, audience);
  expect(await refusalOf(set("holders", await enrol(course, "assistant")))).toBe("refusal.notFound");
  expect(await refusalOf(setAudience(instructor, homework.id, "holders"))).toBe("refusal.notFound");
  expect(await set("holders")).toBe(1);
  await publishAssignment(instructor, followUp.id);
  await addMarkedStudents(course, homework, [{ name: "Latecomer", marks: [[wrong]] }]);
  await db().mark.updateMany({
    where: { submission: { variant: { attempt: { assignmentId: homework.id, user: { name: "Holder" } } } } },
    data: { misconceptions: [] },
  });
  expect(await set("holders")).toBe(1);
  expect(await listedIn(followUp)).toEqual(["Holder", "Latecomer"]);

  await close(followUp);
  expect(await refusalOf(set("everyone"))).toBe("followUp.cannotWiden");
  await db().assignment.update({ where: { id: followUp.id }, data: { dueAt: hoursFromNow(5) } });
  await set("everyone");
  expect((await getResults(instructor, followUp.id)).counted).toBe(4);
  expect(await refusalOf(set("holders"))).toBe("followUp.cannotNarrow");
});
