import { randomUUID } from "node:crypto";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { makeAppeal } from "@/lib/coursework/grades/appeals.ts";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, hoursFromNow, makeAssignment, makeStartedWork } from "../support/scene.ts";
import { answerWith, justified } from "../support/written.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const section = (page, name) => page.locator("section", { has: page.getByRole("heading", { name }) });

test("the home page leads staff to an appeal, and the student to its reply", async ({ page, site }) => {
  const scene = await makeStartedWork({ title: "Sheet 1" });
  const { course, instructor, student, problems } = scene;
  const assistant = await enrol(course, "assistant");
  await submitAnswer(student, problems[0].id, { answer: problems[0].solution });
  await makeAppeal(student, problems[0].id, { message: "Is my order the only one?" });
  await answerWith(
    student,
    await makeAssignment(scene, { title: "Essay", questions: [justified()] }),
    "No cycle.",
  );
  const exam = await makeAssignment(scene, { title: "Midterm", mode: "exam", dueAt: hoursFromNow(3) });
  await makeAssignment(scene, { title: "Sheet 2", dueAt: hoursFromNow(120) });
  await startAttempt(await enrol(course, "student", { name: "Student 2" }), exam.id);

  await signInAs(page, site, instructor);
  await visit(page, "/");
  await expect(section(page, "Needs you").getByRole("link")).toContainText([
    "An exam is running: 1 at work",
    "One appeal is waiting",
    "Written answers to mark",
  ]);
  await expectPresentable(page, "home-staff");
  await visit(page, `/courses/${course.id}`);
  await expect(page.getByRole("link", { name: "Sheet 1" })).toContainText(/1 of 2 submitted\s*Mean 10 of 10/);
  await expectPresentable(page, "course-staff");
  await page.getByRole("link", { name: "One appeal is waiting" }).click();
  await page.getByText("Hand to a colleague").click();
  await press(page, assistant.name);
  await expect(page.getByRole("article")).toContainText("Test assistant is handling it.");
  await expectPresentable(page, "appeal-queue");

  await signInAs(page, site, assistant);
  await visit(page, "/");
  await page.getByRole("link", { name: "(you have 1)" }).click();
  await page.getByRole("link", { name: "Test student: Sheet 1" }).click();
  await page.getByLabel("Reply").fill("Any order of the graph is right.");
  await page.getByLabel("The mark stands").check();
  await expectPresentable(page, "appeal-desk");
  await press(page, "Send the reply");
  await expect(page.getByRole("article")).toContainText(/The mark stands.*Test assistant/);

  await signInAs(page, site, student);
  await visit(page, "/");
  await expect(section(page, "To hand in").getByRole("link")).toContainText(["Midterm", "Sheet 2"]);
  await expect(section(page, "no mark yet")).toContainText("Essay");
  await expect(section(page, "Marked and returned")).toContainText("10 of 10 points");
  await expectPresentable(page, "home-student");
  await page.getByRole("link", { name: "Reply to your appeal" }).click();
  await expect(page.getByText("Any order of the graph is right.")).toBeVisible();
});

test("a large class is paged and searched, and an assistant may be allowed to extend", async ({
  page,
  site,
}) => {
  const { course, instructor, assignment } = await makeStartedWork();
  const assistant = await enrol(course, "assistant");
  const users = await db().user.createManyAndReturn({
    data: Array.from({ length: 55 }, (_, index) => ({
      name: `Student ${index + 1}`,
      email: `${randomUUID()}@example.test`,
    })),
  });
  const courseId = course.id;
  await db().enrolment.createMany({
    data: users.map(({ id }) => ({ courseId, userId: id, role: "student", section: "A" })),
  });
  await db().rosterSeat.createMany({
    data: [
      ...users.map(({ id, name, email }) => ({ courseId, userId: id, name, email, section: "A" })),
      {
        courseId,
        name: "Absent student",
        email: "absent@example.test",
        externalId: "0042",
        invitedAt: new Date(),
      },
    ],
  });
  const rows = page.getByRole("main").getByRole("listitem");

  await signInAs(page, site, instructor);
  await visit(page, `/courses/${courseId}/roster`);
  await expect(page).toHaveURL(/\/people/);
  await expect(rows).toHaveCount(50);
  await page.getByRole("link", { name: "Next" }).click();
  await expect(rows).toHaveCount(9);
  await expectPresentable(page, "people-paged");
  await page.getByRole("link", { name: "Not joined (1)" }).click();
  await expect(rows).toHaveCount(1);
  await page.getByText("Absent student").click();
  await press(page, "Make a link");
  await expect(rows).toContainText("/invitation/");
  await expectPresentable(page, "people-seat");

  await visit(page, `/courses/${courseId}/settings`);
  await page.getByLabel("Assistants may give extensions").check();
  await press(page, "Save");
  await expect(page.getByText("Saved.")).toBeVisible();

  await signInAs(page, site, assistant);
  await visit(page, `/assignments/${assignment.id}`);
  await page.getByRole("link", { name: "Extensions" }).click();
  await expect(page.getByLabel("Student or section").locator("option")).toHaveText(["Choose…", "Section A"]);
  await page.getByLabel("Student or section").selectOption("section:A");
  await press(page, "Give the extension");
  await expect(rows).toHaveCount(1);
  await page.getByLabel("Find a student").fill(users[41].email);
  await press(page, "Search");
  await expect(page.getByLabel("Student or section")).toHaveValue(`student:${users[41].id}`);
  await press(page, "Give the extension");
  await expect(rows).toContainText(["Section A", "Student 42"]);
  await expectPresentable(page, "extensions-found");

  await page.getByRole("link", { name: "See who gave them" }).click();
  await expect(rows.first()).toContainText(assistant.name);
  await expectPresentable(page, "log-class");
  await page.getByRole("link", { name: "See all 55 students" }).click();
  await expect(page.getByText("Page 1 of 2")).toBeVisible();
  await expectPresentable(page, "log-entry");
});
