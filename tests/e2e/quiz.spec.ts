import { join } from "node:path";
import { hashPassword } from "@/lib/people/accounts/passwords.ts";
import { db } from "@/lib/platform/database/client.ts";
import { conductQuiz } from "@/lib/study/quiz/conduct.ts";
import { castVote } from "@/lib/study/quiz/voting.ts";
import { enrol, makeAssignment, makeCourse, question } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const PASSWORD = "a simulated password";
const SCREENS = [
  [{ width: 1920, height: 1080 }, "light"],
  [{ width: 1024, height: 768 }, "dark"],
];

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** On either size of projector, all of it is in view at once. */
async function expectToFit(page, name) {
  for (const [size, colorScheme] of SCREENS) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    const hidden = () =>
      page
        .locator("[data-projector], [data-fitted]")
        .evaluateAll((boxes) =>
          boxes.map((box) => box.scrollHeight - box.clientHeight).filter((pixels) => pixels > 1),
        );
    await expect.soft.poll(hidden, name).toEqual([]);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${size.width}.png`) });
  }
}

test("a paused run is put to the class, voted on twice and replayed", async ({ page, browser, site }) => {
  const { instructor, course } = await makeCourse();
  const student = await enrol(course, "student", { passwordHash: await hashPassword(PASSWORD) });
  const classmates = await Promise.all([1, 2, 3].map(() => enrol(course)));
  await signInAs(page, site, instructor);
  const run = { schedule: "r1(y) w2(x) w1(x) c1 c2", "a.protocol": "timestamp", "a.thomas": "true" };
  await visit(page, `/playground?${new URLSearchParams(run)}`);
  await press(page, "Forward");
  await press(page, "Ask the class what happens next");
  await expect(page.getByRole("heading", { name: "What happens next to w1(x)?" })).toBeVisible();
  const code = await page.locator("[data-code]").textContent();
  const poll = await db().poll.findFirstOrThrow({ where: { quiz: { code } } });
  await expect(page.getByRole("img", { name: `QR code for ${site.url}/q/${code}` })).toBeVisible();

  await expect(page.getByText("Phones cannot reach this address")).toBeVisible();

  const room = await browser.newContext({ baseURL: site.url, viewport: { width: 360, height: 740 } });
  const phone = await room.newPage();
  await visit(phone, `/q/${code}`);
  await phone.getByLabel("Email").fill(student.email);
  await phone.getByLabel("Password").fill(PASSWORD);
  await press(phone, "Sign in");
  await phone.getByText("It is rejected").click();
  await room.setOffline(true);
  await press(phone, "Send my answer");
  await expect(phone.getByText("Sending…")).toBeVisible();
  await room.setOffline(false);
  await expect(phone.getByText("Your answer is in")).toBeVisible();
  await phone.reload();
  await expect(phone.getByText("Your answer is in")).toBeVisible();
  await expectPresentable(phone, "quiz-voting");

  const allVote = (round, answers) =>
    Promise.all(
      classmates.map((one, at) => castVote(one, poll.id, { round, answer: { next: answers[at] } })),
    );
  await allVote(1, ["rejected", "ignored", "waits"]);
  await expect(page.locator("[data-count]")).toHaveText("4");
  await expect(page.locator("[data-group]")).toHaveCount(0);
  await expectToFit(page, "run-voting");
  await press(page, "Close voting");
  const groups = page.locator("[data-group]");
  await expect(groups.first()).toHaveText(/It is rejected.*50%/);
  await expect(page.getByText("✓")).toHaveCount(0);
  await expectToFit(page, "run-closed");
  await press(page, "Show which is right");
  await expect(groups.first()).toContainText("Thomas");

  await press(page, "Discuss and vote again");
  await expect(phone.getByText("Second vote")).toBeVisible();
  await phone.getByText("It is ignored").click();
  await press(phone, "Send my answer");
  await allVote(2, ["rejected", "ignored", "ignored"]);
  await page.reload();
  await expect(page.locator("[data-count]")).toHaveText("4");
  await press(page, "Close voting");
  await expect(groups.filter({ hasText: "It is ignored" })).toHaveText(/25%.*75%\+50/);
  await expect(phone.getByText("Voting has closed")).toBeVisible();
  await expect(phone.getByText("is right")).toHaveCount(0);

  await press(page, "Show the solution");
  await expect(page.locator("[data-step-card]")).toContainText("ignored");
  await expectToFit(page, "run-solution");
  await press(page, "Votes");
  await expectToFit(page, "run-shift");
  expect(await page.locator("body").innerText()).not.toMatch(/Test (student|instructor)/);
  await expect(phone.getByText("Your answer is right.")).toBeVisible();
  await expectPresentable(phone, "quiz-revealed");
  await room.close();

  await visit(page, `/courses/${course.id}/statistics`);
  await expect(page.getByRole("row", { name: /Thomas/ })).toHaveText(/421$/);
});

test("an instructor prepares a quiz that counts, from each source of questions", async ({ page, site }) => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const settings = { schedule: "r1(x) w2(x) w1(x) c1 c2" };
  await makeAssignment(teaching, {
    title: "Sheet 1",
    questions: [question("serializability", { settings })],
  });
  const student = await enrol(course);
  await signInAs(page, site, instructor);
  await visit(page, `/courses/${course.id}/quizzes`);
  await press(page, "Start a quiz");
  await page.getByLabel("Points for taking part").fill("2");
  await press(page, "Save");
  await expect(page.getByText("2 points for taking part")).toBeVisible();

  await page.getByLabel("A generated problem").selectOption("timestamps");
  await press(page, "Add the problem");
  await expect(page.getByLabel("What to ask")).toHaveValue(/step/);
  await expectPresentable(page, "quiz-console");
  await press(page, "Add the question");
  await expect(page.getByText("Asking it gives its key away")).toBeVisible();
  await page.locator("[data-poll='2']").getByLabel("What to ask").selectOption('{"part":"graph"}');
  await expect(page.locator("[data-poll='2'] [data-part]")).toHaveCount(1);
  await page.getByRole("link", { name: "Write your own" }).click();
  await page.locator("[data-kind='log-recovery'] button").click();
  await expect(page.locator("[data-part]").first()).toBeVisible();
  await expectPresentable(page, "quiz-writing");
  await press(page, "Put it in the quiz");
  await expect(page.locator("[data-poll]")).toHaveCount(3);

  await page.getByRole("link", { name: "Open the projector view" }).click();
  await expect(page.getByText("Scan to answer")).toBeVisible();
  await expectToFit(page, "lobby");
  await press(page, "Ask question 1");
  await expect(page.locator("[data-count]")).toHaveText("0");
  await expectToFit(page, "step-voting");
  await press(page, "Close voting");
  page.once("dialog", (warning) => warning.accept());
  await press(page, "Ask question 2");
  await expect(page.getByRole("heading", { name: "Question 2" })).toBeVisible();
  await expectToFit(page, "graph-voting");
  const quiz = await db().quiz.findFirstOrThrow({ where: { courseId: course.id } });
  await castVote(student, quiz.shownId, { round: 1, answer: { graph: ["1>2"] } });
  await conductQuiz(instructor, quiz.id, { move: "close", pollId: quiz.shownId, round: 1 });
  await press(page, "Show the solution");
  await expect(page.locator("[data-step-card]")).toBeVisible();
  await expectToFit(page, "graph-solution");
  await press(page, "Ask question 3");
  await expect(page.getByRole("heading", { name: "Question 3" })).toBeVisible();
  await expectToFit(page, "log-voting");

  await signInAs(page, site, student);
  await visit(page, `/courses/${course.id}`);
  await expect(page.getByRole("link", { name: quiz.title })).not.toContainText(/Due|Closed/);
  await page.getByRole("link", { name: quiz.title }).click();
  await expect(page.getByText("in the lecture: 1 of 1.")).toBeVisible();
  expect(await page.content()).not.toContain(quiz.code);
  await visit(page, "/");
  await page.getByRole("link", { name: "Join a live quiz" }).click();
  await expect(page.getByLabel("The code on the screen")).toBeVisible();
});
