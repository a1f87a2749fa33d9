import { expect, test } from "vitest";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { changeChoices, connectByEmail } from "@/lib/people/lms/choices.ts";
import { loadLmsOverview } from "@/lib/people/lms/overview.ts";
import { passBack } from "@/lib/people/lms/passback.ts";
import { syncDueRoster, syncRoster } from "@/lib/people/lms/roster-sync.ts";
import { eraseData } from "@/lib/people/personal-data/erase.ts";
import { claimSeatsOfVerifiedEmail } from "@/lib/people/rosters/seats.ts";
import { db } from "@/lib/platform/database/client.ts";
import { lmsMember } from "../../../support/lms.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makePerson } from "../../../support/scene.ts";
import { launch, tiedCourse } from "./support.ts";

async function closedAssignment() {
  const scene = await tiedCourse();
  const { lms, link, course, instructor, assignment } = scene;
  const change = (data) => db().assignment.update({ where: { id: assignment.id }, data });
  await change({ opensAt: hoursFromNow(-5), dueAt: hoursFromNow(-1) });
  const grade = ({ id: studentId }, points) =>
    overrideScore(
      instructor,
      { assignmentId: assignment.id, studentId, position: 1 },
      { points, comment: "On paper" },
    );
  async function gradesOf(...members) {
    await passBack(link.id);
    return members.map((member) => lms.gradeOf(member));
  }
  return {
    ...scene,
    change,
    grade,
    gradesOf,
    sync: () => syncRoster(instructor, link.contextId),
    choose: (choices) => changeChoices(instructor, link.contextId, choices),
    overview: async (shown) => (await loadLmsOverview(instructor, course.id, shown)).contexts[0],
  };
}

test("missing work gets a zero only by choice, and never for someone who is excused or still has time", async () => {
  const { lms, link, assignment, change, grade, gradesOf, choose } = await closedAssignment();
  const members = ["Absent", "Excused", "Extended", "Marked"].map((name) => lmsMember(lms, name));
  const accounts = [];
  for (const member of members) accounts.push((await launch(lms, member)).actor);
  const [absent, excused, extended, marked] = accounts;
  const excuse = ({ id: userId }) =>
    db().excusal.create({ data: { assignmentId: assignment.id, userId, reason: "Ill" } });
  await excuse(excused);
  await change({ extensions: { create: { userId: extended.id, dueAt: hoursFromNow(5) } } });
  await grade(marked, 7);
  expect(await gradesOf(...members)).toEqual([undefined, undefined, undefined, 7]);

  expect(await refusalOf(changeChoices(absent, link.contextId, { zeroForMissing: true }))).toBe(
    "refusal.notFound",
  );
  await choose({ zeroForMissing: true });
  expect(await gradesOf(...members)).toEqual([0, undefined, undefined, 7]);
  expect(lms.scores.at(-1)).toMatchObject({ activityProgress: "Initialized", scoreMaximum: 10 });
  await excuse(absent);
  await change({ extensions: { deleteMany: {} } });
  expect(await gradesOf(...members)).toEqual([undefined, undefined, 0, 7]);
  await choose({ zeroForMissing: false });
  expect(await gradesOf(...members)).toEqual([undefined, undefined, undefined, 7]);
});

test("a synced student with no account gets the zero by their section's terms, and their own grade once they come", async () => {
  const { lms, link, course, change, grade, gradesOf, choose, sync } = await closedAssignment();
  const members = ["Student 1", "Student 2"].map((name) => lmsMember(lms, name));
  await sync();
  await choose({ zeroForMissing: true });
  await db().rosterSeat.updateMany({
    where: { courseId: course.id, name: "Student 2" },
    data: { section: "B" },
  });
  await change({ extensions: { create: { section: "B", dueAt: hoursFromNow(5) } } });
  for (const data of [
    { forEveryone: false },
    { forEveryone: true, marks: "onRelease", solutions: "onRelease" },
  ]) {
    await change(data);
    expect(await gradesOf(...members)).toEqual([undefined, undefined]);
  }
  await change({ releasedAt: new Date() });
  expect(await gradesOf(...members)).toEqual([0, undefined]);
  await grade((await launch(lms, members[0])).actor, 4);
  await change({ extensions: { deleteMany: {} } });
  expect(await gradesOf(...members)).toEqual([4, 0]);

  await eraseData((await launch(lms, members[1])).actor.id, "en");
  expect(await db().ltiScore.count({ where: { linkId: link.id } })).toBe(1);
});

test("a claimed seat carries a grade without a launch; a typed email only on the instructor's word, and gets no zero", async () => {
  const { lms, link, course, instructor, grade, gradesOf, choose, sync, overview } = await closedAssignment();
  const members = ["Seated", "Typed"].map((name) => lmsMember(lms, name));
  await sync();
  await choose({ zeroForMissing: true });
  const seated = await makePerson();
  await claimSeatsOfVerifiedEmail(seated.id, members[0].email);
  await grade(seated, 6);
  await grade(await enrol(course, "student", { email: members[1].email.toLowerCase() }), 9);
  expect([await gradesOf(...members), (await overview()).matches]).toEqual([[6, undefined], 1]);
  await connectByEmail(instructor, link.contextId);
  expect([await gradesOf(...members), (await overview()).matches]).toEqual([[6, 9], 0]);
});

test("a roster syncs by itself once an hour, and says when it could not", async () => {
  const { lms, link, course, choose, overview } = await closedAssignment();
  const seats = () => db().rosterSeat.count({ where: { courseId: course.id } });
  const anHourOn = () =>
    db().ltiContext.update({ where: { id: link.contextId }, data: { syncAt: hoursFromNow(-0.1) } });
  lmsMember(lms, "Student 1");
  expect(await syncDueRoster()).toBe(false);
  await choose({ autoSync: true });
  expect([(await Promise.all([syncDueRoster(), syncDueRoster()])).toSorted(), await seats()]).toEqual([
    [false, true],
    1,
  ]);

  lmsMember(lms, "Student 2");
  for (const [status, expected] of [
    [503, [1, true]],
    [undefined, [2, false]],
  ]) {
    lms.fail = () => status;
    await anHourOn();
    await syncDueRoster();
    expect([await seats(), (await overview()).syncFailing]).toEqual(expected);
  }
});

test("a column is counted whole and listed a page at a time, trouble first", async () => {
  const { lms, link, choose, sync, overview } = await closedAssignment();
  const members = Array.from({ length: 52 }, (_, n) => lmsMember(lms, `Student ${n + 1}`));
  await sync();
  await choose({ zeroForMissing: true });
  lms.locked.add(members[51].user_id);
  await passBack(link.id);
  expect((await overview({ list: link.id, page: "2" })).links[0]).toMatchObject({
    counts: [
      { state: "sent", count: 51 },
      { state: "refused", count: 1 },
    ],
    scores: [{ name: "Student 50" }, { name: "Student 51" }],
  });
});
