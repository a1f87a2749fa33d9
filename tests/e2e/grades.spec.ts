import { readFileSync } from "node:fs";
import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { db } from "@/lib/platform/database/client.ts";
import {
  enrol,
  hoursFromNow,
  makeAssignment,
  makeStartedWork,
  problemsOf,
  question,
} from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** As a faulty marker would have left it. */
async function submitMisMarked(student, { id }, answer, score) {
  await submitAnswer(student, id, { answer });
  await db().mark.updateMany({ where: { submission: { variantId: id } }, data: { score } });
}

test("an appeal leads to a regrade, a reply, an override, a drop and an export, all logged", async ({
  page,
  site,
}) => {
  const scene = await makeStartedWork({ tries: 1, questions: [question(), question()] });
  const { instructor, course, assignment, student, problems } = scene;
  await makeAssignment(scene, { title: "Warm-up", opensAt: hoursFromNow(-9), dueAt: hoursFromNow(-8) });
  const lucky = await enrol(course, "student", { name: "=Student 2" });
  await startAttempt(lucky, assignment.id);
  const [theirs] = await problemsOf(lucky, assignment);
  await submitMisMarked(student, problems[0], problems[0].solution, 0.2);
  await submitMisMarked(lucky, theirs, { graph: theirs.solution.graph }, 0.8);
  const grades = `/courses/${course.id}/grades`;
  page.on("dialog", (dialog) => dialog.accept());

  await signInAs(page, site, student);
  await visit(page, `/assignments/${assignment.id}/questions/1`);
  await page.getByText("I think this is marked wrong").click();
  await page.getByLabel("What do you think is wrong?").fill("My answer is the <b>same</b> as the solution.");
  await expectPresentable(page, "appeal");
  await press(page, "Send to my instructor");
  await expect(page.getByText("Waiting for a reply")).toBeVisible();

  await signInAs(page, site, instructor);
  await visit(page, `/assignments/${assignment.id}/grading`);
  await press(page, "See who would move");
  await expect(page.getByRole("row", { name: "Test student" })).toContainText("+8");
  await expect(page.getByRole("row", { name: "Student 2" })).toContainText("-3");
  await expectPresentable(page, "regrade");
  await page.getByRole("link", { name: "See it without lowering" }).click();
  await expect(page.getByText("One answer stays as it is")).toBeVisible();
  await press(page, "Apply the regrade");
  await expect(page.getByRole("listitem").filter({ hasText: "never lowering" })).toContainText(
    "Test student: 2 → 10",
  );

  await page.getByRole("link", { name: "Appeals" }).click();
  await expect(page.getByText("Open an appeal")).toBeVisible();
  await expect(page.getByRole("article")).toContainText("<b>same</b>");
  await expectPresentable(page, "appeals");
  await page.getByRole("link", { name: "Test student: Homework, question 1" }).click();
  await page.getByLabel("Reply").fill("You are right. It is regraded.");
  await expectPresentable(page, "student-work");
  await press(page, "Send the reply");
  await expect(page.getByText("Answered", { exact: true })).toBeVisible();

  await visit(page, `/assignments/${assignment.id}/students/${student.id}?question=2`);
  await page.getByText("Set the score yourself").click();
  await page.getByLabel("Points, out of 10").fill("7.5");
  await page.getByLabel("Comment").fill("Answered on paper");
  await press(page, "Save the score");
  await expect(page.getByText("The score is saved.")).toBeVisible();
  await visit(page, grades);
  await expect(page.getByRole("row", { name: "Test student" })).toContainText("17.5/30 58%Missed*17.5");
  await expectPresentable(page, "gradebook");

  await visit(page, `/assignments/${assignment.id}/grading`);
  await press(page, "Drop question 2");
  await expect(page.getByRole("button", { name: "Restore question 2" })).toBeVisible();
  await visit(page, grades);
  await page.getByLabel("Format").selectOption("canvas");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  expect(
    readFileSync(await file.path(), "utf8")
      .split("\r\n")
      .slice(1, 4),
  ).toEqual([
    "Points Possible,,,,,10,10",
    `'=Student 2,,,${lucky.email},,,8`,
    `Test student,,,${student.email},,,10`,
  ]);
  await visit(page, `${grades}/log`);
  await expect(page.getByText(/^(Appealed|Regraded|Replied|Set question|Dropped)/)).toHaveCount(5);
  await expectPresentable(page, "audit-log");

  await signInAs(page, site, student);
  await visit(page, grades);
  await expect(page.getByRole("row", { name: "Homework" })).toContainText("10 of 10");
  await expect(page.getByRole("article")).toContainText("You are right.");
  await expect(page.getByText("Student 2")).toHaveCount(0);
  await expectPresentable(page, "own-grades");
});
