import { randomUUID } from "node:crypto";
import { imageMarkdown } from "@/lib/browser/images.ts";
import { handIn } from "@/lib/coursework/attempts/sitting.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { makeAppeal } from "@/lib/coursework/grades/appeals.ts";
import { uploadImage } from "@/lib/coursework/questions/images.ts";
import { exposedBy } from "@/lib/exercises/diagnosis.ts";
import { kindOf } from "@/lib/exercises/kinds/index.ts";
import { issueLink } from "@/lib/people/accounts/one-time-links.ts";
import { registerPlatform } from "@/lib/people/lms/platforms.ts";
import { issueInvitation } from "@/lib/people/rosters/invitations.ts";
import { db } from "@/lib/platform/database/client.ts";
import { startPractice } from "@/lib/study/practice/problems.ts";
import { png } from "../../support/images.ts";
import { makeOpenPoll } from "../../support/quiz.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeCourse,
  makePerson,
  problemsOf,
  question,
} from "../../support/scene.ts";

/** In every name and title. A page that took it for HTML would have an element with this id. */
export const MARKUP = `<b id="markup">"&'</b>`;

export const ROLES = [
  "anonymous",
  "otherInstructor",
  "classmate",
  "student",
  "assistant",
  "instructor",
  "administrator",
];

export const makeSeat = (course) =>
  db().rosterSeat.create({
    data: { courseId: course.id, name: MARKUP, email: `${randomUUID()}@example.test` },
  });

/** Statistics leave out a diagnosis that one slip would explain, which depends on the problem that was drawn. */
export const diagnoseFirmly = ({ problem, misconception }) =>
  db().mark.updateMany({
    where: { submission: { variantId: problem.id } },
    data: { misconceptions: [misconception], possibly: [] },
  });

async function answerWithMistake(student, homework) {
  const [problem] = await problemsOf(student, homework);
  const { variant } = problem;
  const kind = kindOf(variant.kind);
  const [exposed] = exposedBy(kind, variant.problem, variant.rules);
  const mistake = kind.misconceptions.find(({ id }) => id === exposed);
  await submitAnswer(student, problem.id, { answer: mistake.answer(variant.problem, variant.rules) });
  await diagnoseFirmly({ problem, misconception: mistake.id });
  await makeAppeal(student, problem.id, { message: MARKUP });
  return {
    problem,
    misconception: mistake.id,
    appeal: await db().appeal.findFirstOrThrow({ where: { variantId: problem.id } }),
  };
}

/** An LMS of its own, tied to the course, from which the instructor has just launched. */
export async function makeLmsTie({ lms, course, homework, people }, launchedFrom = "tied") {
  const issuer = `${lms.url}/${randomUUID()}`;
  const { id: platformId } = await registerPlatform(people.administrator, {
    ...lms.registration,
    name: MARKUP,
    issuer,
  });
  const context = await db().ltiContext.create({
    data: { platformId, lmsId: "tied", courseId: course.id, title: MARKUP },
  });
  const link = await db().ltiLink.create({
    data: { contextId: context.id, lmsId: "link", assignmentId: homework.id },
  });
  await db().identity.create({ data: { issuer, subject: "teacher", userId: people.instructor.id } });
  const message = {
    subject: "teacher",
    name: MARKUP,
    email: null,
    role: "instructor",
    deploymentId: "1",
    context: { lmsId: launchedFrom, title: MARKUP },
    link: { lmsId: "new link", assignmentId: randomUUID() },
  };
  const launch = await db().ltiLaunch.create({
    data: { platformId, state: randomUUID(), subject: "teacher", message, expiresAt: hoursFromNow(1) },
  });
  return { issuer, platformId, context, link, launch };
}

/** One course with something of everything in it. The work is the student's; the classmate is sitting nothing. */
export async function makeScene(lms) {
  const teaching = await makeCourse({ title: MARKUP });
  const { course, instructor } = teaching;
  const named = { name: MARKUP };
  const student = await enrol(course, "student", named);
  const people = {
    student,
    instructor,
    otherInstructor: (await makeCourse()).instructor,
    classmate: await enrol(course, "student", named),
    assistant: await enrol(course, "assistant", named),
    administrator: await makePerson({ isAdministrator: true }),
  };
  const image = await uploadImage(instructor, course.id, png());
  const words = {
    title: MARKUP,
    instructions: `${MARKUP}\n\n${imageMarkdown(image.name, MARKUP)}`,
    questions: [question("serializability", { difficulty: "medium" })],
  };
  const homework = await makeAssignment(teaching, { ...words, tries: 5 });
  const exam = await makeAssignment(teaching, { ...words, mode: "exam", limitMinutes: 60 });
  for (const { id } of [homework, exam]) await startAttempt(student, id);
  const attempt = await db().attempt.findFirstOrThrow({ where: { assignmentId: exam.id } });
  await handIn(student, attempt.id);
  const seat = await makeSeat(course);
  const scene = { ...teaching, lms, people, homework, exam, attempt, seat, image };
  return {
    ...scene,
    ...(await answerWithMistake(student, homework)),
    tie: await makeLmsTie(scene),
    job: await db().job.create({
      data: { kind: "any", ownerId: instructor.id, subject: course.id, finishedAt: new Date() },
    }),
    joinCode: (await db().course.findUniqueOrThrow({ where: { id: course.id } })).joinCode,
    ...(await makeOpenPoll(teaching, { title: MARKUP })),
    practice: await startPractice(student, { kind: "serializability", mode: "guided" }),
    invitation: await issueInvitation(instructor, course.id, seat.id),
    resetToken: await issueLink("passwordReset", (await makePerson()).id),
  };
}
