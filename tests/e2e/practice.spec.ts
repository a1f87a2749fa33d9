import { kindOf } from "@/lib/exercises/kinds/index.ts";
import { readVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, makeCourse } from "../support/scene.ts";
import { enterAnswer } from "./support/answering.ts";
import { addQuestion } from "./support/editor.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const press = (scope, name) => scope.getByRole("button", { name }).first().press("Enter");

async function problemOn(page) {
  await expect(page.getByRole("button", { name: "Check my answer" })).toBeEnabled();
  const id = page.url().split("/").at(-1);
  return readVariant((await db().practiceProblem.findUniqueOrThrow({ where: { id } })).content);
}

test("a student goes from a lesson to a mistake, its diagnosis and another like it", async ({
  page,
  site,
}) => {
  await signInAs(page, site, await enrol((await makeCourse()).course));
  await visit(page, "/learn/serializability");
  await expect(page.locator("[data-stepper] [data-graph]").first()).toBeInViewport();
  await expect(page.locator(".pictures [data-edge]")).toHaveCount(0);
  await expectPresentable(page, "lesson");
  await press(page, "Show me");
  await expect(page.locator(".pictures [data-edge]")).toHaveCount(1);
  await press(page, "Try a problem on this");

  const first = await problemOn(page);
  await press(page, "Show hint 1");
  await expect(page.getByRole("button", { name: "Show hint 2" })).toBeVisible();
  await enterAnswer(
    page,
    sheetOf(first).parts,
    kindOf(first.kind).misconceptions[0].answer(first.problem, first.rules),
  );
  await page.reload();
  await problemOn(page);
  await expectPresentable(page, "practice-answering");
  await press(page, "Check my answer");
  await expect(page.getByRole("link", { name: "Read the rule" }).first()).toHaveAttribute(
    "href",
    /learn\/serializability#./,
  );
  await expectPresentable(page, "practice-diagnosed");

  await press(page, "Another like this");
  const second = await problemOn(page);
  await expect(page.getByText("Chosen to catch one mistake")).toBeVisible();
  await enterAnswer(page, sheetOf(second).parts, solutionOf(second));
  await press(page, "Check my answer");
  await expect(page.locator("#outcome")).toContainText("All right!");

  await visit(page, "/practice");
  await expect(page.getByText("2 problems done.")).toBeVisible();
  await expectPresentable(page, "practice");
});

test("guided practice checks each step on the server before it shows it", async ({ page, site }) => {
  await signInAs(page, site, await enrol((await makeCourse()).course));
  await visit(page, "/practice?difficulty=easy");
  await press(page, "Practise: Timestamp ordering");
  await expect(page.getByText("Checked at every step")).toBeVisible();
  const id = page.url().split("/").at(-1);
  const variant = readVariant((await db().practiceProblem.findUniqueOrThrow({ where: { id } })).content);
  const [table] = sheetOf(variant).parts;
  const { steps } = solutionOf(variant);

  await press(page, "Do it whole, with no guidance");
  await expect(page.locator("[data-cell]").first()).toBeFocused();
  await press(page, "Guide me step by step");
  await expect(page.locator("[data-step-card]")).toBeFocused();

  for (const [index, row] of table.rows.entries()) {
    await expect(page.locator(`[data-prompt="${index}"]`)).toBeAttached();
    const forward = page.getByRole("button", { name: "Forward" });
    while (await page.getByText("First go forward").isVisible()) await forward.press("Enter");
    const cells = index === 0 ? { fate: "not-run" } : steps[row.id];
    await enterAnswer(page, [{ ...table, rows: [row] }], { steps: { [row.id]: cells } });
    if (index === 1) {
      await expect(page.locator("[data-verdict=wrong]")).toContainText("Right answer: accepted");
      expect(await (await page.request.get(page.url())).text()).not.toMatch(/Step 2,|"Step ","2"/);
      await expectPresentable(page, "practice-guided");
    }
    await page.getByRole("button", { name: "Check", exact: true }).press("Enter");
  }
  await expect(page.locator("#outcome")).toContainText("%");
});

test("an instructor writes concept questions and answers them in a preview", async ({ page, site }) => {
  const { instructor, course } = await makeCourse();
  await signInAs(page, site, instructor);
  await visit(page, `/courses/${course.id}/assignments/new`);
  await page.getByLabel("Title", { exact: true }).fill("Concepts");
  await addQuestion(page, "concept");
  const choice = page.getByRole("group", { name: "Ask 1: Concept question" });
  await choice.getByLabel("Question", { exact: true }).fill("Which lock does a **reader** take? <b>");
  await choice.getByLabel("Option 1", { exact: true }).fill("Shared");
  await choice.getByLabel("Option 2", { exact: true }).fill("Exclusive");
  await choice.getByLabel("Option 1 is right").check();
  await addQuestion(page, "concept");
  const short = page.getByRole("group", { name: "Ask 1: Concept question" });
  await short.getByLabel("Question", { exact: true }).fill("Name the protocol.");
  await short.getByLabel("Answered by").selectOption("short");
  await short.getByLabel("Option 1", { exact: true }).fill("two-phase locking");
  await short.getByRole("button", { name: "Add another" }).click();
  await short.getByLabel("Option 2", { exact: true }).fill("2PL");
  await expectPresentable(page, "concept-editor");
  await press(page, "Save");
  await press(page, "Preview");

  await expect(page.getByText("Which lock does a reader take? <b>")).toBeVisible();
  await page.getByLabel("Shared").check();
  await press(page, "Submit answer");
  await expect(page.locator("#outcome")).toContainText("10 of 10 points");
  await page.getByRole("link", { name: "Next question" }).first().click();
  await page.getByRole("textbox").fill("dos fases");
  await expectPresentable(page, "concept-answering");
  await press(page, "Submit answer");
  await expect(page.locator("#outcome")).toContainText("0 of 10 points");

  await visit(page, page.url().replace(/questions.*/, "grading"));
  await page.getByLabel("dos fases").check();
  await expectPresentable(page, "concept-key");
  await page.getByRole("button", { name: "See what this key" }).last().click();
  await expect(page.getByRole("heading", { name: "Dry run" })).toBeVisible();
});
