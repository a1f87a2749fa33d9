import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { repeat } from "../../platform/background.ts";
import { db } from "../../platform/database/client.ts";
import { log } from "../../platform/log.ts";
import { isThreadBusy } from "../../platform/thread-delay.ts";
import { planOf } from "../questions/plan.ts";
import type { CourseRules as Course } from "../questions/variants.ts";
import { draw, drawBatchOffThread, type Drawn } from "./drawing.ts";
import { profileOrLog, PROFILES_AT_ONCE, profilesOrLog } from "./profiles.ts";

/*
 * A whole class starts an exam in the same minute, so problems are drawn beforehand, on a thread.
 * The stock is only a head start: without it, a start draws its own.
 */

const AHEAD_MS = 60 * 60_000;
const MOST_IN_STOCK = 20_000;
const SPARE = 1.1;
/** After each batch, drawing rests this many times as long as the request thread has worked meanwhile. */
const REST_FACTOR = 2;
const LONGEST_REST_MS = 200;
/** So that it sees who has started, and what has been published. */
const ROUND_MS = 20_000;
const PAUSE_MS = 3000;
const OWNER = "stock";

const stock = new Map<string, Drawn[]>();

/** All that a problem depends on, so that an edit leaves the old ones on a shelf that nobody takes from. */
const shelfOf = (course: Course, question: { id: string }) =>
  JSON.stringify([question.id, rulesOfCourse(course), planOf(question)]);

/** A problem that nobody else gets. */
export function drawVariant(course: Course, question: { id: string }) {
  const shelf = stock.get(shelfOf(course, question));
  const drawn = shelf?.pop() ?? draw(course, question);
  // With a shelf, a whole class may be waiting behind this one.
  if (!shelf) drawn.profile = profileOrLog(drawn.content);
  return { questionId: question.id, ...drawn };
}

/** Connections are dealt out in turn, so each app process sees about its share of a class, and draws a little over it. */
function ownShareOf(students: number): number {
  const processes = Number(process.env.INTERLEAVE_PROCESSES) || 1;
  return Math.min(students, Math.ceil((SPARE * students) / processes));
}

async function shelvesNeeded(now: Date) {
  const exams = await db().assignment.findMany({
    where: {
      mode: "exam",
      publishedAt: { not: null },
      opensAt: { lte: new Date(now.getTime() + AHEAD_MS) },
      dueAt: { gt: now },
    },
    orderBy: { opensAt: "desc" },
    include: {
      questions: true,
      course: {
        include: { _count: { select: { enrolments: { where: { role: "student", removedAt: null } } } } },
      },
      _count: { select: { attempts: { where: { preview: false } } } },
    },
  });
  let room = MOST_IN_STOCK;
  return exams.flatMap(({ course, questions, _count: started }) => {
    const expected = ownShareOf(course._count.enrolments - started.attempts);
    const size = Math.max(0, Math.min(expected, Math.floor(room / questions.length)));
    room -= size * questions.length;
    return questions.map((question) => ({ course, question, size, name: shelfOf(course, question) }));
  });
}

async function addProfiles(problems: readonly Drawn[]): Promise<boolean> {
  if (problems.length === 0) return false;
  const profiles = await profilesOrLog(
    OWNER,
    problems.map(({ content }) => content),
  );
  for (const [index, problem] of problems.entries()) problem.profile = profiles[index];
  return true;
}

/** Draws for the exams that are open or open within the hour, until their shelves are full or `stop` says so. */
export async function restock(stop: () => boolean, now = new Date()): Promise<void> {
  const needed = await shelvesNeeded(now);
  for (const name of stock.keys()) if (!needed.some((shelf) => shelf.name === name)) stock.delete(name);
  // What is taken during the round is not missed: its student needs no other.
  const shelves = needed.map(({ size, ...shelf }) => {
    const problems = stock.get(shelf.name) ?? [];
    stock.set(shelf.name, problems);
    return { ...shelf, problems, missing: size - problems.length };
  });
  const emptiest = () =>
    shelves.filter(({ missing }) => missing > 0).sort((a, b) => a.problems.length - b.problems.length)[0];

  /** Says whether there was anything to do. No start waits for a profile, so those take only spare time. */
  async function fillSome(): Promise<boolean> {
    const shelf = emptiest();
    if (shelf) {
      const { course, question, missing, problems } = shelf;
      try {
        const batch = await drawBatchOffThread(OWNER, course, question, missing);
        problems.push(...batch);
        shelf.missing -= batch.length;
      } catch (error) {
        log.error({ err: error, questionId: question.id }, "drawing a question's problems ahead failed");
        // Left the emptiest, it would keep every other shelf empty too.
        shelf.missing = 0;
      }
      return true;
    }
    if (isThreadBusy()) return false;
    const bare = shelves.flatMap(({ problems }) => problems.filter((one) => !("profile" in one)));
    return addProfiles(bare.slice(-PROFILES_AT_ONCE));
  }

  while (!stop()) {
    const before = performance.eventLoopUtilization();
    if (!(await fillSome())) return;
    // The thread may share its core with the requests.
    await sleep(Math.min(LONGEST_REST_MS, REST_FACTOR * performance.eventLoopUtilization(before).active));
  }
}

/** Returns what stops it. */
export const startRestocking = () =>
  repeat("drawing problems ahead", PAUSE_MS, (signal) => {
    const until = Date.now() + ROUND_MS;
    return restock(() => signal.aborted || Date.now() > until);
  });
