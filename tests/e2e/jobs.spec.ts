import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, makeAssignment, makeCourse, problemsOf } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { holding } from "./support/holding.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

test("a slow regrade and a slow set of papers show their progress, and then what was asked for", async ({
  page,
  site,
}) => {
  const teaching = await makeCourse();
  const assignment = await makeAssignment(teaching);
  const student = await enrol(teaching.course);
  await startAttempt(student, assignment.id);
  const [{ id, solution }] = await problemsOf(student, assignment);
  await submitAnswer(student, id, { answer: solution });
  await db().mark.updateMany({ where: { submission: { variantId: id } }, data: { score: 0.2 } });
  const home = `/assignments/${assignment.id}`;
  await signInAs(page, site, teaching.instructor);

  await holding("User", student.id, async () => {
    await visit(page, `${home}/grading?regrade=all`);
    await expect(page.getByRole("progressbar", { name: "Marking the answers again" })).toBeVisible();
    await expectPresentable(page, "regrade-progress");
    await visit(page, `${home}/grading`);
    await page.getByRole("link", { name: "Your dry run is under way" }).click();
  });
  const apply = page.getByRole("button", { name: "Apply the regrade" });
  await expect(apply).toBeEnabled({ timeout: 30_000 });
  await holding("Assignment", assignment.id, async () => {
    await apply.click();
    await expect(page.getByRole("progressbar", { name: "Applying the regrade" })).toBeVisible();
  });
  await expect(page.getByText(/^Regraded/)).toHaveCount(1, { timeout: 30_000 });

  await holding("Assignment", assignment.id, async () => {
    await visit(page, `${home}/paper/print?set=${"a".repeat(32)}&versions=6&contents=papers`);
    await expect(page.getByRole("progressbar", { name: "Making the versions" })).toBeVisible();
  });
  await expect(page.getByRole("button", { name: "Print" })).toBeVisible({ timeout: 30_000 });
  await expect(page.getByRole("article")).toHaveCount(6);
});

test("a long list is previewed a page at a time, and a slow import shows its progress", async ({
  page,
  site,
}) => {
  const { course, instructor } = await makeCourse();
  const lines = Array.from({ length: 120 }, (_, n) => `Student ${n + 1},student${n + 1}@example.test`);
  await signInAs(page, site, instructor);
  await visit(page, `/courses/${course.id}/roster`);
  const buffer = Buffer.from(["Name,Email", ...lines].join("\n"));
  await page.locator("input[type=file]").setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer });
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page.getByText("51–100 of 120")).toBeVisible();
  await expect(page.getByRole("cell", { name: "@example.test" }).filter({ hasText: /^student/ })).toHaveCount(
    50,
  );
  await expectPresentable(page, "roster-long-preview");
  await holding("Course", course.id, async () => {
    await page.getByRole("button", { name: "Import 120 people" }).click();
    await expect(page.getByRole("progressbar", { name: "Importing the list" })).toBeVisible();
  });
  await expect(page.getByText("Imported: 120 new, 0 changed.")).toBeVisible({ timeout: 30_000 });
});
