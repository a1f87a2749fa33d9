import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { refreshSummaries } from "@/lib/coursework/grades/summaries.ts";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { analyseQuestions } from "@/lib/coursework/statistics/questions.ts";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { listSubmissions } from "@/lib/coursework/statistics/submissions.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { KINDS, kindOf } from "@/lib/exercises/kinds/index.ts";
import { startEmbeddedPostgres } from "@/lib/host/postgres/embedded.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { migrate } from "@/lib/platform/database/migrate.ts";
import { closeThreads } from "@/lib/platform/workers/pool.ts";
import { createDatabaseOn } from "../integration/support/server.ts";
import { addMarkedStudents } from "../support/marked-class.ts";
import { countQueries } from "../support/queries.ts";
import { hoursFromNow, makeAssignment, makeCourse, question } from "../support/scene.ts";

const [SMALL, LARGE, QUESTIONS, TRIES, ROUNDS] = [200, 2000, 20, 3, 5];

const VIEWS = {
  course: ({ instructor, course }) => getCourseStatistics(instructor, { courseId: course.id }),
  results: ({ instructor, assignment }) => getResults(instructor, assignment.id),
  questions: ({ instructor, assignment }) => analyseQuestions(instructor, assignment.id),
  submissions: ({ instructor, course }) =>
    listSubmissions(instructor, { courseId: course.id }, { topic: "locking" }),
};

async function use(url) {
  await closeDatabase();
  process.env.DATABASE_URL = url;
  await db().$queryRaw`SELECT 1`;
}

/** Each class has a database of its own, or the small one would pay for the large one's rows. */
async function makeClass(serverUrl, size) {
  const url = await createDatabaseOn(serverUrl, `class_${size}`);
  await migrate(url);
  await use(url);
  const random = createRandom("statistics");
  const kinds = Array.from({ length: QUESTIONS }, (_, index) => KINDS[index % KINDS.length].id);
  const teaching = await makeCourse();
  const assignment = await makeAssignment(teaching, {
    ...{ opensAt: hoursFromNow(-200), dueAt: hoursFromNow(-1), tries: TRIES },
    questions: kinds.map((kind) => question(kind)),
  });
  const tryAt = (kind) => ({
    score: random.integer(0, 10) / 10,
    misconceptions: kindOf(kind).misconceptions.flatMap(({ id }) => (random.chance(0.08) ? id : [])),
  });
  const students = Array.from({ length: size }, () => ({
    section: random.pick(["A", "B", "C"]),
    startedAt: hoursFromNow(-random.integer(10, 190)),
    marks: kinds.map((kind) => Array.from({ length: TRIES }, () => tryAt(kind))),
  }));
  await addMarkedStudents(teaching.course, assignment, students);
  await db().$executeRaw`ANALYZE`;
  await refreshSummaries(teaching.course.id);
  await db().$executeRaw`VACUUM ANALYZE`;
  return { ...teaching, assignment, url, size, samples: [] };
}

/** By the clock, so that the database's share counts. */
async function sample(scene) {
  await use(scene.url);
  const costs = {};
  for (const [name, view] of Object.entries(VIEWS)) {
    const start = performance.now();
    const queries = await countQueries(() => view(scene));
    costs[name] = { queries, ms: performance.now() - start };
  }
  return costs;
}

const middle = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function measure(serverUrl) {
  const classes = [await makeClass(serverUrl, SMALL), await makeClass(serverUrl, LARGE)];
  for (const scene of classes) await sample(scene);
  // They take turns, so that a slow spell hits both alike.
  for (let round = 0; round < ROUNDS; round++)
    for (const scene of classes) scene.samples.push(await sample(scene));

  const [small, large] = classes.map(({ size, samples }) => {
    const total = { ms: 0, queries: 0 };
    for (const name of Object.keys(VIEWS)) {
      const [ms, queries] = ["ms", "queries"].map((cost) =>
        middle(samples.map((costs) => costs[name][cost])),
      );
      console.log(
        `${String(size).padStart(5)} students, ${name.padEnd(12)} ${ms.toFixed(0).padStart(6)} ms, ${queries} queries`,
      );
      total.ms += ms;
      total.queries += queries;
    }
    return total;
  });
  const what = `${LARGE} students × ${QUESTIONS} questions × ${TRIES} tries`;
  return [
    { claim: `${what}, in times the cost of ${SMALL}`, measured: large.ms / small.ms, atMost: 12 },
    {
      claim: `queries beyond the ${small.queries} for ${SMALL} students`,
      measured: large.queries - small.queries,
      atMost: 0,
    },
  ];
}

export async function bench() {
  const folder = mkdtempSync(join(tmpdir(), "interleave-bench-"));
  const postgres = await startEmbeddedPostgres(folder, { durable: false });
  try {
    return await measure(postgres.url);
  } finally {
    await closeThreads();
    await closeDatabase();
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
}
