import { expect, test } from "vitest";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { readAppealQueue, STATE_FILTERS } from "@/lib/coursework/grades/appeal-queue.ts";
import { assignAppeal, makeAppeal, replyToAppeal } from "@/lib/coursework/grades/appeals.ts";
import { db } from "@/lib/platform/database/client.ts";
import { setMemberRole } from "../../../support/members.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, hoursFromNow, makeStartedWork } from "../../../support/scene.ts";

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
