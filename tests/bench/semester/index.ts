import { setTimeout as sleep } from "node:timers/promises";
import { refreshSummaries } from "@/lib/coursework/grades/summaries.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { forgetSettings } from "../../../scripts/settings.js";
import { visitorFor } from "../../e2e/support/session.ts";
import { makePerson } from "../../support/scene.ts";
import { costlyRequests } from "./costly.ts";
import { startProbedServer } from "./probed-server.ts";
import { staffWork } from "./staff.ts";
import { seatStudents } from "./students.ts";
import { makeTerm } from "./term.ts";

const CLASSES = [300, 3000];
const GRADEBOOK_VIEWS = 21;
const SAVES_EACH = 30;
/** An engine request may be over the budget. Anything else that fails is a fault. */
const OVER_BUDGET = [400, 413];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The app process's CPU for one, at the pace at which they come in the run, less what it spends when idle. */
async function costOfSave(probe, students) {
  const cpuMs = async () => (await probe.read()).cpuMs;
  await students.saveOnly(SAVES_EACH);
  const [before, began] = [await cpuMs(), performance.now()];
  const count = await students.saveOnly(SAVES_EACH);
  const after = await cpuMs();
  await sleep(performance.now() - began);
  const idle = (await cpuMs()) - after;
  return (after - before - idle) / count;
}

/** By the clock, so that the database's share counts. */
async function costOfGradebook(visitor, { course }) {
  const times = [];
  for (let view = 0; view < 2 * GRADEBOOK_VIEWS; view++) {
    const began = performance.now();
    await visitor.get(`/courses/${course.id}/grades?page=${(view % 6) + 1}`);
    times.push(performance.now() - began);
  }
  return median(times.slice(GRADEBOOK_VIEWS));
}

/** One sort of work at a time, so that a stall has a name. */
async function tryEach(probe, work, mayBeRefused, failures) {
  const rows = {};
  for (const [name, steps] of Object.entries(work)) {
    await probe.read();
    const row = { requests: steps.length, "slowest s": 0, "largest kB": 0 };
    for (const step of steps) {
      const began = performance.now();
      const reply = await step().catch((error) => error);
      row["slowest s"] = Math.max(row["slowest s"], Math.round((performance.now() - began) / 100) / 10);
      row["largest kB"] = Math.max(row["largest kB"], Math.round((reply.bytes?.length ?? 0) / 1000));
      if (reply.status !== 200 && !mayBeRefused.includes(reply.status))
        failures.push(`${name}: ${reply.status ?? reply.message}`);
    }
    const { stallMs, peakMb } = await probe.read();
    rows[name] = { ...row, "stall ms": Math.round(stallMs), "peak MB": Math.round(peakMb) };
  }
  return rows;
}

async function measure(probe, size) {
  const { server } = probe;
  const term = await makeTerm(size);
  await db().$executeRaw`VACUUM ANALYZE`;
  await refreshSummaries(term.course.id);
  await db().$executeRaw`VACUUM ANALYZE "GradeSummary", "CourseTotal", "GradeChange"`;
  const students = await seatStudents(server, term);
  const staff = await visitorFor(server, term.instructor);
  const other = await visitorFor(server, await makePerson());
  const work = await staffWork(staff, term);
  const saveMs = await costOfSave(probe, students);

  await probe.startBeating();
  const stopStudents = students.work();
  const failures = [];
  const rows = {
    ...(await tryEach(probe, work, [], failures)),
    ...(await tryEach(probe, costlyRequests(other), OVER_BUDGET, failures)),
  };
  await stopStudents();
  const gradebookMs = await costOfGradebook(staff, term);
  const { peakMb } = await probe.read();
  for (const visitor of [staff, other]) visitor.close();

  const { sent, refused, slowestMs } = students.tally;
  console.table(rows);
  console.log(
    `An autosave costs ${saveMs.toFixed(2)} ms of CPU, and a gradebook page takes ${gradebookMs.toFixed(0)} ms.`,
  );
  console.log(
    `Students sent ${sent} saves and answers, of which the slowest took ${slowestMs.toFixed(0)} ms.`,
  );
  for (const failure of [...failures, ...refused].slice(0, 10)) console.log(failure);
  const stallMs = Math.max(...Object.values(rows).map((row) => row["stall ms"]));
  return {
    size,
    stallVsSave: stallMs / saveMs,
    gradebookMs,
    peakMb,
    refused: refused.length,
    failed: failures.length,
  };
}

/** Each class has a site of its own, or the small one would pay for the large one's rows. */
async function runClass(size) {
  console.log(`${size} students`);
  const probe = await startProbedServer();
  process.env.DATABASE_URL = probe.server.databaseUrl;
  try {
    return await measure(probe, size);
  } finally {
    await closeDatabase();
    await probe.stop();
  }
}

export async function bench() {
  forgetSettings();
  const runs = [];
  for (const size of CLASSES) runs.push(await runClass(size));
  const [small, large] = runs;
  const worst = (figure) => Math.max(small[figure], large[figure]);
  return [
    { field: "students", claim: "students in the large class", measured: large.size, atLeast: 3000 },
    {
      field: "stallVsSave",
      claim: "the longest stall, in autosaves",
      measured: worst("stallVsSave"),
      atMost: 40,
    },
    {
      field: "gradebookGrowth",
      claim: "a gradebook page, large class against small",
      measured: large.gradebookMs / small.gradebookMs,
      atMost: 2,
    },
    { field: "peakMb", claim: "the app's peak memory in MB", measured: worst("peakMb"), atMost: 600 },
    {
      field: "refusedOnTime",
      claim: "work sent on time and refused",
      measured: small.refused + large.refused,
      atMost: 0,
    },
    { claim: "other requests that failed", measured: small.failed + large.failed, atMost: 0 },
  ];
}
