import { randomBytes } from "node:crypto";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { db } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { planOf } from "../questions/plan.ts";
import { variantFor } from "../questions/variants.ts";
import { profileOrLog } from "./profiles.ts";

/*
 * A whole class starts an exam in the same minute, so problems are drawn beforehand, while the process has time to spare.
 * The stock is only a head start: without it, a start draws its own.
 */

const AHEAD_MS = 60 * 60_000;
const MOST_IN_STOCK = 20_000;
const SPARE = 1.1;
const SLICE_MS = 15;
/** The share of a rest that other work may take before drawing waits for it. */
const BUSY = 0.8;

type Course = Parameters<typeof variantFor>[0];

function draw(course: Course, question: unknown) {
  const seed = randomBytes(16).toString("hex");
  const content = asJson(variantFor(course, question, seed));
  return { seed, content, profile: profileOrLog(content) };
}

const stock = new Map<string, ReturnType<typeof draw>[]>();

/** All that a problem depends on, so that an edit leaves the old ones on a shelf that nobody takes from. */
const shelfOf = (course: Course, question: { id: string }) =>
  JSON.stringify([question.id, rulesOfCourse(course), planOf(question)]);

/** A problem that nobody else gets. */
export function drawVariant(course: Course, question: { id: string }) {
  return {
    questionId: question.id,
    ...(stock.get(shelfOf(course, question))?.pop() ?? draw(course, question)),
  };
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

/** Draws for the exams that are open or open within the hour, until their shelves are full or `stop` says so. */
export async function restock(stop: () => boolean, now = new Date()): Promise<void> {
  const needed = await shelvesNeeded(now);
  for (const name of stock.keys()) if (!needed.some((shelf) => shelf.name === name)) stock.delete(name);
  const shelves = needed.map((shelf) => ({ ...shelf, problems: stock.get(shelf.name) ?? [] }));
  for (const { name, problems } of shelves) stock.set(name, problems);
  const emptiest = () =>
    shelves
      .filter(({ problems, size }) => problems.length < size)
      .sort((a, b) => a.problems.length - b.problems.length)[0];

  while (emptiest() && !stop()) {
    const before = performance.eventLoopUtilization();
    await sleep(SLICE_MS);
    if (performance.eventLoopUtilization(before).utilization > BUSY) continue;
    const until = performance.now() + SLICE_MS;
    for (let shelf = emptiest(); shelf && performance.now() < until; shelf = emptiest())
      shelf.problems.push(draw(shelf.course, shelf.question));
  }
}
