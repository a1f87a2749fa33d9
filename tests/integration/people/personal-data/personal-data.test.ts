import { expect, test } from "vitest";
import { endSession } from "@/lib/access/session.ts";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { makeAppeal, replyToAppeal } from "@/lib/coursework/grades/appeals.ts";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { refreshSummaries } from "@/lib/coursework/grades/summaries.ts";
import { issuePasswordResetPath, listAccounts } from "@/lib/people/accounts/administration.ts";
import { changeEmailOf, revisionOfEmail } from "@/lib/people/accounts/email-change.ts";
import { issueLink } from "@/lib/people/accounts/one-time-links.ts";
import { passBack } from "@/lib/people/lms/passback.ts";
import { syncRoster } from "@/lib/people/lms/roster-sync.ts";
import { erasePerson } from "@/lib/people/personal-data/erase.ts";
import { exportOwnData, exportPerson } from "@/lib/people/personal-data/export.ts";
import { db } from "@/lib/platform/database/client.ts";
import { startPractice } from "@/lib/study/practice/problems.ts";
import { interleave } from "../../../e2e/support/process.ts";
import { lmsMember } from "../../../support/lms.ts";
import { refusalOf } from "../../../support/refusals.ts";
import {
  enrol,
  hoursFromNow,
  makeCourse,
  makePerson,
  makeStartedExam,
  problemsOf,
} from "../../../support/scene.ts";
import { answerWith, justified, markNext } from "../../../support/written.ts";
import { portraitOf } from "../../host/backup/support.ts";
import { databaseUrl } from "../../support/database.ts";
import { launch, tiedCourse } from "../lms/support.ts";

const problem = (data) => data.attempts[0].problems[0];
/** Keys and hashes that last a day or so, and say nothing that the account does not. */
const ERASED_ONLY = () => "not exported";
/** Caches of what the export has the facts of. */
const DERIVED = ERASED_ONLY;

/** Each table with a person's data, and where an export has it. */
const PERSONAL = {
  Addressee: (data) => data.setForThem[0].assignment.title,
  Admission: (data) => data.examAdmissions[0].anyNetwork,
  Appeal: (data) => problem(data).appeals[0].reply,
  Attempt: (data) => data.attempts[0].startedAt,
  AuditEntry: (data) => data.changesMade[0].type,
  AuditStudent: (data) => data.gradeChanges.at(-1).after,
  CourseTotal: DERIVED,
  Draft: (data) => problem(data).draft.answer,
  EndedSession: ERASED_ONLY,
  Enrolment: (data) => data.enrolments[0].role,
  Excusal: (data) => data.excusals[0].reason,
  ExamDevice: (data) => data.examDevices[0].address,
  Extension: (data) => data.extensions[0].dueAt,
  GradeChange: DERIVED,
  GradeSummary: DERIVED,
  Identity: (data) => data.identities[0].subject,
  Job: ERASED_ONLY,
  LtiLaunch: ERASED_ONLY,
  LtiMember: (data) => data.lmsCourses[0].subject,
  LtiScore: (data) => data.gradesSent[0].earned,
  Mark: (data) => problem(data).submissions[0].mark.score,
  OneTimeLink: ERASED_ONLY,
  PracticeProblem: (data) => data.practice[0].problem.statement,
  RegradeMark: ERASED_ONLY,
  RegradeMove: ERASED_ONLY,
  QuizCredit: (data) => data.quizCredits[0].score,
  RosterSeat: (data) => data.rosterSeats[0].name,
  ScoreOverride: (data) => data.overrides[0].comment,
  Submission: (data) => problem(data).submissions[0].answer,
  UnappliedEdit: (data) => data.unappliedEdits[0].edit,
  User: (data) => data.account.email,
  Variant: (data) => problem(data).problem.statement,
  Vote: (data) => data.votes[0].answer,
  WrittenAnswer: (data) => problem(data).submissions[0].writtenMark.points,
};
const IMPERSONAL = [
  "Assignment",
  "Correction",
  "Course",
  "Image",
  "PaperVersion",
  "Poll",
  "Question",
  "Quiz",
  "RateLimit",
  "StartCode",
  "_prisma_migrations",
  "LtiContext",
  "LtiKey",
  "LtiLink",
  "LtiPlatform",
];

const justifiedCourse = () => tiedCourse({ questions: [justified()] });
const administrator = () => makePerson({ isAdministrator: true });
const erase = async ({ id, email }) => erasePerson(await administrator(), id, { email }, "en");
const rowsOf = async (table) =>
  (await db().$queryRawUnsafe(`SELECT to_jsonb(t)::text AS row FROM "${table}" t ORDER BY 1`)).map(
    ({ row }) => row,
  );

/** Everyone votes in one poll, which is made for the first. */
async function voteIn({ id, courseId }, { id: userId }, name) {
  const quiz = { id, courseId, title: "Quiz", code: id, polls: { create: { id, content: {} } } };
  if ((await db().quiz.count({ where: { id } })) === 0) await db().quiz.create({ data: quiz });
  const vote = { round: 1, answer: { text: name }, sequence: 0, votedAt: new Date() };
  await db().vote.create({ data: { pollId: id, userId, ...vote } });
  const question = await db().question.findFirstOrThrow({ where: { assignmentId: id } });
  await db().quizCredit.create({ data: { questionId: question.id, userId, score: 1 } });
}

/** Gives a student a row in every table of PERSONAL. All that is written about them has their name in it. */
async function busyStudent({ lms, link, assignment, instructor }, name) {
  const member = lmsMember(lms, name);
  const { actor } = await launch(lms, member);
  await syncRoster(instructor, link.contextId);
  await startAttempt(actor, assignment.id);
  const [{ id, seed, solution }] = await problemsOf(actor, assignment);
  await answerWith(actor, assignment, `Written by ${name}`);
  await markNext(instructor, assignment, { items: ["edges"], comment: `About ${name}` });
  const draft = { answer: solution, revision: 1, savedAt: new Date() };
  await db().draft.upsert({ where: { variantId: id }, create: { variantId: id, ...draft }, update: {} });
  await makeAppeal(actor, id, { message: `From ${name}` });
  await replyToAppeal(instructor, (await db().appeal.findFirst({ where: { variantId: id } })).id, {
    reply: `To ${name}`,
  });
  const score = { assignmentId: assignment.id, studentId: actor.id, position: 1 };
  await overrideScore(instructor, score, { points: 7, comment: `About ${name}` });
  const job = await db().job.create({ data: { kind: "any", ownerId: actor.id, subject: assignment.id } });
  const inJob = { jobId: job.id, userId: actor.id };
  await db().regradeMark.create({
    data: { ...inJob, submissionId: id, finding: "same", alreadyKept: false },
  });
  await db().regradeMove.create({ data: { ...inJob, change: 0 } });
  await db().extension.create({
    data: { assignmentId: assignment.id, userId: actor.id, dueAt: hoursFromNow(48) },
  });
  await db().addressee.create({ data: { assignmentId: assignment.id, userId: actor.id } });
  const inRoom = { assignmentId: assignment.id, userId: actor.id };
  await db().admission.create({ data: { ...inRoom, anyNetwork: true } });
  const device = { id: crypto.randomUUID(), agent: "", address: "192.0.2.1", outside: false };
  await db().examDevice.create({ data: { ...inRoom, ...device, firstSeenAt: new Date() } });
  await voteIn(assignment, actor, name);
  await passBack(link.id);
  await refreshSummaries(assignment.courseId);
  await db().excusal.create({
    data: { assignmentId: assignment.id, userId: actor.id, reason: `${name} was ill` },
  });
  await startPractice(actor, { kind: "serializability", difficulty: "easy" });
  await db().unappliedEdit.create({
    data: {
      userId: actor.id,
      courseId: assignment.courseId,
      assignmentId: assignment.id,
      edit: `By ${name}`,
      savedAt: new Date(),
    },
  });
  await issueLink("passwordReset", actor.id);
  await endSession({ sub: actor.id, sid: crypto.randomUUID() });
  await db().user.update({ where: { id: actor.id }, data: { passwordHash: `hash of ${actor.id}` } });
  return { ...actor, seed, subject: member.user_id };
}

test("every table is known to hold a person's data or not, and none that leads to User is taken not to", async () => {
  const tables = await db()
    .$queryRaw`SELECT tablename::text AS name FROM pg_tables WHERE schemaname = 'public'`;
  const advice =
    "Handle a new table in lib/people/personal-data, give it a row in busyStudent, and list it here.";
  expect(tables.map(({ name }) => name).sort(), advice).toEqual(
    [...Object.keys(PERSONAL), ...IMPERSONAL].sort(),
  );
  const referring = await db().$queryRaw`
    WITH RECURSIVE reached AS (
      SELECT '"User"'::regclass::oid AS id
      UNION SELECT conrelid FROM pg_constraint JOIN reached ON confrelid = id)
    SELECT relname::text AS name FROM reached JOIN pg_class ON oid = id`;
  expect(Object.keys(PERSONAL), advice).toEqual(expect.arrayContaining(referring.map(({ name }) => name)));
  expect(referring).toContainEqual({ name: "Mark" });
});

test("an export has every table's data and no secret, and erasure leaves exactly what was there before", async () => {
  const scene = await justifiedCourse();
  const classmate = await busyStudent(scene, "Student 1");
  const elsewhere = await makeCourse();
  const admin = await administrator();
  const tables = Object.keys(PERSONAL);
  await passBack(scene.link.id);
  const before = await Promise.all(tables.map(rowsOf));

  const student = await busyStudent(scene, "Student 2");
  await db().rosterSeat.create({
    data: { courseId: elsewhere.course.id, name: student.name, email: student.email },
  });
  const during = await Promise.all(tables.map(rowsOf));
  expect(tables.filter((_, at) => during[at].length === before[at].length)).toEqual([]);

  const own = await exportOwnData(student, "es");
  const full = await exportPerson(admin, student.id, "en");
  for (const data of [own, full]) {
    for (const [table, read] of Object.entries(PERSONAL)) expect(read(data), table).toBeTruthy();
    for (const secret of [student.seed, "hash of", classmate.name, classmate.id, classmate.subject]) {
      expect(JSON.stringify(data)).not.toContain(secret);
    }
  }
  expect([own.rosterSeats.length, full.rosterSeats.length]).toEqual([1, 2]);
  expect(JSON.stringify(await exportOwnData(scene.instructor, "en"))).not.toContain("Student");

  await erasePerson(admin, student.id, { email: student.email.toUpperCase() }, "en");
  expect(await Promise.all(tables.map(rowsOf))).toEqual(before);
  const everything = JSON.stringify(await portraitOf(databaseUrl()));
  for (const trace of [student.id, student.name, student.email, student.subject])
    expect(everything).not.toContain(trace);
});

test("a student's own export has no mark that is held back, even after their removal", async () => {
  const scene = await justifiedCourse();
  const student = await busyStudent(scene, "Student 3");
  await db().assignment.update({ where: { id: scene.assignment.id }, data: { marks: "afterDue" } });
  await db().enrolment.updateMany({ where: { userId: student.id }, data: { removedAt: new Date() } });
  const own = await exportOwnData(student, "en");
  expect(own).toMatchObject({
    overrides: [],
    gradesSent: [],
    gradeChanges: [],
    attempts: [{ heldBack: true }],
  });
  expect(problem(own)).toMatchObject({
    problem: null,
    submissions: [{ mark: null, answer: expect.anything() }],
  });
  expect(JSON.stringify(own)).not.toMatch(/(To|About) Student/);
  // Past the class's due time, but within their own extension.
  expect((await exportOwnData(student, "en", hoursFromNow(30))).overrides).toEqual([]);
  expect((await exportOwnData(student, "en", hoursFromNow(50))).overrides).toHaveLength(1);
  expect((await exportPerson(await administrator(), student.id, "en")).overrides).toHaveLength(1);
  expect(await refusalOf(exportOwnData((await makeStartedExam()).student, "en"))).toBe("exam.inProgress");
});

test("only the administrator exports or erases someone, and never a class's last instructor", async () => {
  const scene = await justifiedCourse();
  const { instructor, course } = scene;
  const student = await busyStudent(scene, "Student 4");
  expect(await refusalOf(exportPerson(instructor, student.id, "en"))).toBe("refusal.notFound");
  expect(await refusalOf(erasePerson(instructor, student.id, student, "en"))).toBe("refusal.notFound");
  expect(await refusalOf(erase({ ...student, email: instructor.email }))).toBe("personalData.notTheirEmail");
  expect(await refusalOf(erase(instructor))).toBe("personalData.lastInstructor");

  const successor = await enrol(course, "instructor");
  await erase(instructor);
  const { entries } = await readLog(successor, course.id, { student: student.id });
  expect(entries.map(({ actor }) => actor.name)).toEqual([
    "Erased account",
    "Erased account",
    "Student 4",
    "Erased account",
  ]);
  expect(await db().scoreOverride.count({ where: { userId: student.id } })).toBe(1);

  const admin = await administrator();
  const standIn = await db().user.findFirstOrThrow({ where: { name: "Erased account" } });
  expect((await listAccounts(admin, "Erased")).total).toBe(0);
  expect(await refusalOf(issuePasswordResetPath(admin, standIn.id))).toBe("refusal.notFound");
});

test("erasure takes the seats under every address of theirs, and none that is another account's", async () => {
  const person = await makePerson();
  const [official, changed] = ["official@example.test", "changed@example.test"];
  const other = await makePerson();
  const seat = async (email, userId) =>
    db().rosterSeat.create({
      data: { courseId: (await makeCourse()).course.id, name: "Seat", email, userId },
    });
  for (const email of [official, other.email]) await seat(email, person.id);
  for (const email of [official, person.email, changed, other.email]) await seat(email);
  const edit = { revision: revisionOfEmail(person), changes: { email: changed } };
  await changeEmailOf(await administrator(), person.id, edit);

  expect((await exportPerson(await administrator(), person.id, "en")).rosterSeats).toHaveLength(5);
  await erase({ id: person.id, email: changed });
  expect(await db().rosterSeat.findMany({ where: { name: "Seat" } })).toMatchObject([{ email: other.email }]);
});

test("a course that nobody else is in goes with its instructor, simulated class and all", async () => {
  const { instructor, course } = await makeCourse();
  await db().user.create({
    data: {
      name: "Simulated",
      email: "simulated@example.test",
      simulated: true,
      enrolments: { create: { courseId: course.id, role: "student" } },
    },
  });
  await erase(instructor);
  expect(await db().course.count({ where: { id: course.id } })).toBe(0);
  expect(await db().user.count({ where: { simulated: true } })).toBe(0);
});

test("the commands export and erase, but not without --yes, nor the last administrator", async () => {
  await db().user.updateMany({ data: { isAdministrator: false } });
  const admin = await administrator();
  const person = await makePerson();
  const run = (...args) =>
    interleave(["admin", ...args], { DATABASE_URL: databaseUrl(), INTERLEAVE_LOG_LEVEL: "warn" });
  expect(await run("erase", person.email)).toEqual([1, expect.stringContaining("--yes")]);
  expect(JSON.parse((await run("export", person.email))[1]).account.id).toBe(person.id);
  expect(await refusalOf(erasePerson(admin, admin.id, admin, "en"))).toBe("personalData.lastAdministrator");
  expect((await run("erase", person.email, "--yes"))[0]).toBe(0);
  expect(await db().user.count({ where: { id: { in: [admin.id, person.id] } } })).toBe(1);
});
