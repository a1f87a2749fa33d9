import { makePerson, makeStartedWork, question } from "../support/scene.ts";
import { enterAnswer } from "./support/answering.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

test("the playground steps one script through two databases, and points at a fault", async ({
  page,
  site,
}) => {
  await signInAs(page, site, await makePerson());
  await visit(page, "/playground");
  await page
    .getByLabel("Schedule")
    .fill("CREATE TABLE t (id INT PRIMARY KEY);\nT1: SELECT * FROM t LIMIT 1;");
  await page.getByRole("button", { name: "Run" }).press("Enter");
  await expect(page).toHaveURL(/playground\/sql/);
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/line 2, column 21.*LIMIT/i);

  await page.getByRole("link", { name: /update is lost/ }).click();
  const steppers = page.locator("[data-stepper]");
  await expect(steppers).toHaveCount(2);
  for (const [side, ending] of ["Aborted: T2", "Committed: T1 and T2"].entries()) {
    await steppers.nth(side).getByRole("slider").press("End");
    await expect(steppers.nth(side)).toContainText(new RegExp(ending.replace(/T(\d)/g, "T.?")));
  }
  await expectPresentable(page, "sql-playground");
});

test("a mend that fails is shown the order that defeats it, with a script", async ({ page, site }) => {
  const questions = [
    question("fix-the-race", { difficulty: "easy", settings: { options: { story: "stock" } } }),
  ];
  const { student, assignment, problems } = await makeStartedWork({ questions, tries: 1 });
  const [{ parts, solution }] = problems;
  await signInAs(page, site, student);
  await visit(page, `/assignments/${assignment.id}/questions/1`);
  const unchanged = Object.fromEntries(Object.keys(solution.mend).map((step) => [step, { way: "same" }]));
  await enterAnswer(page, parts, { break: solution.break, mend: { ...unchanged, 1: { way: "update" } } });
  await expectPresentable(page, "race-answering");
  await page.getByRole("button", { name: "Submit answer" }).press("Enter");

  await expect(page.locator("#outcome")).toContainText("5.5 of 10 points");
  const shown = page
    .locator("section", { has: page.getByRole("heading", { name: "An order that defeats your mend" }) })
    .last();
  await shown.getByRole("slider").press("End");
  await expect(shown.getByRole("status").first()).toContainText("is not true");
  await expect(shown).toContainText("FOR UPDATE; --");
  await expectPresentable(page, "race-refuted");
});

for (const kind of ["isolation-outcome", "isolation-anomalies", "phantoms"]) {
  test(`${kind} in SQL is answered for full marks`, async ({ page, site }) => {
    const questions = [question(kind, { settings: { options: { form: "script" } } })];
    const { student, assignment, problems } = await makeStartedWork({ questions });
    const [{ parts, solution, variant }] = problems;
    await signInAs(page, site, student);
    await visit(page, `/assignments/${assignment.id}/questions/1`);
    await enterAnswer(page, parts, solution);
    await expectPresentable(page, `${kind}-sql`);
    await page.getByRole("button", { name: "Submit answer" }).press("Enter");
    await expect(page.locator("#outcome"), variant.problem.script).toContainText("10 of 10 points");
  });
}
