import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { imageMarkdown } from "@/lib/browser/images.ts";
import { grantExtension } from "@/lib/coursework/assignments/extensions.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { exportGrades } from "@/lib/coursework/grades/export.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { refreshSummaries } from "@/lib/coursework/grades/summaries.ts";
import { viewImage } from "@/lib/coursework/progress/image-view.ts";
import { listAssignments } from "@/lib/coursework/progress/listing.ts";
import { uploadImage } from "@/lib/coursework/questions/images.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { archiveCourse, deleteCourse } from "@/lib/people/courses/retiring.ts";
import { exportOwnData } from "@/lib/people/personal-data/export.ts";
import { db } from "@/lib/platform/database/client.ts";
import { conductQuiz } from "@/lib/study/quiz/conduct.ts";
import { listQuizFindings } from "@/lib/study/quiz/findings.ts";
import { viewQuiz } from "@/lib/study/quiz/overview.ts";
import { addAssigned, redrawPoll, removePoll, writePoll } from "@/lib/study/quiz/polls.ts";
import { viewProjector } from "@/lib/study/quiz/projector.ts";
import { deleteQuiz, quizOfLecture, startQuiz } from "@/lib/study/quiz/quizzes.ts";
import { castVote, joinQuiz, readPoll, readQuizState } from "@/lib/study/quiz/voting.ts";
import { png } from "../../../support/images.ts";
import { askIn, changeQuiz, GRAPH_QUESTION, makeOpenPoll, MISTAKEN, RIGHT } from "../../../support/quiz.ts";
import { refusalOf } from "../../../support/refusals.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  makePerson,
  question,
} from "../../../support/scene.ts";

async function lecture(size, settings, design) {
  const teaching = await makeCourse();
  const students = await Promise.all(Array.from({ length: size }, () => enrol(teaching.course)));
  const open = await makeOpenPoll(teaching, settings, design);
  const vote = (student, answer, more = {}) => castVote(student, open.poll.id, { round: 1, answer, ...more });
  const projected = () => viewProjector(teaching.instructor, open.quiz.id, "en");
  return { ...teaching, ...open, students, vote, projected };
}

test("the screen has a count, then groups by wrong rule, then the shift; a phone has no key until the end", async () => {
  const { instructor, course, quiz, poll, move, students, vote, projected } = await lecture(4);
  const onPhone = async () =>
    JSON.stringify([
      await joinQuiz(students[0], quiz.code.toLowerCase()),
      await readPoll(students[0], poll.id, "en"),
      (await exportOwnData(students[0], "en")).votes,
    ]);
  const KEY = /score|solution|misconceptions|wrongRules/;
  const round = (round, answers) => Promise.all(students.map((one, at) => vote(one, answers[at], { round })));

  await round(1, [MISTAKEN, { graph: ["2>1", "1>2"] }, RIGHT, { graph: [] }]);
  expect(await projected()).toMatchObject({ votes: 4, screen: { poll: { outcome: undefined } } });
  await move("close");
  const { groups } = (await projected()).screen.poll.outcome;
  expect(groups[0]).toMatchObject({ first: 2, right: false, rule: expect.stringContaining("read") });
  expect(await onPhone()).not.toMatch(KEY);

  await move("again");
  expect(await refusalOf(move("reveal"))).toBe("quiz.movedOn");
  await round(2, [MISTAKEN, RIGHT, RIGHT, RIGHT]);
  await move("close");
  expect((await projected()).screen.poll).toMatchObject({ phase: "voting", outcome: undefined });
  await move("close", { round: 2 });
  const { screen } = await projected();
  expect(screen.poll.outcome.groups.find(({ right }) => right)).toMatchObject({ first: 1, second: 3 });
  expect(screen.poll.outcome.totals).toEqual({
    first: 4,
    second: 4,
    both: 4,
    changed: 2,
    mended: 2,
    spoilt: 0,
  });
  for (const { id, name } of students)
    expect(JSON.stringify(screen)).not.toMatch(new RegExp(`${id}|${name}`));
  expect(await onPhone()).not.toMatch(KEY);

  await move("reveal");
  expect((await readPoll(students[0], poll.id, "en")).key.solution).toEqual(RIGHT);
  expect((await readQuizState(students[0], quiz.id)).mark.misconceptions).toEqual([groups[0].rule]);
  expect(await listQuizFindings(instructor, course.id)).toContainEqual(
    expect.objectContaining({ id: groups[0].rule, tested: 4, showed: 2, still: 1 }),
  );
});

test("a vote sent twice counts once, and a delayed one undoes no later one", async () => {
  const { poll, move, students, vote } = await lecture(1);
  const [student] = students;
  await Promise.all([1, 1].map((sequence) => vote(student, MISTAKEN, { sequence })));
  await vote(student, RIGHT, { sequence: 2 });
  expect(await vote(student, MISTAKEN, { sequence: 1 })).toEqual({ counted: false });
  await move("close");
  expect(await vote(student, RIGHT, { sequence: 2 })).toEqual({ counted: true });
  expect(await vote(student, MISTAKEN, { sequence: 3 })).toEqual({ counted: false });
  expect(await db().vote.findMany({ where: { pollId: poll.id } })).toMatchObject([
    { answer: RIGHT, score: 1 },
  ]);
});

test("votes that race with the closing are counted, marked and credited, or else told that they were not", async () => {
  const { poll, move, students, vote } = await lecture(30, { points: 1 });
  await vote(students[0], RIGHT);
  const closing = move("close");
  const replies = await Promise.all(
    students.map((student, at) =>
      new Promise((resolve) => setTimeout(resolve, at)).then(() => vote(student, RIGHT)),
    ),
  );
  await closing;
  const told = students.filter((_, at) => replies[at].counted).map(({ id }) => id);
  const ids = (rows) => rows.map(({ userId }) => userId).sort();
  expect(ids(await db().vote.findMany({ where: { pollId: poll.id, score: 1 } }))).toEqual(told.sort());
  const userId = { in: students.map(({ id }) => id) };
  expect(ids(await db().quizCredit.findMany({ where: { userId } }))).toEqual(told);
  expect(await db().vote.count({ where: { pollId: poll.id } })).toBe(told.length);
});

test("taking part earns the share of questions answered, in the gradebook and its export", async () => {
  const room = await lecture(3, { points: 4, title: "Lecture 3" });
  const { instructor, course, quiz, students, vote } = room;
  const earned = async () => {
    await refreshSummaries(course.id);
    const rows = await db().gradeSummary.findMany({ where: { courseId: course.id } });
    return students.map(({ id }) => rows.find(({ userId }) => userId === id)?.earned);
  };
  await vote(students[0], MISTAKEN);
  await vote(students[1], RIGHT);
  await askIn(room);
  const last = await askIn(room);
  await castVote(students[0], last.id, { round: 1, answer: MISTAKEN });
  await conductQuiz(instructor, quiz.id, { move: "end" });
  expect(await earned()).toEqual([4, 2, null]);
  expect(await listAssignments(students[1], course.id)).toMatchObject([{ earned: 2, phase: "closed" }]);
  const { body } = await exportGrades(instructor, course.id, { format: "csv" }, createSpeaker("en").text);
  const lines = (await buffer(body)).toString().split("\n");
  expect(lines[0]).toContain("Lecture 3");
  expect(lines.find((line) => line.includes(students[1].email))).toContain(",2,");

  const { assignmentId } = await db().quiz.findUniqueOrThrow({ where: { id: quiz.id } });
  expect(await refusalOf(startAttempt(students[2], assignmentId))).toBe("quiz.answerInLecture");
  const extension = { userId: students[2].id, dueAt: "2999-01-01T12:00" };
  expect(await refusalOf(grantExtension(instructor, assignmentId, extension))).toBe("extensions.liveQuiz");
  const absentee = { assignmentId, studentId: students[2].id, position: 1 };
  await overrideScore(instructor, absentee, { points: 3, comment: "Answered on paper" });
  await removePoll(instructor, quiz.id, last.id);
  expect(await earned()).toEqual([4, 4, 3]);
  expect(await db().auditStudent.findMany({ where: { userId: students[1].id } })).toMatchObject([
    { before: 2, after: 4 },
  ]);

  expect(await refusalOf(deleteQuiz(instructor, quiz.id))).toBe("quiz.countsStill");
  await changeQuiz(instructor, quiz, { points: "0" });
  expect(await earned()).toEqual([undefined, undefined, undefined]);
  await changeQuiz(instructor, quiz, { points: "8" });
  expect(await earned()).toEqual([8, 8, 6]);
  await changeQuiz(instructor, quiz, { points: "0" });
  await deleteQuiz(instructor, quiz.id);
  expect(await db().assignment.count({ where: { courseId: course.id } })).toBe(0);
});

test("what one student alone typed is not projected, and bad votes are refused", async () => {
  const options = [{ content: "deadlock", right: true }];
  const concept = { format: "short", prompt: "Its name?", options, shuffle: false, explanation: "" };
  const design = { difficulty: "easy", points: 1, asks: [{ kind: "concept", concept }] };
  const { poll, move, students, vote, projected } = await lecture(3, {}, design);
  const [{ id: part }] = (await readPoll(students[0], poll.id, "en")).question.sheet.parts;
  for (const bad of [{}, null, { other: "a" }, { [part]: "a\0" }, { [part]: "\ud800" }])
    expect(await refusalOf(vote(students[0], bad))).toMatch(/^marking\./);
  for (const [at, typed] of ["My own name", "livelock", "livelock "].entries())
    await vote(students[at], { [part]: typed });
  await move("close");
  const { groups, others } = (await projected()).screen.poll.outcome;
  expect(groups.map(({ text, first }) => [text.join(""), first])).toEqual([
    ["livelock", 2],
    ["deadlock", 0],
  ]);
  expect(others.first).toBe(1);
});

test("strangers, exam takers and questions not yet asked are kept apart", async () => {
  const room = await lecture(2);
  const { instructor, course, quiz, poll, students, vote } = room;
  expect(await refusalOf(joinQuiz(await makePerson(), quiz.code))).toBe("quiz.notInCourse");
  const { name } = await uploadImage(instructor, course.id, png());
  const introduction = imageMarkdown(name, "A picture");
  const waiting = await writePoll(instructor, quiz.id, { ...GRAPH_QUESTION, introduction });
  const peeks = () => [readPoll(students[0], waiting.id, "en"), viewImage(students[0], name)].map(refusalOf);
  expect(await Promise.all(peeks())).toEqual(["refusal.notFound", "refusal.notFound"]);
  await conductQuiz(instructor, quiz.id, { move: "show", pollId: waiting.id });
  expect(await Promise.all(peeks())).toEqual(["accepted", "accepted"]);
  expect(await refusalOf(redrawPoll(instructor, quiz.id, poll.id))).toBe("quiz.alreadyAsked");

  const exam = await makeAssignment(room, { mode: "exam", limitMinutes: 60 });
  await startAttempt(students[1], exam.id);
  const tries = [
    joinQuiz(students[1], quiz.code),
    readPoll(students[1], poll.id, "en"),
    vote(students[1], RIGHT),
  ];
  expect(await Promise.all(tries.map(refusalOf))).toEqual(Array(3).fill("exam.inProgress"));
});

test("staff are warned of the key of an assignment's own problem only while it can be answered", async () => {
  const room = await lecture(0);
  const { instructor, quiz } = room;
  const own = question("serializability", { settings: { schedule: "r1(x) w2(x) w1(x)" } });
  const { id } = await makeAssignment(room, { title: "Sheet", questions: [own, question()] });
  for (const one of await db().question.findMany({
    where: { assignmentId: id },
    orderBy: { position: "asc" },
  }))
    await addAssigned(instructor, quiz.id, one.id);
  const atRisk = async (now) =>
    (await viewQuiz(instructor, quiz.id, undefined, "en", now)).polls.map((poll) => poll.atRisk);
  expect(await atRisk(new Date())).toEqual([undefined, "Sheet", undefined]);
  expect(await atRisk(hoursFromNow(48))).toEqual([undefined, undefined, undefined]);
});

test("a course is archived only once voting has closed, and is deleted with its quizzes", async () => {
  const { instructor, course, quiz, move, students, vote } = await lecture(1, { points: 1 });
  await vote(students[0], RIGHT);
  expect(await refusalOf(archiveCourse(instructor, course.id))).toBe("quiz.stillVoting");
  await move("close");
  expect(await refusalOf(deleteCourse(instructor, course.id, course))).toBe("course.archiveFirst");
  await archiveCourse(instructor, course.id);
  expect(await refusalOf(move("again"))).toBe("course.archivedNoChanges");
  await deleteCourse(instructor, course.id, course);
  expect(await db().quiz.count({ where: { id: quiz.id } })).toBe(0);
});

test("a paused run goes into the quiz on the projector, however long ago it was prepared", async () => {
  const { instructor, course } = await makeCourse();
  const prepared = await startQuiz(instructor, course.id, "en", hoursFromNow(-72));
  await startQuiz(instructor, course.id, "en");
  await viewProjector(instructor, prepared.id, "en");
  expect((await quizOfLecture(instructor, course.id, "en")).id).toBe(prepared.id);
});
