import { readFile } from "node:fs/promises";
import { createDemoCourse } from "@/lib/host/demo/course.ts";
import { db } from "@/lib/platform/database/client.ts";
import { addMarkedStudents } from "../support/marked-class.ts";
import { hoursFromNow, makeAssignment, makeCourse, makePerson } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

test("an instructor goes from the charts to the submissions, and to a follow-up", async ({ page, site }) => {
  test.slow();
  const instructor = await makePerson({ mayCreateCourses: true });
  const course = await createDemoCourse(instructor, "en");
  await signInAs(page, site, instructor);
  const link = (name, within = page) => within.getByRole("link", { name }).first();
  const panel = (name) => page.getByRole("region", { name });
  const title = page.getByRole("heading", { level: 1 });

  await test.step("the course, then one section and its CSV", async () => {
    await visit(page, `/courses/${course.id}`);
    await link("Statistics").click();
    await expect(panel("Mastery by student").getByRole("row")).toHaveCount(41);
    await expectPresentable(page, "statistics");
    await page.getByRole("link", { name: "B", exact: true }).click();
    await expect(panel("Mastery by student").getByRole("row")).toHaveCount(21);
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      link("CSV: Mastery by student").click(),
    ]);
    const lines = (await readFile(await file.path(), "utf8")).trim().split("\r\n");
    expect(lines.slice(1).map((line) => line.split(",")[2])).toEqual(Array(20).fill("B"));
  });

  await test.step("a bar leads to as many students as it shows, and on to one try", async () => {
    await link(/^Homework 1/, panel("Assignments")).click();
    await expect(panel("Students").getByRole("row")).toHaveCount(21);
    await link("Whole class").click();
    await expect(panel("Students").getByRole("row")).toHaveCount(41);
    await link("Total", panel("Students")).click();
    await expect(panel("Students").getByRole("columnheader", { name: "Total" })).toHaveAttribute(
      "aria-sort",
      "ascending",
    );
    await expectPresentable(page, "assignment-results");
    const bar = link(/^At the second try/, panel("Tries"));
    const students = Number(await bar.textContent());
    await bar.click();
    await expect(page.getByText(`${2 * students} submissions from ${students} student`)).toBeVisible();
    await expectPresentable(page, "submissions");
    await link("Q1, try 1").click();
    await expect(page.getByRole("link", { name: /^Try 1/ })).toHaveAttribute("aria-current", "true");
  });

  await test.step("the questions", async () => {
    await visit(page, `/assignments/${course.pastAssignmentId}/results`);
    await link("The questions").click();
    const questions = await db().question.count({ where: { assignmentId: course.pastAssignmentId } });
    await expect(panel("Item analysis").getByText("Discriminative efficiency")).toHaveCount(questions);
    await expectPresentable(page, "item-analysis");
    await panel("Were the variants fair?")
      .getByText(/^\d\. Conflict equivalence/)
      .click();
    await link(/^Yes/, panel("Were the variants fair?")).click();
    await expect(page.getByText(/First tries · .+: Yes/)).toBeVisible();
  });

  await test.step("the commonest mistake, its example and a follow-up", async () => {
    await visit(page, `/courses/${course.id}/statistics`);
    const name = (
      await panel("What to teach next").getByRole("heading", { level: 3 }).first().textContent()
    ).slice(3);
    await link("See the example").click();
    await expect(title).toHaveText(name);
    await expect(page.getByRole("status").filter({ hasText: name })).toBeVisible();
    await expect(page.getByText(/Simulated student/)).toHaveCount(0);
    await expectPresentable(page, "example");
    await page.getByRole("button", { name: "Draft a follow-up" }).click();
    await expect(title).toHaveText(`Follow-up: ${name}`);
    await link("Edit").click();
    await expect(page.getByLabel("Aim at a misconception").first().locator(":checked")).toHaveText(name);
  });

  await test.step("the follow-up goes to those who hold it, and is not offered again", async () => {
    const name = (await title.textContent()).replace("Follow-up: ", "");
    const audience = panel("Whom it is for");
    await expect(audience).toContainText("is for the whole class");
    await audience.getByRole("button", { name: "Set it for those who hold it now" }).click();
    await expect(audience).toContainText(/only for the \d+ students/);
    await expectPresentable(page, "follow-up-audience");
    const holders = Number(/only for the (\d+)/.exec(await audience.textContent())[1]);
    await link("See who they are").click();
    await expect(panel("Students").getByRole("row")).toHaveCount(holders + 1);
    await visit(page, `/courses/${course.id}/statistics`);
    const first = panel("What to teach next").getByRole("listitem").filter({ hasText: name }).first();
    await expect(first).toContainText(`${holders} still hold it`);
    await link("Open the follow-up", first).click();
    await expect(title).toHaveText(`Follow-up: ${name}`);
  });
});

test("a class that fills more than a page is paged, sorted and searched", async ({ page, site }) => {
  const teaching = await makeCourse();
  const dates = { opensAt: hoursFromNow(-48), dueAt: hoursFromNow(-1) };
  const assignment = await makeAssignment(teaching, dates);
  const students = Array.from({ length: 60 }, (_, index) => ({ marks: [[index / 200]] }));
  const people = await addMarkedStudents(teaching.course, assignment, students);
  await signInAs(page, site, teaching.instructor);
  await visit(page, `/courses/${teaching.course.id}/statistics`);
  const mastery = page.getByRole("region", { name: "Mastery by student" });
  const behind = page.getByRole("region", { name: "Who is falling behind" });

  await mastery.getByRole("link", { name: "Next" }).click();
  await expect(mastery.getByRole("rowheader").first()).toHaveText("Student 51");
  await mastery.getByRole("link", { name: "Student", exact: true }).click();
  await expect(mastery.getByRole("rowheader").first()).toHaveText("Student 60");
  await mastery.getByRole("searchbox").fill(people[6].email);
  await mastery.getByRole("searchbox").press("Enter");
  await expect(mastery.getByRole("rowheader")).toHaveText(["Student 7"]);
  await behind.getByText("54 more").click();
  await behind.getByRole("link", { name: "Next" }).click();
  await expect(behind.getByRole("listitem")).toHaveCount(10);
  await expectPresentable(page, "statistics-paged");
});
