import { randomUUID } from "node:crypto";
import { endSession } from "@/lib/access/session.ts";
import { grantExtension } from "@/lib/coursework/assignments/extensions.ts";
import { changeStartCode, sendCorrection, setAnyNetwork } from "@/lib/coursework/assignments/room.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { handIn } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { openEditor, saveEdit } from "@/lib/coursework/editor/saving.ts";
import { revisionOfOwner } from "@/lib/coursework/grades/appeal-lists.ts";
import { assignAppeal } from "@/lib/coursework/grades/appeals.ts";
import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import { excuseStudent } from "@/lib/coursework/grades/excusing.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { saveGroups, viewWeighting } from "@/lib/coursework/grades/weighting.ts";
import { newSet } from "@/lib/coursework/paper/sets.ts";
import { addressTo } from "@/lib/coursework/statistics/audience.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { DIFFICULTIES } from "@/lib/exercises/kind.ts";
import { hashPassword } from "@/lib/people/accounts/passwords.ts";
import { db } from "@/lib/platform/database/client.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";
import { conductQuiz } from "@/lib/study/quiz/conduct.ts";
import { castVote } from "@/lib/study/quiz/voting.ts";
import { makeScene } from "../../e2e/guards/scene.ts";
import { wrongAnswers } from "../../support/answers.ts";
import { requireVersions } from "../../support/papers.ts";
import { changeQuiz, MISTAKEN, RIGHT } from "../../support/quiz.ts";
import { onDevice, ROOM, sit } from "../../support/room.ts";
import { everyKindOfQuestion, hoursFromNow, makeAssignment, problemsOf } from "../../support/scene.ts";
import { answerWith, justified, markNext } from "../../support/written.ts";
import { INSTRUCTOR } from "../reading.ts";
import { COMPOSED } from "./questions.ts";

/* One course with a row in every table, and a grade that depends on each sort of fact. */

/** A draft, then a wrong answer and the right one, to every problem. */
async function workThrough(student, assignment, now = new Date()) {
  await startAttempt(student, assignment.id, now);
  for (const problem of await problemsOf(student, assignment)) {
    await saveDraft(student, problem.id, { answer: problem.solution, revision: 0 }, now);
    for (const answer of [...wrongAnswers(problem, createRandom(problem.id), 1), problem.solution])
      await submitAnswer(student, problem.id, { answer }, now);
  }
}

async function doHomework(scene) {
  const { instructor, student, classmate } = scene.people;
  const questions = everyKindOfQuestion().map((question, index) => ({
    ...question,
    difficulty: DIFFICULTIES[index % DIFFICULTIES.length],
  }));
  const everyKind = await makeAssignment(scene, { title: "Every kind", counting: "average", questions });
  await workThrough(student, everyKind);
  await setDropped(instructor, everyKind.id, 2, true);
  await excuseStudent(
    instructor,
    { assignmentId: everyKind.id, studentId: classmate.id },
    { reason: "Ill." },
  );

  const composed = await makeAssignment(scene, {
    title: "Composed",
    opensAt: hoursFromNow(-5),
    dueAt: hoursFromNow(-2),
    lateUntil: toWallClock(hoursFromNow(48), "UTC"),
    latePercent: 60,
    questions: COMPOSED.filter(({ settings }) => !settings.written),
  });
  await workThrough(student, composed, hoursFromNow(-3));
  await workThrough(classmate, composed);

  const followUp = await makeAssignment(scene, { title: "For one student" });
  await db().assignment.update({
    where: { id: followUp.id },
    data: { forEveryone: false, followsUp: scene.misconception },
  });
  await addressTo(db(), followUp.id, [classmate.id]);
  await workThrough(classmate, followUp);
}

/** One answer is marked, and the other waits. */
async function writeAnswers(scene) {
  const { assistant, student, classmate } = scene.people;
  const assignment = await makeAssignment(scene, { title: "Written", questions: [justified()] });
  await answerWith(student, assignment, "Its graph has no cycle.");
  await markNext(assistant, assignment, { items: ["edges", "vague"], comment: "Which edges?" });
  await answerWith(classmate, assignment, "Por el teorema.");
}

async function holdQuiz({ people: { instructor, student, classmate }, quiz, poll, move }) {
  await changeQuiz(instructor, quiz, { points: 2 });
  await castVote(student, poll.id, { round: 1, answer: RIGHT });
  await castVote(classmate, poll.id, { round: 1, answer: MISTAKEN });
  await move("close");
  await move("reveal");
  await conductQuiz(instructor, quiz.id, { move: "end" });
}

async function sitInRoom(scene) {
  const { instructor, student, classmate } = scene.people;
  const guards = { closedBook: true, needsStartCode: true, networks: ROOM };
  const exam = await makeAssignment(scene, {
    title: "In the room",
    mode: "exam",
    limitMinutes: 60,
    ...guards,
  });
  await changeStartCode(instructor, exam.id);
  await setAnyNetwork(instructor, exam.id, classmate.id, true);
  const { code } = await db().startCode.findUniqueOrThrow({ where: { assignmentId: exam.id } });
  const sitter = onDevice(student);
  const { attempt, problem } = await sit(sitter, exam, code);
  await sendCorrection(instructor, exam.id, { text: "T3 commits last." });
  await saveDraft(sitter, problem.id, { answer: problem.solution, revision: 0 });
  await handIn(sitter, attempt.id);
  await requireVersions(instructor, exam.id, { set: newSet(), versions: 2 });
}

async function actAsStaff({ people: { instructor, assistant, classmate }, course, homework, exam, appeal }) {
  await grantExtension(instructor, exam.id, { userId: classmate.id, dueAt: null, extraMinutes: 15 });
  await overrideScore(
    instructor,
    { assignmentId: homework.id, studentId: classmate.id, position: 1 },
    { points: 7, comment: "Done on paper." },
  );
  await assignAppeal(instructor, appeal.id, {
    revision: revisionOfOwner(appeal),
    changes: { owner: assistant.id },
  });
  await saveGroups(instructor, course.id, {
    revision: (await viewWeighting(instructor, course.id)).revision,
    changes: [
      { title: "Homework", weight: 35, dropLowest: 1, takes: ["homework"] },
      { title: "Exams", weight: 60, takes: ["exam"] },
      { title: "Quizzes", weight: 5, takes: ["quiz"] },
    ],
  });
  const { revision } = await openEditor(instructor, course.id, homework.id);
  await saveEdit(instructor, course.id, homework.id, {
    intent: "keep",
    revision,
    changes: { title: "Not yet" },
  });
  await endSession({ sub: assistant.id, sid: randomUUID() });
}

async function sendToLms({ tie, seat, people }) {
  await db().ltiMember.create({ data: { contextId: tie.context.id, subject: "student", seatId: seat.id } });
  const score = { linkId: tie.link.id, points: 10, triedAt: new Date(), sentAt: new Date(), accepted: true };
  await db().ltiScore.createMany({
    data: [
      { ...score, subject: "student", userId: people.student.id, earned: 5 },
      { ...score, subject: "never launched", earned: 0 },
    ],
  });
}

export async function fillSite(lms) {
  const scene = await makeScene(lms);
  await db().user.update({
    where: { id: scene.instructor.id },
    data: { email: INSTRUCTOR.email, passwordHash: await hashPassword(INSTRUCTOR.password) },
  });
  for (const step of [doHomework, writeAnswers, holdQuiz, sitInRoom, actAsStaff, sendToLms])
    await step(scene);
}
