import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { grantExtension, withdrawExtension } from "@/lib/coursework/assignments/extensions.ts";
import { listExtensions } from "@/lib/coursework/assignments/extension-list.ts";
import { addTime, takeTimeBack } from "@/lib/coursework/assignments/invigilation.ts";
import { watchExam } from "@/lib/coursework/assignments/watching.ts";
import { readExamClock, viewExamPaper } from "@/lib/coursework/attempts/sitting.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { listAssignments } from "@/lib/coursework/progress/listing.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { makeStartedExam, question } from "../../../support/scene.ts";
import { createBrowser } from "./browser.ts";

/*
 * Random exams, sat through the browser's own draft code and the real routes. The model knows only what a student and
 * an invigilator would: which answers were typed and not knowingly replaced, and how many minutes were given.
 * EXAM_MODEL_RUNS=200 runs more of them.
 */

const RUNS = Number(process.env.EXAM_MODEL_RUNS ?? 8);
const STEPS = 60;
const MINUTE = 60_000;
const LIMIT = 30;

// No timer of the browser's fires by itself: a pause in typing is one of the moves.
beforeEach(() => vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

/** Every answer typed is a different text, so each can be followed. */
const options = [{ content: "right", right: true }];
const TYPED = question("concept", {
  settings: { concept: { format: "short", prompt: "Which?", options, shuffle: false, explanation: "" } },
});

async function beginExam(random) {
  const scene = await makeStartedExam({
    limitMinutes: LIMIT,
    marks: "atOnce",
    solutions: "whenFinished",
    questions: [TYPED, TYPED],
  });
  const start = scene.attempt.startedAt.getTime();
  return {
    ...scene,
    random,
    ids: scene.problems.map(({ id }) => id),
    browsers: [createBrowser(scene.student), createBrowser(scene.student)],
    tabs: [],
    /** The answers that must not vanish, each with the browser that it was typed in. */
    owed: new Map(),
    typed: 0,
    clock: {
      start,
      extension: 0,
      added: [],
      closedMs: 0,
      end: start + LIMIT * MINUTE,
      handedInAt: undefined,
    },
  };
}

const isRunning = ({ clock }) => clock.handedInAt === undefined && Date.now() <= clock.end + 3000;
const endByFacts = ({ start, extension, added, closedMs }) =>
  start + closedMs + (LIMIT + extension + added.reduce((sum, { minutes }) => sum + minutes, 0)) * MINUTE;

function changeClock({ clock }, facts) {
  const end = endByFacts(Object.assign(clock, facts));
  clock.end = Math.max(end, Math.min(clock.end, Date.now() + 2 * MINUTE));
}

async function loadTab(exam, browser) {
  const paper = browser.line === "up" && (await viewExamPaper(exam.student, exam.assignment.id));
  if (!paper) return;
  const tab = browser.openTab(paper.questions);
  exam.tabs.push(tab);
  await tab.desk.send(exam.ids);
}

const closeTab = (exam, tab) => (exam.tabs = exam.tabs.filter((other) => other !== tab));

const marked = async ({ ids }) => {
  const last = (variantId) =>
    db().submission.findFirst({ where: { variantId, mark: { isNot: null } }, orderBy: { number: "desc" } });
  return (await Promise.all(ids.map(last))).map((submission) => submission?.answer.answer);
};

/** Each with how often it is made. */
const IN_A_TAB = {
  type: [
    8,
    (exam, tab) => {
      const sync = exam.random.pick(tab.syncs);
      const text = `answer ${++exam.typed}`;
      exam.owed.delete(sync.snapshot.answer.answer);
      exam.owed.set(text, tab.browser);
      sync.edit({ answer: text });
    },
  ],
  pause: [4, (_exam, tab) => Promise.all(tab.syncs.map((sync) => sync.flush()))],
  choose: [
    3,
    (exam, tab) => {
      const sync = tab.syncs.find(({ snapshot }) => snapshot.save.status === "conflict");
      if (!sync) return;
      const both = { mine: sync.snapshot.answer, theirs: sync.snapshot.save.theirs.answer };
      const [keep, drop] = exam.random.shuffle(["mine", "theirs"]);
      exam.owed.delete(both[drop].answer);
      sync.resolveConflict(keep);
    },
  ],
  review: [
    2,
    async (exam, { desk, syncs }) => {
      const heard = await desk.catchUp(exam.attempt.id);
      if (!(await desk.send(exam.ids)) || !heard) return;
      const drafts = await Promise.all(
        exam.ids.map((variantId) => db().draft.findUnique({ where: { variantId } })),
      );
      expect(syncs.map(({ snapshot }) => snapshot.answer)).toEqual(
        drafts.map((draft) => draft?.answer ?? {}),
      );
    },
  ],
  close: [2, closeTab],
  reload: [
    2,
    (exam, tab) => {
      closeTab(exam, tab);
      return loadTab(exam, tab.browser);
    },
  ],
  handIn: [
    1,
    async (exam, { desk, browser }) => {
      const running = isRunning(exam);
      const outcome = await desk.handIn(exam.attempt.id, exam.ids);
      const arrived = outcome !== "unsaved" && browser.line !== "down";
      if (arrived && running) exam.clock.handedInAt = Math.min(Date.now(), exam.clock.end);
      if (outcome !== "handed-in" || desk.holdsUnsent(exam.ids)) return;
      // The receipt now says that the server has all of this browser's answers.
      const elsewhere = exam.browsers.find((other) => other !== browser).openTab().desk;
      if (elsewhere.holdsUnsent()) return;
      const own = [...exam.owed].flatMap(([text, where]) => (where === browser ? [text] : []));
      expect(await marked(exam)).toEqual(expect.arrayContaining(own));
    },
  ],
};

const ANYWHERE = {
  open: [3, (exam) => loadTab(exam, exam.browsers[Number(exam.random.chance(0.25))])],
  cut: [
    4,
    ({ random, browsers }) =>
      (browsers[Number(random.chance(0.25))].line = random.pick(["up", "up", "down", "deaf"])),
  ],
  wait: [2, ({ random }) => vi.setSystemTime(Date.now() + random.integer(1, 15 * MINUTE))],
  extend: [
    1,
    async (exam) => {
      const extraMinutes = exam.random.pick([5, 15, 150]);
      const granting = grantExtension(exam.instructor, exam.assignment.id, {
        userId: exam.student.id,
        extraMinutes,
      });
      expect(await refusalOf(granting)).toBe(isRunning(exam) ? "accepted" : "extensions.hasFinished");
      if (isRunning(exam)) changeClock(exam, { extension: extraMinutes });
    },
  ],
  withdraw: [
    1,
    async (exam) => {
      const [extension] = (await listExtensions(exam.instructor, exam.assignment.id)).extensions;
      if (!extension) return;
      await withdrawExtension(exam.instructor, exam.assignment.id, extension.id);
      if (isRunning(exam)) changeClock(exam, { extension: 0 });
      else exam.clock.extension = 0;
    },
  ],
  addTime: [
    2,
    async (exam) => {
      const { clock, random, student } = exam;
      const [minutes, at, running] = [random.pick([1, 10]), Date.now(), isRunning(exam)];
      const students = random.pick(["working", [student.id]]);
      const twice = running && clock.added.some((one) => one.minutes === minutes && at - one.at < MINUTE);
      const adding = addTime(exam.instructor, exam.assignment.id, { minutes, students });
      expect(await refusalOf(adding)).toBe(twice ? "live.justAdded" : "accepted");
      if (twice || (students === "working" && !running)) return;
      if (!running) clock.end = 0;
      const closedMs = clock.closedMs + Math.max(0, at - endByFacts(clock));
      changeClock(exam, { added: [...clock.added, { minutes, at }], closedMs, handedInAt: undefined });
    },
  ],
  takeBack: [
    1,
    async (exam) => {
      const [oldest] = (await watchExam(exam.instructor, exam.assignment.id)).additions;
      expect(oldest?.minutes).toBe(isRunning(exam) ? exam.clock.added[0]?.minutes : undefined);
      if (!oldest) return;
      await takeTimeBack(exam.instructor, exam.assignment.id, oldest.id);
      changeClock(exam, { added: exam.clock.added.slice(1) });
    },
  ],
};

const STAFF_OR_TIME = ["wait", "extend", "withdraw", "addTime", "takeBack", "handIn"];

async function expectOneClock(exam) {
  const { instructor, student, course, assignment, attempt, clock } = exam;
  const countdown = await readExamClock(student, attempt.id);
  const [onLivePage] = (await watchExam(instructor, assignment.id)).students;
  expect([countdown.finished, onLivePage.state !== "working"]).toEqual([!isRunning(exam), !isRunning(exam)]);
  expect(onLivePage.endsAt.getTime()).toBe(clock.handedInAt ?? clock.end);
  if (!isRunning(exam)) return;
  const remainingMs = Math.max(0, clock.end - Date.now());
  const { sitting, limitMinutes } = await viewAssignment(student, assignment.id);
  expect({
    countdown: countdown.remainingMs,
    paper: (await viewExamPaper(student, assignment.id)).clock.remainingMs,
    page: sitting.endsAt.getTime(),
    list: (await listAssignments(student, course.id))[0].endsAt.getTime(),
    limitMinutes,
  }).toEqual({
    countdown: remainingMs,
    paper: remainingMs,
    page: clock.end,
    list: clock.end,
    limitMinutes: LIMIT + clock.extension,
  });
}

/** Every tab is closed unsent, time runs out, and the student comes back on each device. */
async function expectNothingLost(exam) {
  const { student, instructor, assignment } = exam;
  vi.setSystemTime(Math.max(Date.now(), exam.clock.end) + MINUTE);
  await expectOneClock(exam);
  const reported = [];
  for (const browser of exam.browsers) {
    browser.line = "up";
    const cookie = browser.cookie;
    const { works } = await browser.openTab().desk.findUnsent();
    expect(cookie).toEqual(expect.arrayContaining(works.map(({ variantId }) => variantId)));
    expect(browser.fault).toBeUndefined();
    reported.push(...works.map(({ answer }) => answer.answer));
  }
  expect([...(await marked(exam)), ...reported]).toEqual(expect.arrayContaining([...exam.owed.keys()]));
  expect((await watchExam(instructor, assignment.id)).students[0].unsent).toBe(reported.length > 0);
  expect((await viewVariant(student, exam.ids[0])).solutionHeld).toBe(reported.length > 0 ? "unsent" : null);
}

const MOVES = Object.entries({ ...IN_A_TAB, ...ANYWHERE }).flatMap(([name, [weight, move]]) =>
  Array(weight).fill({ name, move }),
);

test.each(Array.from({ length: RUNS }, (_, run) => run))(
  "in random exam %i every answer is marked or reported as unsent, and all screens show one clock",
  async (run) => {
    const exam = await beginExam(createRandom(`exam ${run}`));
    await loadTab(exam, exam.browsers[0]);
    const made = [];
    try {
      for (let step = 0; step < STEPS; step++) {
        const { name, move } = exam.random.pick(MOVES);
        if (name in IN_A_TAB && exam.tabs.length === 0) continue;
        made.push(name);
        await move(exam, name in IN_A_TAB ? exam.random.pick(exam.tabs) : undefined);
        if (STAFF_OR_TIME.includes(name)) await expectOneClock(exam);
      }
      await expectNothingLost(exam);
    } catch (error) {
      throw new Error(`After ${made.join(", ")}`, { cause: error });
    }
  },
);
