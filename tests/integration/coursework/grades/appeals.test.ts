import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { mailReplies } from "@/lib/coursework/grades/appeal-mail.ts";
import { readAppealQueue, STATE_FILTERS } from "@/lib/coursework/grades/appeal-queue.ts";
import { assignAppeal, makeAppeal, replyToAppeal } from "@/lib/coursework/grades/appeals.ts";
import { db } from "@/lib/platform/database/client.ts";
import { startMailServer } from "../../../support/mail.ts";
import { setMemberRole } from "../../../support/members.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makeAssignment, makeStartedWork } from "../../../support/scene.ts";

async function appealed(locale) {
  const scene = await makeStartedWork();
  const { instructor, course, student, problems } = scene;
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  await makeAppeal(student, problems[0].id, { message: "Look again", locale });
  const queue = async (query) => (await readAppealQueue(instructor, course.id, query)).appeals;
  return { ...scene, queue, appeal: (await queue())[0] };
}

test("an appeal is taken by one person at a time, and its state follows", async () => {
  const { instructor, course, student, queue, appeal } = await appealed();
  const assistant = await enrol(course, "assistant");
  const hand = (actor, owner, { revision }) =>
    refusalOf(assignAppeal(actor, appeal.id, { revision, changes: { owner } }));
  const current = async () => (await queue())[0];
  async function standing() {
    const { state, owner } = await current();
    const filters = [];
    for (const filter of STATE_FILTERS) if ((await queue({ state: filter })).length > 0) filters.push(filter);
    return [state, owner?.name, filters.join()];
  }
  expect(await standing()).toEqual(["waiting", undefined, "open,waiting"]);
  expect(await hand(student, student.id, appeal)).toBe("refusal.notFound");
  expect(await hand(instructor, student.id, appeal)).toBe("appeals.notOnStaff");
  const race = await Promise.all([instructor, assistant].map((actor) => hand(actor, actor.id, appeal)));
  expect(race.sort()).toEqual(["accepted", "refusal.stale"]);

  await hand(instructor, assistant.id, await current());
  expect(await standing()).toEqual(["reviewing", assistant.name, "open,reviewing"]);
  expect([await queue({ owner: assistant.id }), await queue({ owner: instructor.id })]).toMatchObject([
    [{}],
    [],
  ]);
  await setMemberRole(instructor, course.id, assistant.id, "removed");
  expect(await standing()).toEqual(["waiting", undefined, "open,waiting"]);

  await replyToAppeal(instructor, appeal.id, { reply: "It stands", outcome: "declined" });
  expect(await standing()).toEqual(["declined", instructor.name, "replied,declined"]);
  expect(await hand(instructor, "", await current())).toBe("appeals.closed");
});

test("the queue pages, with the longest wait first and then the latest replies", async () => {
  const { problems, queue } = await appealed();
  await db().appeal.createMany({
    data: Array.from({ length: 52 }, (_, index) => ({
      variantId: problems[0].id,
      message: String(index),
      madeAt: hoursFromNow(index - 100),
      ...(index < 2 && { reply: "No", repliedAt: hoursFromNow(index - 10) }),
    })),
  });
  const messages = async (query) => (await queue(query)).map(({ message }) => message);
  expect((await messages())[0]).toBe("2");
  expect(await messages({ page: "2" })).toEqual(["Look again", "1", "0"]);
  expect((await messages({ sort: "-date" }))[0]).toBe("Look again");
  expect([
    (await queue({ search: "student", sort: "name" })).length,
    await queue({ search: "nobody" }),
  ]).toEqual([50, []]);
});

test("the migration gives an answered appeal to whoever the audit log says replied", async () => {
  const { course, appeal, queue } = await appealed();
  const assistant = await enrol(course, "assistant");
  await replyToAppeal(assistant, appeal.id, { reply: "It stands" });
  await db().appeal.updateMany({ data: { ownerId: null } });
  const migration = readFileSync(
    "prisma/migrations/20261224230259_own_appeals_and_let_assistants_extend/migration.sql",
    "utf8",
  );
  await db().$executeRawUnsafe(/UPDATE "Appeal"[^;]*/.exec(migration)[0]);
  expect(await queue()).toMatchObject([{ state: "answered", owner: { id: assistant.id } }]);
});

afterEach(() => vi.unstubAllEnvs());

async function mailServer() {
  const server = await startMailServer();
  for (const [name, value] of Object.entries(server.settings)) vi.stubEnv(name, value);
  vi.stubEnv("INTERLEAVE_URL", "https://interleave.example.test");
  return server;
}

test("a reply is mailed once, in the student's language, and outlasts a mail server that is away", async () => {
  const { instructor, student, assignment, appeal, queue } = await appealed("es");
  await (await mailServer()).close();
  await replyToAppeal(instructor, appeal.id, { reply: "Now 9 points", outcome: "accepted" }, "en");
  await mailReplies();
  expect((await queue())[0].mailedAt).toBeNull();

  const { inbox, close } = await mailServer();
  await Promise.all([1, 2].map(() => mailReplies(() => hoursFromNow(1))));
  await mailReplies(() => hoursFromNow(2));
  await close();
  expect(inbox.map(({ to }) => to)).toEqual([[student.email]]);
  const link = `https://interleave.example.test/assignments/${assignment.id}/questions/1`;
  for (const words of ["se ha aceptado", "Now 9 points", link]) expect(inbox[0].body).toContain(words);
  expect((await queue())[0].mailedAt).not.toBeNull();
});

test.each([
  [
    "marks are held again",
    ({ assignment: { id } }) => db().assignment.update({ where: { id }, data: { marks: "onRelease" } }),
  ],
  [
    "the student is sitting an exam",
    async (scene) => startAttempt(scene.student, (await makeAssignment(scene, { mode: "exam" })).id),
  ],
])("the mail leaves out the reply and its outcome when %s", async (_when, change) => {
  const scene = await appealed();
  const { inbox, close } = await mailServer();
  await replyToAppeal(scene.instructor, scene.appeal.id, { reply: "Now 9 points", outcome: "accepted" });
  await change(scene);
  await mailReplies();
  await close();
  expect(inbox[0].body).toContain("has a reply");
  expect(inbox[0].body).not.toMatch(/9 points|accepted/);
});
