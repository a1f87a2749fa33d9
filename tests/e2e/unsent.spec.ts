import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { db } from "@/lib/platform/database/client.ts";
import { makeStartedExam, makeStartedWork, question } from "../support/scene.ts";
import { enterAnswer } from "./support/answering.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { lookAgain, signInAs, visit } from "./support/session.ts";

const expectSave = (page, status) => expect(page.locator("[data-save]")).toHaveAttribute("data-save", status);
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const verdict = (page, value) => page.locator(`[data-part="verdict"] input[value="${value}"]`);
const AT_ONCE = { marks: "atOnce", solutions: "whenFinished" };

test("a second tab hands in what the first saved or left behind, and gets its receipt even if the clock hears first", async ({
  page,
  site,
  context,
}) => {
  const { instructor, assignment, student, problems } = await makeStartedExam({
    ...AT_ONCE,
    questions: [question(), question(), question()],
  });
  await signInAs(page, site, student);
  const first = await context.newPage();
  for (const tab of [page, first]) await visit(tab, `/assignments/${assignment.id}/exam`);
  await enterAnswer(first, problems[0].parts, problems[0].solution);
  await expectSave(first, "saved");
  await context.route("**/draft", (route) => route.abort());
  await press(first, "Next question");
  await enterAnswer(first, problems[1].parts, problems[1].solution);
  await expectSave(first, "offline");
  await first.goto("about:blank");
  await context.unroute("**/draft");

  await setDropped(instructor, assignment.id, 3, true);
  await press(page, "Finish");
  const rows = page.getByRole("main").locator("ol > li");
  await expect(rows).toHaveText([/Answered$/, /Answered$/, /(answered|Dropped)$/]);
  await lookAgain(page);
  await expect(rows.last()).toContainText("Dropped");

  // The hand-in arrives, and its reply never does.
  await page.route("**/hand-in", (route) => route.fetch().then(() => lookAgain(page)));
  await press(page, "Hand in the exam");
  await expect(page.getByText("The server has all your answers")).toBeVisible();
  await page.getByRole("link", { name: "Go to the exam" }).click();
  await expect(page.getByText("20 of 20 points")).toBeVisible();
});

test("work that missed the end is shown before any solution, staff are told through an outage, and added time rescues it", async ({
  page,
  site,
  browser,
}) => {
  const { instructor, assignment, student, attempt, problems } = await makeStartedExam(AT_ONCE);
  const home = `/assignments/${assignment.id}`;
  await signInAs(page, site, student);
  await visit(page, `${home}/exam`);
  await page.route("**/draft", (route) => route.abort());
  await enterAnswer(page, problems[0].parts, problems[0].solution);
  await expectSave(page, "offline");
  const ago = (minutes) => new Date(Date.now() - minutes * 60_000);
  await db().attempt.update({ where: { id: attempt.id }, data: { startedAt: ago(63), endsAt: ago(3) } });

  await visit(page, `${home}/questions/1`);
  await page.unroute("**/draft");
  await expect(page.getByText("The solution is hidden")).toBeVisible();
  await expect(page.getByRole("region", { name: "never reached the server" })).toBeVisible();
  await expect(page.getByText("I think this is marked wrong")).toBeVisible();
  await expectPresentable(page, "unsent-question");
  await visit(page, home);
  await expect(page.getByRole("link", { name: "Homework, question 1" })).toBeVisible();
  await expect(page.getByText("Not answered")).toHaveCount(0);
  await expectPresentable(page, "unsent-assignment");

  const staff = await (await browser.newContext({ baseURL: site.url, locale: "en-GB" })).newPage();
  await signInAs(staff, site, instructor);
  await visit(staff, `${home}/live`);
  await staff.route("**/state", (route) => route.abort());
  await lookAgain(staff);
  await expect(staff.getByText("The server is not answering")).toBeVisible();
  await expect(staff.getByRole("row", { name: "Test student" })).toContainText("Unsent work");
  await expectPresentable(staff, "unsent-live");
  await staff.unroute("**/state");
  await staff.getByRole("checkbox", { name: "Test student" }).check();
  await staff.getByLabel("Minutes to add").fill("5");
  await press(staff, "Add to those ticked (1)");
  await expect(staff.getByRole("button", { name: "Take back" })).toBeVisible();
  await lookAgain(staff);
  await expect(staff.getByText("The server is not answering")).toHaveCount(0);
  await expectPresentable(staff, "time-added");
  await staff.context().close();

  await visit(page, `${home}/exam`);
  await press(page, "Finish");
  await press(page, "Hand in the exam");
  await page.getByRole("link", { name: "Go to the exam" }).click();
  await expect(page.getByText("10 of 10 points")).toBeVisible();
  await expect(page.getByText("never reached the server")).toHaveCount(0);
});

test("homework that is edited after a try says so everywhere, and stops offering tries when time ends", async ({
  page,
  site,
}) => {
  const { assignment, student, problems } = await makeStartedWork({
    tries: 3,
    marks: "afterDue",
    solutions: "afterDue",
  });
  const home = `/assignments/${assignment.id}`;
  await submitAnswer(student, problems[0].id, { answer: { verdict: "no" } });
  await signInAs(page, site, student);
  await visit(page, `${home}/questions/1`);
  await verdict(page, "yes").press("Space");
  await expect(page.getByText("changed your answer since try 1")).toBeVisible();
  await expect(page.getByText("Draft saved, not submitted")).toBeVisible();
  await page.getByText("What you submitted as try 1").click();
  await expectPresentable(page, "edited-question");
  await visit(page, home);
  await expect(page.getByText("Changes not submitted")).toBeVisible();
  await expectPresentable(page, "edited-assignment");
  await visit(page, "/");
  await expect(page.getByText("One draft not submitted")).toBeVisible();
  await expectPresentable(page, "edited-home");

  await page.clock.install();
  await visit(page, `${home}/questions/1`);
  await expect(page.getByText("2 tries left")).toBeVisible();
  await page.clock.fastForward("25:00:00");
  await expect(page.getByText("The time for answering has ended")).toBeVisible();
  await expect(page.getByText("tries left")).toHaveCount(0);
});

test("a review opens on the try that counts, and points are rounded as in the files", async ({
  page,
  site,
}) => {
  const { instructor, assignment, student, problems } = await makeStartedWork({ counting: "last" });
  const [{ id, solution }] = problems;
  for (const graph of [solution.graph, []]) await submitAnswer(student, id, { answer: { graph } });
  await signInAs(page, site, student);
  await visit(page, `/assignments/${assignment.id}/questions/1`);
  await expect(page.locator("#outcome")).toContainText("Try 2 is the one that counts");
  await expect(page.getByRole("link", { name: "Try 2" })).toHaveAttribute("aria-current", "true");
  await expectPresentable(page, "try-that-counts");
  const target = { assignmentId: assignment.id, studentId: student.id, position: 1 };
  await overrideScore(instructor, target, { points: 4.95, comment: "Nearly half." });
  await page.reload();
  await expect(page.locator("#outcome")).toContainText("4.95 of 10");
});

test("a new key is tried before it is stored, and extensions are given one after another", async ({
  page,
  site,
}) => {
  const options = ["Alpha", "Beta"].map((content, index) => ({ content, right: index === 0 }));
  const concept = { format: "single", prompt: "Which?", options, shuffle: false, explanation: "" };
  const { instructor, assignment, student, problems } = await makeStartedWork({
    questions: [question("concept", { settings: { concept } })],
  });
  const home = `/assignments/${assignment.id}`;
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  await signInAs(page, site, instructor);
  await visit(page, `${home}/grading`);
  await page.getByLabel("Beta").check();
  await press(page, "See what this key would change");
  await expect(page.getByRole("row", { name: "Test student" })).toContainText("-10");
  await expectPresentable(page, "key-dry-run");
  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Save only the key");
  await expect(page.getByText("A regrade is due")).toBeVisible();
  await expectPresentable(page, "regrade-due");

  await visit(page, `${home}/extensions`);
  const holder = page.getByLabel("Student or section");
  for (let round = 1; round <= 2; round++) {
    await holder.selectOption({ index: 1 });
    await press(page, "Give the extension");
    await expect(holder).toHaveValue("");
  }
  const given = { assignmentId: assignment.id, event: { path: ["type"], equals: "extension" } };
  expect(await db().auditEntry.count({ where: given })).toBe(2);
});
