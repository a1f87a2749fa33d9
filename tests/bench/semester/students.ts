import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@/lib/engine/random.ts";
import { db } from "@/lib/platform/database/client.ts";
import { visitorFor } from "../../e2e/support/session.ts";
import { wrongAnswers } from "../../support/answers.ts";
import { problemsOf } from "../../support/scene.ts";

const AT_HOME = 20;
const SAVE_EVERY_MS = 400;
const SUBMIT_EVERY_SAVES = 40;
const IN_THE_EXAM = 60;
const LAST_MOMENT_MS = 50;

async function seat(server, assignment, where, take, random) {
  const attempts = await db().attempt.findMany({ where: { assignmentId: assignment.id, ...where }, take });
  const seated = [];
  for (const { id: attemptId, userId: id } of attempts) {
    // Full marks close a question, so those who have them leave it, and nobody gets them here.
    const full = { attemptId, submissions: { some: { mark: { score: 1 } } } };
    const closed = (await db().variant.findMany({ where: full, select: { id: true } })).map((one) => one.id);
    const open = (await problemsOf({ id }, assignment)).filter((problem) => !closed.includes(problem.id));
    const problems = open.map((problem) => ({
      path: `/api/variants/${problem.id}`,
      answers: wrongAnswers(problem, random, 2),
      revision: 0,
    }));
    seated.push({ attemptId, problems, visitor: await visitorFor(server, { id }) });
  }
  return seated;
}

/** Some students save homework all the while. Others sit the exam, and each saves just before their own time runs out. */
export async function seatStudents(server, { homework, exam }) {
  const random = createRandom("students");
  const notSitting = { user: { attempts: { none: { assignmentId: exam.id, finishedAt: null } } } };
  const atHome = await seat(server, homework, notSitting, AT_HOME, random);
  const sitting = await seat(server, exam, { finishedAt: null }, IN_THE_EXAM, random);
  const tally = { sent: 0, refused: [], slowestMs: 0 };

  async function send(request, isTaken) {
    const began = performance.now();
    const reply = await request.catch((error) => error);
    tally.sent++;
    tally.slowestMs = Math.max(tally.slowestMs, performance.now() - began);
    if (reply.status !== 200 || !isTaken(reply.json())) tally.refused.push(reply.message ?? reply.text());
  }

  function save({ visitor, problems }, turn) {
    const problem = problems[turn % problems.length];
    const draft = { answer: problem.answers[problem.revision % 2], revision: problem.revision++ };
    return send(visitor.sendJson("PUT", `${problem.path}/draft`, draft), ({ saved }) => saved);
  }

  function submit({ visitor, problems }, index) {
    const { path, answers } = problems[index];
    return send(
      visitor.sendJson("POST", `${path}/submissions`, { answer: answers[0] }),
      ({ outcome }) => outcome,
    );
  }

  async function doHomework(student, place, goOn, submits) {
    await sleep((place * SAVE_EVERY_MS) / AT_HOME);
    for (let turn = 1; goOn(turn); turn++) {
      await Promise.all([save(student, turn), sleep(SAVE_EVERY_MS)]);
      const index = (turn + place) / SUBMIT_EVERY_SAVES;
      if (submits && index in student.problems) await submit(student, index);
    }
  }

  async function runOutOfTime(goOn) {
    for (const student of sitting) {
      if (!goOn()) return;
      await save(student, 0);
      const endsAt = new Date(Date.now() + 3000);
      await db().attempt.update({ where: { id: student.attemptId }, data: { endsAt } });
      await sleep(endsAt - Date.now() - LAST_MOMENT_MS);
      if (Date.now() <= endsAt) await save(student, 1);
    }
  }

  return {
    tally,
    /** Autosaves alone, at the same pace. Gives how many. */
    async saveOnly(turns) {
      await Promise.all(atHome.map((student, place) => doHomework(student, place, (turn) => turn <= turns)));
      return turns * atHome.length;
    },
    /** Returns what stops them. */
    work() {
      let working = true;
      const goOn = () => working;
      const all = [
        runOutOfTime(goOn),
        ...atHome.map((student, place) => doHomework(student, place, goOn, true)),
      ];
      return async () => {
        working = false;
        await Promise.all(all);
        for (const { visitor } of [...atHome, ...sitting]) visitor.close();
      };
    },
  };
}
