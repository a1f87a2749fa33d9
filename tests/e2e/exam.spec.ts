import { addTime } from "@/lib/coursework/assignments/invigilation.ts";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import {
  enrol,
  makeAssignment,
  makeCourse,
  makeStartedExam,
  problemsOf,
  question,
} from "../support/scene.ts";
import { enterAnswer } from "./support/answering.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { startServer } from "./support/server.ts";
import { lookAgain, signInAs, visit } from "./support/session.ts";

const TWO_QUESTIONS = { questions: [question(), question()] };

const expectSave = (page, status) => expect(page.locator("[data-save]")).toHaveAttribute("data-save", status);
const verdict = (page, value) => page.locator(`[data-part="verdict"] input[value="${value}"]`);
const draftOf = async ({ id }) => (await db().draft.findUnique({ where: { variantId: id } }))?.answer;
const scoresOf = async (student) =>
  (
    await db().mark.findMany({
      where: { submission: { variant: { attempt: { userId: student.id } } } },
      orderBy: { submission: { variant: { question: { position: "asc" } } } },
    })
  ).map(({ score }) => score);

/** Coming back to a tab makes it ask the server for the time. */
const endIn = (student, seconds) =>
  db().attempt.updateMany({
    where: { userId: student.id },
    data: { endsAt: new Date(Date.now() + seconds * 1000) },
  });

async function pageOf(browser, site, person, path) {
  const page = await (await browser.newContext({ baseURL: site.url, locale: "en-GB" })).newPage();
  await signInAs(page, site, person);
  await visit(page, path);
  return page;
}

test("an exam runs from its start to its expiry on the server's clock, and staff watch and add time", async ({
  page,
  site,
  browser,
}) => {
  const teaching = await makeCourse();
  const exam = await makeAssignment(teaching, {
    title: "Midterm",
    mode: "exam",
    limitMinutes: 30,
    marks: "afterDue",
    solutions: "afterDue",
    ...TWO_QUESTIONS,
  });
  const student = await enrol(teaching.course);
  await enrol(teaching.course, "student", { name: "Student 2" });
  await signInAs(page, site, student);
  await page.clock.setFixedTime("2001-01-01");
  await visit(page, `/assignments/${exam.id}`);
  await expectPresentable(page, "exam-before");
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Start the exam" }).click();
  await expect(page.getByRole("timer")).toHaveText(/^2\d:\d\d$/);

  const [first] = await problemsOf(student, exam);
  await enterAnswer(page, first.parts, first.solution);
  await expectSave(page, "saved");
  await expectPresentable(page, "exam");

  const staff = await pageOf(browser, site, teaching.instructor, `/assignments/${exam.id}/live`);
  await expect(staff.getByRole("row", { name: "Test student" })).toContainText(/Working.*1\/2/);
  await expect(staff.getByRole("row", { name: "Student 2" })).toContainText("Not started");
  await staff.getByLabel("Minutes to add").fill("20");
  await staff.getByRole("button", { name: "Add to everyone working" }).click();
  await expect(staff.getByText("One student has 20 min more.")).toBeVisible();
  await expectPresentable(staff, "exam-live");
  await lookAgain(page);
  await expect(page.getByRole("timer")).toHaveText(/^4\d:\d\d$/);

  await endIn(student, 1);
  await lookAgain(page);
  await expect(page).toHaveURL(`/assignments/${exam.id}`);
  expect(await scoresOf(student)).toEqual([1]);
  await expect(page.getByText("Submitted")).toHaveCount(1);
  await expect(page.getByRole("main")).not.toContainText(/100%|of 20/);
  await expectPresentable(page, "exam-after");
  await expect(staff.getByRole("row", { name: "Test student" })).toContainText("Time ran out");
  await staff.context().close();
});

test("work done with the connection lost outlasts the tab, and is sent on reconnecting", async ({
  page,
  site,
  context,
}) => {
  const { assignment, student, problems } = await makeStartedExam(TWO_QUESTIONS);
  const path = `/assignments/${assignment.id}/exam`;
  await signInAs(page, site, student);
  await visit(page, path);

  await context.setOffline(true);
  await enterAnswer(page, problems[0].parts, problems[0].solution);
  await expectSave(page, "offline");
  await page.getByRole("button", { name: "Finish", exact: true }).click();
  await page.getByRole("button", { name: "Hand in the exam" }).click();
  await expect(page.getByText("Not handed in")).toBeVisible();
  await expectPresentable(page, "exam-offline");
  expect(await draftOf(problems[0])).toBeUndefined();
  await context.setOffline(false);
  await expectSave(page, "saved");

  await context.route("**/draft", (route) => route.abort());
  await page.getByRole("button", { name: /^Question 2/ }).click();
  await enterAnswer(page, problems[1].parts, problems[1].solution);
  await expectSave(page, "offline");
  await context.setOffline(true);
  await page.close();
  expect(await draftOf(problems[1])).toBeUndefined();
  await context.unroute("**/draft");
  await context.setOffline(false);
  const reopened = await context.newPage();
  await visit(reopened, path);
  await reopened.getByRole("button", { name: "Finish", exact: true }).click();
  await reopened.getByRole("button", { name: "Hand in the exam" }).click();
  await expect(reopened.getByRole("heading", { name: "Your exam is handed in" })).toBeFocused();
  await expectPresentable(reopened, "exam-receipt");
  await reopened.getByRole("link", { name: "Go to the exam" }).click();
  await expect(reopened).toHaveURL(`/assignments/${assignment.id}`);
  expect(await scoresOf(student)).toEqual([1, 1]);
});

test("work still unsent at expiry is said to be so, and is sent when staff add time", async ({
  page,
  site,
}) => {
  const { instructor, assignment, student, problems } = await makeStartedExam();
  await signInAs(page, site, student);
  await visit(page, `/assignments/${assignment.id}/exam`);
  await page.route("**/draft", (route) => route.abort());
  await verdict(page, "yes").press("Space");
  await expectSave(page, "offline");
  await endIn(student, -180);
  await page.unroute("**/draft");
  await lookAgain(page);
  await expect(page.getByText("changes to question 1 have not reached the server")).toBeVisible();
  await expectSave(page, "refused");

  await addTime(instructor, assignment.id, { minutes: 5, students: [student.id] });
  await lookAgain(page);
  await expectSave(page, "saved");
  expect(await draftOf(problems[0])).toEqual({ verdict: "yes" });
});

test("a stale tab asks before it replaces newer work, and saves nothing after the hand-in", async ({
  page,
  site,
  context,
}) => {
  const { assignment, student, problems } = await makeStartedExam();
  await signInAs(page, site, student);
  const stale = await context.newPage();
  for (const tab of [stale, page]) await visit(tab, `/assignments/${assignment.id}/exam`);

  await verdict(page, "yes").press("Space");
  await expectSave(page, "saved");
  await verdict(stale, "no").press("Space");
  await expectSave(stale, "conflict");
  expect(await draftOf(problems[0])).toEqual({ verdict: "yes" });
  await expectPresentable(stale, "exam-two-tabs");
  await stale.getByRole("button", { name: "Load the other one" }).click();
  await expect(verdict(stale, "yes")).toBeChecked();

  await stale.route("**/clock", (route) => route.abort());
  await page.getByRole("button", { name: "Finish", exact: true }).click();
  await page.getByRole("button", { name: "Hand in the exam" }).click();
  await expect(page.getByRole("heading", { name: "Your exam is handed in" })).toBeVisible();
  await verdict(stale, "no").press("Space");
  await expectSave(stale, "refused");
  expect(await draftOf(problems[0])).toEqual({ verdict: "yes" });
});

test("an exam that expires around a crash of the server is marked with no browser open", async ({ site }) => {
  const server = await startServer();
  async function useDatabase(url) {
    await closeDatabase();
    process.env.DATABASE_URL = url;
  }
  try {
    await useDatabase(server.databaseUrl);
    const { student, problems } = await makeStartedExam();
    await saveDraft(student, problems[0].id, { answer: problems[0].solution, revision: 0 });
    // With the grace still to run, the old process cannot be the one to mark it.
    await endIn(student, 0);
    await closeDatabase();
    await server.restart("SIGKILL");
    await useDatabase(server.databaseUrl);
    await expect.poll(() => scoresOf(student)).toEqual([1]);
  } finally {
    await useDatabase(site.databaseUrl);
    await server.stop();
  }
});

test("an answer that cannot be marked is pointed out before the hand-in, and kept with its reason", async ({
  page,
  site,
}) => {
  const typo = "r1(x) w2(x) w1(x c1 c2";
  const { student, assignment, problems } = await makeStartedExam({
    marks: "atOnce",
    solutions: "whenFinished",
    questions: [question("construct"), question()],
  });
  const { id, parts, solution } = problems[1];
  const order = parts.find((part) => part.type === "order" && part.id in solution);
  await saveDraft(student, id, {
    answer: { ...solution, [order.id]: solution[order.id].slice(0, 1) },
    revision: 0,
  });
  await signInAs(page, site, student);
  await visit(page, `/assignments/${assignment.id}/exam`);
  await page.getByRole("textbox", { name: "Schedule" }).fill(typo);
  await page.getByRole("button", { name: "Finish", exact: true }).click();
  await expect(
    page
      .getByRole("main")
      .locator("ol > li")
      .filter({ has: page.getByRole("button") }),
  ).toHaveText([/Cannot be read$/, /Unfinished$/]);
  await page.getByRole("button", { name: "Hand in the exam" }).click();
  await expect(page.getByText("Your exam is handed in")).toBeVisible();

  await visit(page, `/assignments/${assignment.id}/questions/1`);
  await expect(page.locator("[data-part=schedule]")).toContainText(typo);
  await expect(page.getByText(/Your schedule cannot be read. Line 1, column 15/)).toBeVisible();
  await expect(page.getByText("I think this is marked wrong")).toBeVisible();
});
