import { startDryRun } from "@/lib/coursework/grades/dry-run.ts";
import { waitForJob } from "@/lib/platform/jobs/jobs.ts";
import { randomUUID } from "node:crypto";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, everyKindOfQuestion, makeAssignment, makeCourse, makePerson } from "../../support/scene.ts";
import { formOf } from "../../support/visitor.ts";
import { answerWith, justified, queueOf } from "../../support/written.ts";
import { QUIZ_ACTIONS } from "./quiz-actions.ts";
import { diagnoseFirmly, MARKUP, makeLmsTie, makeSeat } from "./scene.ts";
import {
  ADMINISTRATOR,
  ANYONE,
  COURSE_MAKERS,
  INSTRUCTOR,
  OWNER,
  SIGNED_IN,
  STAFF,
  SWITCHED_OFF,
} from "./who.ts";

const courseForm = () =>
  formOf({ title: "Databases", timeZone: "UTC", preset: "standard", playground: "on" });
const score = ({ homework, people }) => ({
  assignmentId: homework.id,
  studentId: people.student.id,
  position: 1,
});
const spare = async (scene) => (await makeAssignment(scene)).id;
const none = () => [];
const blankForm = () => [formOf({ name: "" })];

const queue = async (scene) => queueOf(await makeAssignment(scene, { questions: [justified()] }));

const makeFollowUp = async (scene) =>
  db().assignment.update({ where: { id: await spare(scene) }, data: { followsUp: scene.misconception } });

async function writtenAnswer(scene) {
  const of = await queue(scene);
  const { id: variantId } = await answerWith(await enrol(scene.course), { id: of.assignmentId }, "No cycle.");
  const { id } = await db().submission.findFirstOrThrow({ where: { variantId } });
  return { ...of, id, revision: "stale" };
}

async function makeDemoCourse({ instructor }) {
  const enrolments = { create: { userId: instructor.id, role: "instructor" } };
  return db().course.create({
    data: {
      title: "Demo",
      joinCode: randomUUID(),
      preset: "standard",
      timeZone: "UTC",
      simulated: true,
      enrolments,
    },
  });
}

/** Every server action by its file: who may call it, and its arguments. What it would use up is made for it. */
export const ACTIONS = {
  "app/quizzes/actions.ts": QUIZ_ACTIONS,
  "app/actions.ts": {
    chooseLanguage: [ANYONE, () => ["en"]],
    leave: [ANYONE, none],
  },
  "app/(accounts)/actions.ts": {
    askForResetLink: [ANYONE, blankForm],
    chooseNewPassword: [ANYONE, () => ["spent", ...blankForm()]],
    goToProvider: [SWITCHED_OFF, () => ["/"]],
    saveEmail: [SIGNED_IN, blankForm],
    saveName: [SIGNED_IN, blankForm],
    savePassword: [SIGNED_IN, blankForm],
    setUp: [ANYONE, () => ["spent", ...blankForm()]],
    signIn: [ANYONE, blankForm],
    signInByLink: [SWITCHED_OFF, () => ["spent"]],
    signUp: [ANYONE, blankForm],
  },
  "app/(accounts)/admin/actions.ts": {
    appoint: [
      ADMINISTRATOR,
      async () => [(await makeCourse()).course.id, formOf({ email: (await makePerson()).email })],
    ],
    disconnect: [
      ADMINISTRATOR,
      async () => [(await makePerson({ identities: { create: { issuer: "a", subject: "b" } } })).id, "a"],
    ],
    erase: [ADMINISTRATOR, () => makePerson().then(({ id, email }) => [id, formOf({ email })])],
    makeResetLink: [ADMINISTRATOR, ({ people }) => [people.classmate.id]],
    setEmail: [ADMINISTRATOR, ({ people }) => [people.classmate.id, ...blankForm()]],
    setMayCreateCourses: [ADMINISTRATOR, async () => [(await makePerson()).id, true]],
  },
  "app/(accounts)/admin/lms/actions.ts": {
    addPlatform: [ADMINISTRATOR, ({ lms }) => [formOf(lms.registration)]],
    dropPlatform: [ADMINISTRATOR, async (scene) => [(await makeLmsTie(scene)).platformId]],
    makeRegistrationAddress: [ADMINISTRATOR, none],
    savePlatform: [
      ADMINISTRATOR,
      ({ lms, tie }) => [tie.platformId, formOf({ ...lms.registration, issuer: tie.issuer })],
    ],
  },
  "app/(accounts)/connect/actions.ts": {
    connectToMyAccount: [SIGNED_IN, none],
    continueWithNewAccount: [ANYONE, none],
    leaveOthersAccount: [ANYONE, none],
  },
  "app/assignments/actions.ts": {
    newProblem: [OWNER, ({ problem }) => [problem.id]],
    previewAfresh: [STAFF, ({ homework }) => [homework.id]],
    publish: [INSTRUCTOR, ({ homework }) => [homework.id]],
    release: [INSTRUCTOR, ({ exam }) => [exam.id, true]],
    removeAssignment: [INSTRUCTOR, async (scene) => [await spare(scene)]],
    showSolution: [OWNER, ({ problem }) => [problem.id]],
    unpublish: [INSTRUCTOR, async (scene) => [await spare(scene)]],
  },
  "app/assignments/[id]/grading/actions.ts": {
    applyRegrade: [
      INSTRUCTOR,
      async ({ instructor, homework }) => {
        const jobId = await startDryRun(instructor, homework.id, {});
        await waitForJob(instructor, jobId, Infinity);
        return [homework.id, jobId];
      },
    ],
  },
  "app/assignments/grade-actions.ts": {
    answerAppeal: [STAFF, ({ appeal }) => [appeal.id, formOf({ reply: "It is right." })]],
    appeal: [OWNER, ({ problem }) => [problem.id, formOf({ message: "Is it right?" })]],
    drop: [INSTRUCTOR, async (scene) => [await spare(scene), 1, true]],
    handAppeal: [STAFF, ({ appeal }) => [appeal.id, formOf({ owner: "" })]],
    saveKey: [
      INSTRUCTOR,
      async (scene) => [
        (await makeAssignment(scene, { questions: everyKindOfQuestion().slice(-1) })).id,
        1,
        { right: ["b"] },
      ],
    ],
    tryKey: [
      INSTRUCTOR,
      async (scene) => [
        (await makeAssignment(scene, { questions: everyKindOfQuestion().slice(-1) })).id,
        1,
        0,
        formOf({ right: "b" }),
      ],
    ],
    setScore: [STAFF, (scene) => [score(scene), formOf({ points: "5", comment: "Half." })]],
    unsetScore: [STAFF, (scene) => [score(scene), formOf({})]],
  },
  "app/assignments/room-actions.ts": {
    allowAnyNetwork: [STAFF, ({ exam, people }) => [exam.id, people.classmate.id, true]],
    correct: [STAFF, ({ exam }) => [exam.id, formOf({ text: MARKUP })]],
    drawNewCode: [STAFF, ({ exam }) => [exam.id]],
    moveStudent: [
      STAFF,
      async ({ exam, people }) => {
        const device = { id: randomUUID(), agent: MARKUP, address: "192.0.2.1", outside: false };
        const data = { ...device, assignmentId: exam.id, userId: people.student.id, firstSeenAt: new Date() };
        await db().examDevice.create({ data });
        return [exam.id, people.student.id, device.id];
      },
    ],
  },
  "app/assignments/time-actions.ts": {
    extend: [
      INSTRUCTOR,
      ({ exam, people }) => [
        exam.id,
        { holder: "", dueAt: "" },
        formOf({ holder: `student:${people.classmate.id}`, extraMinutes: "5" }),
      ],
    ],
    giveTime: [STAFF, ({ exam }) => [exam.id, formOf({ minutes: "5", to: "working" })]],
    takeBackTime: [STAFF, ({ exam }) => [exam.id, "none"]],
    postpone: [INSTRUCTOR, ({ homework }) => [homework.id]],
    withdraw: [
      INSTRUCTOR,
      async ({ exam }) => [
        exam.id,
        (await db().extension.create({ data: { assignmentId: exam.id, section: "A", extraMinutes: 5 } })).id,
      ],
    ],
  },
  "app/assignments/transfer-actions.ts": {
    copyToNewTerm: [
      INSTRUCTOR,
      ({ course }) => [course.id, formOf({ title: "Next term", startsOn: "2030-01-07" })],
    ],
    duplicate: [INSTRUCTOR, ({ homework }) => [homework.id]],
  },
  "app/assignments/written-actions.ts": {
    addRubricItem: [STAFF, async (scene) => [await queue(scene), formOf({ text: "Clear", points: "1" })]],
    nextAnswer: [STAFF, async (scene) => [await queue(scene), ""]],
    openAnswer: [STAFF, (scene) => writtenAnswer(scene).then((one) => [one, one.id, false])],
    removeRubricItem: [STAFF, async (scene) => [await queue(scene), "edges"]],
    saveMark: [STAFF, async (scene) => [await writtenAnswer(scene), formOf({ adjustment: "1" })]],
    saveRubricItem: [STAFF, async (scene) => [await queue(scene), "edges", formOf({ points: "1" })]],
    stopMarking: [STAFF, async (scene) => [await queue(scene)]],
  },
  "app/courses/actions.ts": {
    addCourse: [COURSE_MAKERS, () => [courseForm()]],
    addDemoCourse: [COURSE_MAKERS, none],
    addToStaff: [
      INSTRUCTOR,
      ({ course, people }) => [course.id, formOf({ email: people.assistant.email, role: "assistant" })],
    ],
    archive: [INSTRUCTOR, async (scene) => [(await makeDemoCourse(scene)).id]],
    changeJoinCode: [INSTRUCTOR, ({ course }) => [course.id]],
    removeCourse: [
      INSTRUCTOR,
      async (scene) => [(await makeDemoCourse(scene)).id, formOf({ title: "Demo" })],
    ],
    removeDemoCourse: [INSTRUCTOR, async (scene) => [(await makeDemoCourse(scene)).id]],
    restore: [INSTRUCTOR, ({ course }) => [course.id]],
    saveCourse: [INSTRUCTOR, ({ course }) => [course.id, courseForm()]],
    saveJoining: [INSTRUCTOR, ({ course }) => [course.id, formOf({ joining: "open" })]],
    saveMember: [
      INSTRUCTOR,
      async ({ course }) => [course.id, (await enrol(course)).id, formOf({ role: "assistant" })],
    ],
  },
  "app/courses/[id]/grades/actions.ts": {
    countAgain: [STAFF, (scene) => [score(scene)]],
    excuse: [
      STAFF,
      async (scene) => [scene.people.classmate.id, formOf({ assignment: await spare(scene), reason: "Ill" })],
    ],
    setGroups: [INSTRUCTOR, ({ course }) => [course.id, formOf({})]],
  },
  "app/courses/[id]/lms/actions.ts": {
    forget: [INSTRUCTOR, async (scene) => [(await makeLmsTie(scene)).link.id]],
    choose: [INSTRUCTOR, ({ tie }) => [tie.context.id, { zeroForMissing: true }]],
    connectMatches: [INSTRUCTOR, ({ tie }) => [tie.context.id]],
    sendGrades: [INSTRUCTOR, ({ tie }) => [tie.link.id, true]],
    syncNow: [INSTRUCTOR, ({ tie }) => [tie.context.id]],
    untie: [INSTRUCTOR, async (scene) => [(await makeLmsTie(scene)).context.id]],
  },
  "app/courses/[id]/roster/actions.ts": {
    linkToSeat: [INSTRUCTOR, ({ course, seat }) => [course.id, seat.id]],
    mailSeats: [INSTRUCTOR, ({ course, seat }) => [course.id, seat.id]],
    takeOffRoster: [INSTRUCTOR, async ({ course }) => [course.id, (await makeSeat(course)).id]],
  },
  "app/courses/[id]/statistics/actions.ts": {
    draftFollowUp: [
      INSTRUCTOR,
      async (scene) => {
        // The regrade that was tried earlier has put the marker's own diagnosis back.
        await diagnoseFirmly(scene);
        return [{ courseId: scene.course.id }, scene.misconception, "everyone"];
      },
    ],
    changeAudience: [INSTRUCTOR, async (scene) => [(await makeFollowUp(scene)).id, "everyone"]],
  },
  "app/invitation/actions.ts": { accept: [SIGNED_IN, () => ["spent"]] },
  "app/join/actions.ts": { joinByCode: [SIGNED_IN, () => [formOf({ code: "wrong" })]] },
  "app/lti/actions.ts": {
    pointLinkAt: [INSTRUCTOR, ({ tie, homework }) => [tie.launch.id, homework.id]],
    tieToCourse: [
      INSTRUCTOR,
      async (scene) => [(await makeLmsTie(scene, "untied")).launch.id, scene.course.id],
    ],
    tieToNewCourse: [
      INSTRUCTOR,
      async (scene) => [(await makeLmsTie(scene, "untied")).launch.id, courseForm()],
    ],
  },
  "app/practice/actions.ts": {
    another: [OWNER, ({ practice }) => [practice.id]],
    checkAnswer: [OWNER, ({ practice }) => [practice.id, formOf({ answer: '{"graph":[]}' })]],
    checkStep: [OWNER, ({ practice }) => [practice.id, 0, {}]],
    guide: [OWNER, ({ practice }) => [practice.id, true]],
    practise: [SIGNED_IN, () => [formOf({ kind: "serializability" })]],
    showHint: [OWNER, ({ practice }) => [practice.id, 1]],
    showSolution: [OWNER, ({ practice }) => [practice.id]],
  },
};
