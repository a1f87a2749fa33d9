import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { isSameAnswer } from "@/lib/exercises/answer.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { readContent } from "@/lib/study/quiz/content.ts";
import { conductQuiz } from "@/lib/study/quiz/conduct.ts";
import { addAssigned } from "@/lib/study/quiz/polls.ts";
import { puzzleOf } from "@/lib/study/quiz/puzzles/focus.ts";
import { startQuiz } from "@/lib/study/quiz/quizzes.ts";
import { forgetSettings } from "../../../scripts/settings.js";
import { startServer } from "../../e2e/support/server.ts";
import { visitorFor } from "../../e2e/support/session.ts";
import { someAnswer } from "../../support/answers.ts";
import { changeQuiz } from "../../support/quiz.ts";
import { enrol, makeAssignment, makeCourse, problemsOf, question } from "../../support/scene.ts";
import { createMeter } from "../exam/meter.ts";
import { medianRates } from "../rates.ts";
import { holdLecture } from "./lecture.ts";

const STUDENTS = 500;

/** A quiz that counts, and homework on the same kind of question, so that a vote and an autosave carry the same. */
async function makeRoom(server) {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const questions = [question("serializability", { difficulty: "medium" })];
  const homework = await makeAssignment(teaching, { questions });
  const people = [];
  while (people.length < STUDENTS) {
    const student = await enrol(course);
    people.push({ student, visitor: await visitorFor(server, student) });
  }
  const quiz = await startQuiz(instructor, course.id, "en");
  await changeQuiz(instructor, quiz, { points: 1 });
  async function addPoll() {
    const source = await db().question.findFirstOrThrow({ where: { assignmentId: homework.id } });
    const { id } = await addAssigned(instructor, quiz.id, source.id);
    const { accepts, solution } = puzzleOf(
      readContent((await db().poll.findUnique({ where: { id } })).content),
    );
    return { id, parts: accepts, solution };
  }
  const projector = await visitorFor(server, instructor);
  return { instructor, homework, people, quiz, projector, poll: await addPoll(), spare: await addPoll() };
}

async function saturate({ instructor, homework, people, quiz, spare }, failures) {
  await conductQuiz(instructor, quiz.id, { move: "show", pollId: spare.id });
  const random = createRandom("saturation");
  const work = [];
  for (const { student, visitor } of people) {
    await startAttempt(student, homework.id);
    const [problem] = await problemsOf(student, homework);
    const draft = { answer: someAnswer(problem, random), revision: 0 };
    work.push({ visitor, id: problem.id, draft, vote: { round: 1, answer: someAnswer(spare, random) } });
  }
  let turn = 0;
  const next = () => work[turn++ % work.length];
  function autosave() {
    const { visitor, id, draft } = next();
    const body = { ...draft, revision: draft.revision++ };
    return {
      send: () => visitor.sendJson("PUT", `/api/variants/${id}/draft`, body),
      sound: ({ saved }) => saved,
    };
  }
  function vote() {
    const { visitor, vote } = next();
    return {
      send: () => visitor.sendJson("PUT", `/api/polls/${spare.id}/vote`, vote),
      sound: ({ counted }) => counted,
    };
  }
  return medianRates(() => ({ autosave, vote }), failures);
}

async function audit({ id, parts }, { told, projected }) {
  const votes = await db().vote.findMany({ where: { pollId: id } });
  const storedFor = ({ userId, round }) =>
    votes.find((vote) => vote.userId === userId && vote.round === round);
  const counted = told.filter(({ standing }) => standing);
  const isKept = (one) => storedFor(one) && isSameAnswer(parts, storedFor(one).answer, one.standing);
  const shown = (projected?.first ?? 0) + (projected?.second ?? 0);
  console.log(`The second vote was closed on ${told.length - counted.length} students, who were told so.`);
  return {
    students: counted.filter(({ round }) => round === 1).length,
    lost: Math.max(counted.filter((one) => !isKept(one)).length, counted.length - shown),
    doubled: Math.max(0, votes.length - counted.length, shown - counted.length),
    credited: await db().quizCredit.count({ where: { score: 1 } }),
  };
}

async function measure(server) {
  const room = await makeRoom(server);
  const meter = createMeter();
  const lecture = await holdLecture(room, meter);
  console.table(meter.table());
  const { students, lost, doubled, credited } = await audit(room.poll, lecture);
  const rates = await saturate(room, meter.failures);
  console.log(`Saturated, a second: autosave ${Math.round(rates.autosave)}, vote ${Math.round(rates.vote)}`);
  for (const visitor of [room.projector, ...room.people.map((one) => one.visitor)]) visitor.close();
  for (const failure of meter.failures.slice(0, 5)) console.log(failure);

  return [
    { field: "students", claim: "students whose first vote counted", measured: students, atLeast: STUDENTS },
    {
      field: "seconds",
      claim: "seconds from the question to the last vote",
      measured: lecture.seconds,
      atMost: 10,
    },
    { field: "lost", claim: "lost votes", measured: lost, atMost: 0 },
    { field: "doubled", claim: "votes doubled, or counted untold", measured: doubled, atMost: 0 },
    { field: "credited", claim: "students given their credit", measured: credited, atLeast: STUDENTS },
    { field: "failed", claim: "failed requests", measured: meter.failures.length, atMost: 0 },
    {
      field: "voteVsSave",
      claim: "a vote's cost in autosaves",
      measured: rates.autosave / rates.vote,
      atMost: 2,
    },
  ];
}

export async function bench() {
  forgetSettings();
  const server = await startServer({ INTERLEAVE_PROCESSES: "2" });
  process.env.DATABASE_URL = server.databaseUrl;
  try {
    return await measure(server);
  } finally {
    await closeDatabase();
    await server.stop();
  }
}
