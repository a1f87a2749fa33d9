import { addMarkedStudents } from "../support/marked-class.ts";
import { makeAssignment, makeCourse, question } from "../support/scene.ts";
import { overrideScore } from "@/lib/coursework/grades/overrides.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("an instructor weighs the course and excuses a student, who sees how their total is made", async ({
  page,
  site,
}) => {
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const set = (title, points, fields) =>
    makeAssignment(teaching, { title, questions: [question("serializability", { points })], ...fields });
  const [student] = await addMarkedStudents(course, await set("Sheet 1", 40), [
    { marks: [[0.75]] },
    { marks: [[0.5]] },
  ]);
  for (const [{ id }, points] of [
    [await set("Sheet 2", 50), 10],
    [await set("Sheet 3", 30), 27],
    [await set("Midterm", 20, { mode: "exam" }), 12],
  ])
    await overrideScore(
      instructor,
      { assignmentId: id, studentId: student.id, position: 1 },
      { points, comment: "On paper" },
    );
  const grades = `/courses/${course.id}/grades`;

  await signInAs(page, site, instructor);
  await visit(page, `${grades}/weights`);
  await press(page, "Use weighted groups");
  await page.getByLabel("Drop the lowest").first().fill("1");
  await press(page, "Add a group");
  await page.getByLabel("Name of group 3").fill("Exams");
  await press(page, "Save");
  await expect(page.getByText("Two groups have the same name.")).toBeVisible();
  await page.getByLabel("Sheet 3").selectOption({ index: 2 });
  await expectPresentable(page, "weights");
  await press(page, "Remove group 3");
  await press(page, "Save");
  await expect(page.getByText("Saved.")).toBeVisible();

  await page.getByRole("link", { name: "Gradebook" }).click();
  await expect(page.getByRole("row", { name: "Student 1" })).toContainText("69%");
  await page.getByRole("link", { name: "Total so far" }).click();
  await expect(page.locator("tbody th")).toHaveText(["Student 2", "Student 1"]);
  await expectPresentable(page, "gradebook-weighted");

  await page.getByRole("link", { name: "Student 1" }).click();
  await expect(page.getByText("40% × 81.43% + 60% × 60% = 68.57%")).toBeVisible();
  await page.getByLabel("Assignment").selectOption({ label: "Sheet 1" });
  await page.getByLabel("Reason").fill("Joined the course late");
  await press(page, "Excuse");
  await expect(page.getByRole("button", { name: "Count it again" })).toBeVisible();
  await expectPresentable(page, "student-total");

  await signInAs(page, site, student);
  await visit(page, grades);
  await expect(page.getByRole("row", { name: "Sheet 1" })).toContainText("Joined the course lateExcused");
  await expect(page.getByRole("row", { name: "Sheet 2" })).toContainText("Dropped");
  await expect(page.getByText("40% × 90% + 60% × 60% = 72%")).toBeVisible();
  await expectPresentable(page, "own-total");
});
