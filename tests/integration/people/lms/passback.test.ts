import { expect, onTestFinished, test, vi } from "vitest";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { restore } from "@/lib/host/backup/restore.ts";
import { disconnectIdentity } from "@/lib/people/identities/identities.ts";
import { tieCourse } from "@/lib/people/lms/launches.ts";
import { loadLmsOverview, sendNow } from "@/lib/people/lms/overview.ts";
import { passBack } from "@/lib/people/lms/passback.ts";
import { openPassbackQueue } from "@/lib/people/lms/queue.ts";
import { takeDueLinks } from "@/lib/people/lms/schedule.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { withConnection } from "@/lib/platform/database/connect.ts";
import { lockMigrations } from "@/lib/platform/database/migrate.ts";
import { lmsMember } from "../../../support/lms.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makePerson, problemsOf } from "../../../support/scene.ts";
import { backupOf, portraitOf } from "../../host/backup/support.ts";
import { createEmptyDatabase } from "../../support/database.ts";
import { arrive, launch, tiedCourse } from "./support.ts";

async function gradedClass(size, fields = {}) {
  const scene = await tiedCourse(fields);
  const { lms, assignment, instructor, course } = scene;
  const { id: questionId } = await db().question.findFirst({ where: { assignmentId: assignment.id } });
  const grade = ({ id: userId }, score) =>
    db().scoreOverride.upsert({
      where: { questionId_userId: { questionId, userId } },
      create: { questionId, userId, score, comment: "" },
      update: { score },
    });
  const students = [];
  for (let n = 1; n <= size; n++) {
    const member = lmsMember(lms, `Student ${n}`);
    students.push({ ...member, ...(await launch(lms, member)).actor });
    await grade(students.at(-1), 0.5);
  }
  const column = async () =>
    (await loadLmsOverview(instructor, course.id, { list: scene.link.id })).contexts[0].links[0];
  const states = async () => (await column()).scores.map(({ state }) => state);
  return { ...scene, questionId, students, grade, column, states };
}

async function openQueue() {
  const queue = await openPassbackQueue();
  onTestFinished(queue.close);
  return queue;
}

const letTimePass = () => db().$executeRaw`UPDATE pgboss.job SET start_after = now() - interval '1 second'`;

test("a grade is sent once, again when it changes, and taken back when there is none", async () => {
  const { lms, link, assignment, questionId, grade, states } = await gradedClass(0);
  const member = lmsMember(lms, "Student 1");
  const { actor } = await launch(lms, member);
  await passBack(link.id);
  expect([lms.scores, await states()]).toEqual([[], ["none"]]);

  await startAttempt(actor, assignment.id);
  const [{ id, solution }] = await problemsOf(actor, assignment);
  await submitAnswer(actor, id, { answer: solution });
  expect(await states()).toEqual(["waiting"]);
  await passBack(link.id);
  await passBack(link.id);
  const { submittedAt } = await db().submission.findFirst({ where: { variantId: id } });
  const submission = { submittedAt: submittedAt.toISOString() };
  expect(lms.scores).toMatchObject([
    { userId: member.user_id, scoreGiven: 10, scoreMaximum: 10, submission },
  ]);
  expect(await states()).toEqual(["sent"]);

  await grade(actor, 0);
  await passBack(link.id);
  await db().question.update({ where: { id: questionId }, data: { dropped: true } });
  await passBack(link.id);
  await passBack(link.id);
  expect(lms.scores.map(({ scoreGiven }) => scoreGiven)).toEqual([10, 0, undefined]);
  const attempts = lms.scores.map(
    (score) => score["https://canvas.instructure.com/lti/submission"].new_submission,
  );
  expect(attempts).toEqual([true, false, false]);
});

test("nothing is sent before a student's own marks are due, and an extension takes a grade back", async () => {
  const { lms, link, assignment, students, states } = await gradedClass(2, {
    marks: "onRelease",
    solutions: "onRelease",
  });
  const [first, second] = students;
  const change = (data) => db().assignment.update({ where: { id: assignment.id }, data });
  const extend = ({ id: userId }) => change({ extensions: { create: { userId, dueAt: hoursFromNow(5) } } });
  await change({ dueAt: hoursFromNow(-0.5) });
  await passBack(link.id);
  expect([lms.scores, await states()]).toEqual([[], ["held", "held"]]);

  await extend(second);
  await change({ releasedAt: new Date() });
  await passBack(link.id);
  expect(lms.scores).toMatchObject([{ userId: first.user_id, scoreGiven: 5 }]);
  await extend(first);
  await passBack(link.id);
  expect([lms.gradeOf(first), await states()]).toEqual([undefined, ["held", "held"]]);
});

test("each LMS course gets its own students' grades, and someone whom none knows is pointed out", async () => {
  const { lms, link, course, teacher, instructor, students, grade, states } = await gradedClass(1);
  await grade(await enrol(course), 1);
  lms.items.push(lms.items[0]);
  const elsewhere = { link: 1, context: "course-2" };
  await tieCourse(instructor, (await arrive(lms, teacher, elsewhere)).launchId, course.id);
  const other = lmsMember(lms, "Student 2");
  await grade((await launch(lms, other, elsewhere)).actor, 1);
  for (const { id } of await db().ltiLink.findMany({ where: { assignmentId: link.assignmentId } }))
    await passBack(id);
  expect([lms.scores.length, lms.gradeOf(students[0]), lms.gradeOf(other, "1")]).toEqual([2, 5, 10]);
  expect(await states()).toEqual(["unknown", "sent"]);
});

test.each([422, 502])("a grade that the LMS answers with %i holds up no other", async (status) => {
  const { lms, link, instructor, students, states } = await gradedClass(2);
  lms.fail = ({ body }) => body.includes(students[0].user_id) && status;
  for (let turn = 0; turn < 2; turn++) await passBack(link.id).catch(() => {});
  expect(await states()).toEqual([status === 422 ? "refused" : "waiting", "sent"]);
  lms.fail = () => {};
  expect(await refusalOf(sendNow(students[0], link.id, false))).toBe("refusal.notFound");
  await sendNow(instructor, link.id, false);
  await passBack(link.id);
  expect([lms.scores.length, await states()]).toEqual([2, ["sent", "sent"]]);
  await sendNow(instructor, link.id, true);
  await passBack(link.id);
  expect(lms.scores).toHaveLength(4);
});

test("a grade that was edited in the LMS is shown to differ, until the override is cleared", async () => {
  const { lms, link, instructor, students, questionId, grade, states, column } = await gradedClass(2);
  const [edited] = students;
  await db().question.update({ where: { id: questionId }, data: { points: 7.5 } });
  await grade(students[1], 1 / 3);
  await passBack(link.id);
  await passBack(link.id);
  expect([lms.scores.length, await states()]).toEqual([2, ["sent", "sent"]]);
  lms.overridden.set(edited.user_id, 80);
  await sendNow(instructor, link.id, false);
  await passBack(link.id);
  expect((await column()).scores[0]).toMatchObject({ state: "differs", shown: 6 });
  await grade(edited, 1);
  await passBack(link.id);
  expect(await states()).toEqual(["differs", "sent"]);
  lms.overridden.clear();
  await sendNow(instructor, link.id, true);
  await passBack(link.id);
  expect(await states()).toEqual(["sent", "sent"]);
});

test("an LMS that shares no results, and has a token audience of its own, still gets its grades", async () => {
  const { lms, link, states, column } = await gradedClass(1);
  const tokenAudience = (lms.configuration.authorization_server = "https://audience.example.test");
  lms.configuration.scopes_supported = lms.configuration.scopes_supported.filter(
    (scope) => !scope.includes("result"),
  );
  await db().ltiPlatform.updateMany({ where: { issuer: lms.registration.issuer }, data: { tokenAudience } });
  await passBack(link.id);
  expect([await states(), await column()]).toMatchObject([["sent"], { unreadable: true, problem: null }]);
});

test("a locked grade and an unenrolled student are refused singly, without the LMS's raw reply", async () => {
  const { lms, link, students, column } = await gradedClass(3);
  lms.locked.add(students[0].user_id);
  lms.members = lms.members.filter(({ user_id }) => user_id !== students[1].user_id);
  await passBack(link.id);
  const { scores, failingSince } = await column();
  expect([failingSince, ...scores.map(({ state, problem }) => [state, problem])]).toEqual([
    null,
    ["refused", "HTTP 500 Internal Server Error"],
    ["refused", "HTTP 400 Incorrect score received"],
    ["sent", null],
  ]);
});

test("a deleted activity is no outage, and its grades go once it is restored", async () => {
  const { lms, link, instructor, column, states } = await gradedClass(1);
  const deleted = lms.items.pop();
  await passBack(link.id);
  expect((await column()).gone).toBe(true);
  expect((await takeDueLinks()).map(({ id }) => id)).not.toContain(link.id);
  lms.items.push(deleted);
  await sendNow(instructor, link.id, false);
  await passBack(link.id);
  expect([(await column()).gone, await states()]).toEqual([false, ["sent"]]);
});

test("a grade whose reply was lost is sent again, even if it has since gone back to the old one", async () => {
  const { lms, link, students, grade } = await gradedClass(1);
  await passBack(link.id);
  await grade(students[0], 1);
  lms.fail = ({ path, body }) =>
    path.endsWith("/scores") && lms.scores.push({ ...JSON.parse(body), column: "0" }) && 504;
  await expect(passBack(link.id)).rejects.toThrow("HTTP 504");
  await grade(students[0], 0.5);
  lms.fail = () => {};
  await passBack(link.id);
  expect(lms.scores.map(({ scoreGiven }) => scoreGiven)).toEqual([5, 10, 5]);
});

test("an account that was connected to the wrong student sends its grade to the right one", async () => {
  const { lms, link, students } = await gradedClass(1);
  await passBack(link.id);
  await disconnectIdentity(
    await makePerson({ isAdministrator: true }),
    students[0].id,
    lms.registration.issuer,
  );
  const right = lmsMember(lms, "Student 2");
  await launch(lms, right, { link: 0, as: students[0] });
  await passBack(link.id);
  expect(lms.gradeOf(right)).toBe(5);
});

test("the queue makes its tables only when nobody else is changing the schema", async () => {
  const { opening } = await withConnection(process.env.DATABASE_URL, async (client) => {
    await lockMigrations(client);
    const opening = openQueue();
    const blocked =
      "SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))";
    await vi.waitFor(async () => expect((await client.query(blocked)).rowCount).toBe(1), { timeout: 20_000 });
    return { opening };
  });
  await expect(opening).resolves.toHaveProperty("turn");
});

test("processes that start together share the queue, and send each grade once", async () => {
  const { lms, link, instructor } = await gradedClass(3);
  const queues = await Promise.all([openQueue(), openQueue()]);
  let meanwhile;
  lms.fail = async () => {
    lms.fail = () => {};
    await sendNow(instructor, link.id, false);
    meanwhile = await Promise.all(queues.map((queue) => queue.turn()));
  };
  const jobs = await Promise.all(queues.map((queue) => queue.turn()));
  expect([jobs.sort(), meanwhile, lms.scores.length]).toEqual([[0, 1], [0, 0], 3]);
});

test("a job outlasts an outage, its process, and a backup and restore, and sends what is due by then", async () => {
  const { lms, students, grade, column } = await gradedClass(1);
  lms.fail = () => 503;
  const first = await openPassbackQueue();
  expect(await first.turn()).toBe(1);
  await first.close();
  expect(await column()).toMatchObject({
    problem: "OAuth: HTTP 503 made to fail",
    failingSince: expect.any(Date),
  });
  await grade(students[0], 0.8);
  // So that the job, and not the schedule, is what sends it.
  await db().ltiLink.updateMany({ data: { checkAt: hoursFromNow(1) } });

  const source = process.env.DATABASE_URL;
  const target = await createEmptyDatabase();
  await restore(target, await backupOf(source));
  expect(await portraitOf(target)).toEqual(await portraitOf(source));
  await closeDatabase();
  process.env.DATABASE_URL = target;

  lms.fail = () => {};
  const second = await openQueue();
  await letTimePass();
  expect([await second.turn(), await second.turn()]).toEqual([1, 0]);
  expect(lms.scores).toMatchObject([{ scoreGiven: 8 }]);
  expect(await column()).toMatchObject({ problem: null, failingSince: null });
});

test("a job whose process was killed is taken up by another", async () => {
  const { lms, link } = await gradedClass(1);
  const queue = await openQueue();
  lms.fail = () => 503;
  await queue.turn();
  await db()
    .$executeRaw`UPDATE pgboss.job SET state = 'active', started_on = now() WHERE id = ${link.id}::uuid`;
  lms.fail = () => {};
  await letTimePass();
  expect(await queue.turn()).toBe(0);
  await db().$executeRaw`UPDATE pgboss.job SET started_on = now() - interval '3 minutes'`;
  await queue.turn();
  await letTimePass();
  await queue.turn();
  expect(lms.scores).toHaveLength(1);
});
