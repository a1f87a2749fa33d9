import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { isDeepStrictEqual } from "node:util";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { readVariant } from "@/lib/exercises/variant.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { forgetSettings } from "../../../scripts/settings.js";
import { startServer } from "../../e2e/support/server.ts";
import { buildFloor, startFloor } from "./floor.ts";
import { createMeter } from "./meter.ts";
import { saturate } from "./saturation.ts";
import { makeExamDay } from "./scene.ts";
import { holdExam, SHARE } from "./sitting.ts";

const STUDENTS = Math.round(Number(process.env.EXAM_STUDENTS ?? 2000) * SHARE);
const PROCESSES = process.env.EXAM_PROCESSES ?? "2";

/** The peaks, in MB, of the largest of these processes and of all together. */
function watchMemory(pids) {
  const peak = { largest: 0, total: 0 };
  // One shell for all: each fork of this large process would take CPU from the server.
  const watcher = spawn("sh", ["-c", `while ps -o rss= -p ${pids.join()} | xargs; do sleep 1; done`]);
  createInterface(watcher.stdout).on("line", (line) => {
    const sizes = line.split(" ").map((kilobytes) => (Number(kilobytes) * 1024) / 1e6);
    peak.largest = Math.max(peak.largest, ...sizes);
    peak.total = Math.max(
      peak.total,
      sizes.reduce((sum, size) => sum + size),
    );
  });
  process.once("exit", () => watcher.kill());
  return () => (watcher.kill(), peak);
}

/** Every acknowledged answer must be its variant's one submission. */
async function countLost(takers) {
  const variants = await db().variant.findMany({
    select: { id: true, submissions: { select: { answer: true } } },
  });
  const stored = new Map(
    variants.map(({ id, submissions }) => [id, submissions.map(({ answer }) => answer)]),
  );
  return takers
    .flatMap(({ saved }) => [...saved])
    .filter(([id, { answer }]) => !isDeepStrictEqual(stored.get(id), [answer])).length;
}

async function countMisgraded() {
  const submissions = await db().submission.findMany({ include: { mark: true, variant: true } });
  return submissions.filter(
    ({ mark, variant, answer }) => mark?.score !== markAnswer(readVariant(variant.content), answer).score,
  ).length;
}

async function measure(server) {
  const day = await makeExamDay(STUDENTS);
  const meter = createMeter();
  const apps = server.appPids;
  const peakMemory = watchMemory([server.process.pid, ...apps]);
  console.log("Holding the exam, which takes about four minutes.");
  const { takers, scriptBytes } = await holdExam(server.url, day, meter);
  console.table(meter.table());
  const lost = await countLost(takers);

  // As many as the product has, so that both may use the same cores.
  const floors = await Promise.all(apps.map(() => startFloor(server.databaseUrl)));
  const rates = await saturate(
    floors.map(({ url }) => url),
    day,
    takers,
    meter.failures,
  ).finally(() => Promise.all(floors.map(({ stop }) => stop())));
  const memory = peakMemory();
  console.log(
    `${apps.length} app processes and their supervisor took at most ${Math.round(memory.total)} MB together.`,
  );
  for (const { visitor } of takers) visitor.close();
  console.log(
    `Saturated, a second: ${Object.entries(rates)
      .map(([sort, rate]) => `${sort} ${Math.round(rate)}`)
      .join(", ")}`,
  );
  for (const failure of meter.failures.slice(0, 5)) console.log(failure);

  return [
    {
      field: "replaced",
      claim: "app processes that died",
      measured: apps.filter((pid) => !server.appPids.includes(pid)).length,
      atMost: 0,
    },
    {
      field: "students",
      claim: "students who handed in",
      measured: takers.filter(({ finished }) => finished).length,
      atLeast: STUDENTS,
    },
    { field: "failed", claim: "failed requests", measured: meter.failures.length, atMost: 0 },
    { field: "lost", claim: "lost answers", measured: lost, atMost: 0 },
    {
      field: "misgraded",
      claim: "marks unlike an offline regrade",
      measured: await countMisgraded(),
      atMost: 0,
    },
    { field: "p95Ms", claim: "95th percentile in ms", measured: meter.p95(), atMost: 300 },
    {
      field: "memoryMb",
      claim: "the largest process's peak memory in MB",
      measured: memory.largest,
      atMost: 600,
    },
    {
      field: "scriptKb",
      claim: "the exam page's gzipped script in kB",
      measured: scriptBytes / 1000,
      atMost: 200,
    },
    {
      field: "autosaveVsFloor",
      claim: "autosave against the floor",
      measured: rates.autosave / rates.floor,
      atLeast: 0.5,
    },
    {
      field: "submitVsFloor",
      claim: "graded submission against the floor",
      measured: rates.submit / rates.floor,
      atLeast: 0.33,
    },
  ];
}

export async function bench() {
  forgetSettings();
  const server = await startServer({ INTERLEAVE_PROCESSES: PROCESSES });
  process.env.DATABASE_URL = server.databaseUrl;
  try {
    await buildFloor();
    return await measure(server);
  } finally {
    await closeDatabase();
    await server.stop();
  }
}
