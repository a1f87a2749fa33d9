import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { WORKSHOP } from "@/lib/host/server/jobs.ts";
import { db } from "@/lib/platform/database/client.ts";
import { awaitResult, findLatest, readJob, startJob } from "@/lib/platform/jobs/jobs.ts";
import { jobKind, type JobKind, type Run } from "@/lib/platform/jobs/kind.ts";
import { openQueue } from "@/lib/platform/jobs/queue.ts";
import { runJob } from "@/lib/platform/jobs/run.ts";
import { startJobWorker } from "@/lib/platform/jobs/worker.ts";
import { refuse } from "@/lib/platform/refusal.ts";
import { refusalOf } from "../../support/refusals.ts";
import { makePerson } from "../../support/scene.ts";

/** Adds to a number of its owner's, so that a change made twice would show. */
async function makeCounter(first: (run: Run<number>) => Promise<unknown> = async () => {}) {
  const owner = await makePerson();
  const where = { id: owner.id };
  const kind = jobKind({
    name: "add",
    input: z.int(),
    result: z.int(),
    async work(_, increment, run) {
      await first(run);
      return db().$transaction(async (tx) => {
        await tx.user.update({ where, data: { sessionVersion: { increment } } });
        return run.finishIn(tx, increment);
      });
    },
  });
  const count = async () => (await db().user.findUniqueOrThrow({ where })).sessionVersion;
  const workshop = { ...WORKSHOP, kinds: [kind] as JobKind[] };
  function startWorker() {
    const stop = startJobWorker(workshop);
    onTestFinished(stop);
    return stop;
  }
  return {
    owner,
    kind,
    count,
    workshop,
    startWorker,
    start: (by: number) => startJob(kind, owner, "it", by),
  };
}

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

test("several workers share the jobs, each is done once, and asking twice makes one", async () => {
  const { owner, kind, count, start, startWorker } = await makeCounter();
  const ids = await Promise.all([1, 1, 10, 100, 1000].map(start));
  expect(new Set(ids).size).toBe(4);
  expect(await findLatest([kind], owner, "it")).toMatchObject({ state: "waiting" });
  expect(await refusalOf(readJob(await makePerson(), ids[0]!))).toBe("refusal.notFound");
  for (let n = 0; n < 3; n++) startWorker();
  expect(await Promise.all(ids.map((id) => awaitResult(kind, owner, id)))).toEqual([1, 1, 10, 100, 1000]);
  expect(await count()).toBe(1111);
  expect(await db().job.count({ where: { ownerId: owner.id, input: { not: null } } })).toBe(0);
});

test("the job of a process that went silent is taken over, and that process can then change nothing", async () => {
  const [begun, thawed] = [gate(), gate()];
  let runs = 0;
  const { owner, kind, count, start, workshop, startWorker } = await makeCounter(async (run) => {
    if (++runs > 1) return;
    await run.progress(1, 4);
    begun.open();
    await thawed.opened;
  });
  const id = await start(1);
  const queue = await openQueue("jobs", { retryLimit: 1, expireInSeconds: 20 });
  onTestFinished(queue.close);
  await queue.send(id);
  expect(await queue.take(1)).toEqual([id]);
  const frozen = runJob(workshop, id);
  await begun.opened;
  expect(await readJob(owner, id)).toMatchObject({ state: "running", done: 1, total: 4 });

  await db().$executeRaw`UPDATE pgboss.job SET started_on = now() - interval '1 minute'`;
  startWorker();
  await awaitResult(kind, owner, id);
  thawed.open();
  await frozen;
  await runJob(workshop, id);
  expect([runs, await count()]).toEqual([2, 1]);
});

test("a stop leaves the job for the next start", async () => {
  const [begun, stopping] = [gate(), gate()];
  const { owner, kind, count, start, startWorker } = await makeCounter(async (run) => {
    begun.open();
    await stopping.opened;
    await run.progress(1, 2);
  });
  const stop = startWorker();
  const id = await start(1);
  await begun.opened;
  await Promise.all([stop(), stopping.open()]);
  expect([await count(), (await readJob(owner, id)).state]).toEqual([0, "waiting"]);
  await db().$executeRaw`UPDATE pgboss.job SET start_after = now() - interval '1 second'`;
  startWorker();
  expect([await awaitResult(kind, owner, id), await count()]).toEqual([1, 1]);
});

test("a refusal ends a job at once, and a fault after five runs", async () => {
  const refused = await makeCounter(() => Promise.reject(refuse("conflict", "roster.stale")));
  const one = await refused.start(1);
  await runJob(refused.workshop, one);
  expect(await refusalOf(awaitResult(refused.kind, refused.owner, one))).toBe("roster.stale");

  const { owner, kind, start, workshop } = await makeCounter(() => Promise.reject(new Error("a fault")));
  const id = await start(1);
  for (let n = 0; n < 5; n++) await expect(runJob(workshop, id)).rejects.toThrow("a fault");
  await runJob(workshop, id);
  expect(await refusalOf(awaitResult(kind, owner, id))).toBe("jobs.gaveUp");
});

test("a job stored in a transaction that fails does not exist", async () => {
  const { owner, kind } = await makeCounter();
  const failing = db().$transaction(async (tx) => {
    await startJob(kind, owner, "it", 1, tx);
    throw new Error("undone");
  });
  await expect(failing).rejects.toThrow("undone");
  expect(await findLatest([kind], owner, "it")).toBeUndefined();
});
