import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@/lib/engine/random.ts";
import { db } from "@/lib/platform/database/client.ts";
import { assetsIn, createVisitor, formOf } from "../../support/visitor.ts";
import { guessAt, readPaper } from "./paper.ts";
import { PASSWORD } from "./scene.ts";

/** A share of the students in that share of the time send as many requests a second. */
export const SHARE = Number(process.env.EXAM_SHARE ?? 1);

/** The phases in seconds, one after the other. */
const SIGNING_IN = 120;
const STARTING = 60;
const WORKING = 40;
const HANDING_IN = 30;
const END = SIGNING_IN + STARTING + WORKING + HANDING_IN;

/** As many as a browser opens to one host. */
const CONNECTIONS = 6;

const SAVE_EVERY = 10;
const CLOCK_EVERY_SAVES = 3;
const WATCH_EVERY = 10;

const leadsTo = (path) => (reply) => reply.headers["x-action-redirect"]?.startsWith(`${path};`);

export async function signIn(visitor, { email }, meter) {
  const form = formOf({ email, password: PASSWORD, next: "/" });
  return meter.time(
    "sign in",
    () => visitor.act("/sign-in", "app/(accounts)/actions.ts#signIn", [form]),
    leadsTo("/"),
  );
}

/** Two requests, timed as one: the student waits for both. */
async function start(visitor, exam) {
  const reply = await visitor.sendJson("POST", `/api/assignments/${exam.id}/start`, {});
  return reply.status === 200 ? visitor.navigate(reply.json().goTo) : reply;
}

/** One student's whole day. It gives the last answer that the server acknowledged for each problem. */
async function sit({ url, exam, meter, until, assets }, student, random) {
  const visitor = createVisitor(url, {}, CONNECTIONS);
  const home = `/assignments/${exam.id}`;
  const during = (from, length) => from + random.integer(0, length * 1000) / 1000;
  const [signsIn, starts, handsIn] = [
    during(0, SIGNING_IN - 1),
    during(SIGNING_IN, STARTING),
    during(END - HANDING_IN, HANDING_IN),
  ];
  const fetchAll = (paths) =>
    Promise.all(paths.map((path) => meter.time("static file", () => visitor.get(path))));
  const saved = new Map();
  const result = { student, visitor, saved, finished: false };

  await until(signsIn);
  await meter.time("page", () => visitor.get("/sign-in"));
  await fetchAll(assets.first);
  if (!(await signIn(visitor, student, meter))) return result;
  await meter.time("page", () => visitor.navigate(home));

  await until(starts);
  let paper;
  await meter.time(
    "start",
    () => start(visitor, exam),
    (reply) => (paper = readPaper(reply)),
  );
  if (!paper) return result;
  await fetchAll(assets.later);
  const { attemptId, problems } = paper;

  for (let turn = 0; starts + (turn + 1) * SAVE_EVERY < handsIn; turn++) {
    await until(starts + (turn + 1) * SAVE_EVERY);
    const problem = problems[turn % problems.length];
    const draft = { answer: guessAt(problem, random), revision: saved.get(problem.id)?.revision ?? 0 };
    const reply = await meter.time(
      "autosave",
      () => visitor.sendJson("PUT", `/api/variants/${problem.id}/draft`, draft),
      (one) => one.json().saved,
    );
    if (reply) saved.set(problem.id, { ...draft, revision: reply.json().revision });
    if (turn % CLOCK_EVERY_SAVES === 0)
      await meter.time("clock", () => visitor.get(`/api/attempts/${attemptId}/clock`));
  }

  await until(handsIn);
  const handedIn = await meter.time(
    "hand in",
    () => visitor.sendJson("POST", `/api/attempts/${attemptId}/hand-in`, {}),
    (one) => one.json().finished,
  );
  return { ...result, finished: Boolean(handedIn) };
}

/** The instructor previews the exam first, which tells what a browser fetches for it. */
async function rehearse(visitor, { instructor, exam }, meter) {
  const first = assetsIn((await visitor.get("/sign-in")).text());
  await signIn(visitor, instructor, meter);
  await start(visitor, exam);
  const all = assetsIn((await visitor.get(`/assignments/${exam.id}/exam`)).text());
  await db().attempt.deleteMany({ where: { preview: true } });
  const scripts = await Promise.all(
    all.filter((path) => path.endsWith(".js")).map((path) => visitor.get(path)),
  );
  return {
    first,
    later: all.filter((path) => !first.includes(path)),
    scriptBytes: scripts.reduce((sum, { bytes }) => sum + bytes.length, 0),
  };
}

export async function holdExam(url, day, meter) {
  const watcher = createVisitor(url);
  const assets = await rehearse(watcher, day, meter);
  const began = performance.now();
  const until = (seconds) => sleep(began + seconds * 1000 * SHARE - performance.now());
  const hall = { url, exam: day.exam, meter, until, assets };

  async function watch() {
    for (let at = 0; at < END; at += WATCH_EVERY) {
      await until(at);
      await meter.time("live page", () => watcher.navigate(`/assignments/${day.exam.id}/live`));
    }
  }

  const [takers] = await Promise.all([
    Promise.all(day.students.map((student, index) => sit(hall, student, createRandom(`student ${index}`)))),
    watch(),
  ]);
  watcher.close();
  return { takers, scriptBytes: assets.scriptBytes };
}
