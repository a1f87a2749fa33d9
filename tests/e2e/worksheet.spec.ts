import { db } from "@/lib/platform/database/client.ts";
import { hoursFromNow, makeStartedWork, question } from "../support/scene.ts";
import { enterAnswer, fillTable } from "./support/answering.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
const own = (kind, schedule) => question(kind, { settings: { schedule } });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const cell = (page, id) => page.locator(`[data-cell="${id}"]`);

async function start(page, site, questions, fields = {}) {
  const work = await makeStartedWork({ questions, ...fields });
  await signInAs(page, site, work.student);
  const open = (position) => visit(page, `/assignments/${work.assignment.id}/questions/${position}`);
  await open(1);
  // The solution to a schedule that a whole class shares waits for the due time.
  async function openSolution() {
    await expect(page.locator("#outcome")).toBeFocused();
    await db().assignment.update({ where: { id: work.assignment.id }, data: { dueAt: hoursFromNow(-0.5) } });
    await open(1);
  }
  return { ...work, open, openSolution };
}

const savedDraft = ({ id }) =>
  expect.poll(async () => (await db().draft.findFirst({ where: { variantId: id } }))?.answer);

/** A drop-down takes one tap to open and one to choose, and a tick takes one. */
const tapsWithDropDowns = (table) =>
  Object.values(table)
    .flatMap(Object.values)
    .reduce((sum, held) => sum + (typeof held === "string" ? 2 : held.length), 0);

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a step table takes at most half the taps of drop-downs", async ({ page, site }) => {
    const { problems, open } = await start(page, site, [
      ...["timestamps", "multiversion", "lock-grants", "validation"].map((kind) => question(kind)),
      ...["wait-die", "wound-wait", "detect"].map((policy) =>
        question("deadlock-prevention", { settings: { options: { policy } } }),
      ),
    ]);
    for (const [index, problem] of problems.entries()) {
      await open(index + 1);
      const [steps] = problem.parts;
      const right = problem.solution[steps.id];
      const taps = await fillTable(page.locator("[data-part]").first(), right, steps, (key) => key.tap());
      const said = JSON.stringify(problem.variant.problem);
      expect.soft(taps, said).toBeLessThanOrEqual(tapsWithDropDowns(right) / 2);
      const held = await page
        .locator("[data-part]")
        .first()
        .locator("[data-cell]")
        .evaluateAll((cells) => cells.map(({ dataset }) => [dataset.cell, JSON.parse(dataset.holds)]));
      for (const [[row, column], holds] of held.map(([id, holds]) => [id.split(":"), holds]))
        expect([holds ?? []].flat().sort(), said).toEqual([right[row][column]].flat().sort());
    }
  });

  test("one tap says against whom and on what, and another takes it back", async ({ page, site }) => {
    const { problems } = await start(page, site, [
      own("validation", "r1(x) r1(y) r2(z) r3(z) w2(x) w3(y) v2 c2 v3 c3 w1(z) v1 c1"),
    ]);
    const pair = (lead, tick) => page.locator(`[data-beside="${lead}"] [value="${tick}"]`);
    await cell(page, "1:against").tap();
    await pair(2, "x").tap();
    await pair(3, "y").tap();
    await expect(pair(2, "y")).toHaveAttribute("aria-pressed", "false");
    await expectPresentable(page, "worksheet-pairs");
    await pair(2, "x").tap();
    await savedDraft(problems[0]).toEqual({
      validations: { 1: { against: ["3"], items: ["y"], verdict: "fails" } },
    });
  });

  test("the stamps stay in view, under a header of one row", async ({ page, site }) => {
    await start(page, site, [question("timestamps", { difficulty: "hard" })]);
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(64);
    await page.locator("[data-cell]").last().tap();
    await expect(page.locator("[data-pinned]")).toContainText(/Stamps: T1\s=\s\d+/);
    await expect(page.locator("[data-pinned]")).toBeInViewport();
    await expect(page.locator("[data-keypad]")).toBeInViewport({ ratio: 1 });
    await button(page, "Show the whole problem and its rules").tap();
    await expect(page.locator("[data-pinned]")).toContainText("Rules for this question");
  });

  test("a hard B+ tree fits, with the keys for its leaves", async ({ page, site }) => {
    await start(page, site, [question("btree-locking", { difficulty: "hard" })]);
    await cell(page, "3:lock").first().tap();
    const overhangs = await page
      .locator("[data-crowded]")
      .evaluateAll((trees) => trees.map(({ parentElement: box }) => box.scrollWidth - box.clientWidth));
    expect(Math.max(...overhangs)).toBe(0);
    await expectPresentable(page, "worksheet-tree");
  });

  test("a wider tree opens on its root", async ({ page, site }) => {
    const leaves = [..."defghjkmnpqz"].map((name) => `leaf_${name}`);
    await start(page, site, [own("tree-protocol", `tree: b > ${leaves.join(", ")}\nwanted: leaf_d, leaf_z`)]);
    const { x, width } = await page.locator("figure li > div").first().boundingBox();
    expect([x > 0, x + width < PHONE.viewport.width]).toEqual([true, true]);
  });

  test("a schedule is tapped in, at the caret", async ({ page, site }) => {
    await start(page, site, [own("lock-trace", "r1(x) w2(x) c1 c2")]);
    const field = page.getByRole("textbox");
    const pad = page.getByRole("group", { name: "Operations, by transaction" });
    async function tapIn(...operations) {
      for (const text of operations) await pad.locator(`[value="${text}"]`).tap();
    }
    await tapIn("r1(x)", "w1(x)");
    await button(pad, "Erase last").tap();
    await button(pad, "T2").tap();
    await tapIn("c2");
    await expect(field).toHaveValue("r1(x) c2");
    await field.press("End");
    for (let moves = 0; moves < 5; moves++) await field.press("ArrowLeft");
    await tapIn("xl2(x)", "w2(x)");
    await expect(field).toHaveValue("r1(x) xl2(x) w2(x) c2");
    await expectPresentable(page, "worksheet-pad");
  });
});

test("a table is typed, scratch work is kept out of the answer, and the solution opens at the slip", async ({
  page,
  site,
}) => {
  const {
    problems: [problem],
    openSolution,
  } = await start(page, site, [own("timestamps", "TS(T1)=10 TS(T2)=20 r1(x) r2(x) w1(x) w2(x)")], {
    tries: 1,
  });
  const schedule = page.locator("[data-on-schedule]");
  for (const [tool, ...steps] of [
    ["Strike", "w1(x)"],
    ["Pair", "r2(x)", "w1(x) struck out"],
  ]) {
    await button(schedule, tool).click();
    for (const step of steps) await schedule.locator("[data-step]", { hasText: step }).click();
  }
  await cell(page, "1:fate").click();
  await page.keyboard.type("a10a10r");
  await page.keyboard.press("ArrowUp");
  await expect(cell(page, "3:fate")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("a20");
  const steps = { ...problem.solution.steps };
  for (const row of [2, 3, 4]) steps[row] = { ...steps[row], read: "10" };
  await savedDraft(problem).toEqual({ steps });

  await page.reload();
  await expect(cell(page, "4:write")).toHaveText("20");
  await expect(schedule.locator(".struck")).toHaveCount(1);
  await expect(schedule.locator("svg path")).toHaveCount(1);
  await expectPresentable(page, "worksheet-scratch");

  await button(page, "Submit answer").click();
  await openSolution();
  const stepper = page.locator("[data-stepper]");
  await expect(stepper.locator("[aria-current=step]")).toHaveText("r2(x)a");
  await expect(stepper.getByRole("status")).toContainText(/Answered: 10✗Right answer: 20/);
  await expect(stepper.locator("td.bg-lit")).toHaveText("20");
  await expectPresentable(page, "worksheet-replay");

  const lastStep = page.getByRole("listitem").filter({ hasText: "Step 4," });
  await expect(lastStep).toBeHidden();
  await page.emulateMedia({ media: "print" });
  await expect(lastStep).toBeVisible();
});

test("removing and clearing keep the focus, and a missing edge is pointed out", async ({ page, site }) => {
  const {
    problems: [{ parts }],
    openSolution,
  } = await start(page, site, [own("serializability", "w1(x) r2(x) w2(y) r3(y)")], { tries: 1 });
  await enterAnswer(page, parts, { graph: ["1>2", "3>1"], verdict: "yes", order: ["1", "2"] });
  await button(page, "Remove the edge from T3 to T1").press("Enter");
  await expect(button(page, "Remove the edge from T1 to T2")).toBeFocused();
  await button(page, "Clear").press("Enter");
  await expect(page.locator('[data-part="order"] button').first()).toBeFocused();

  await button(page, "Submit answer").click();
  await button(page, "Submit anyway").click();
  await openSolution();
  await expect(page.locator('[data-part="graph"] li', { hasText: "missing" })).toHaveText("T2 → T3missing");
  await expect(page.locator("[data-stepper]").getByRole("status")).toContainText("Right answer: T2 → T3");
  await expectPresentable(page, "worksheet-missing-edge");
});

test("the subject stays in view down several asks, and each has its own replay", async ({ page, site }) => {
  const further = [
    { kind: "recoverability" },
    { kind: "deadlock-prevention", options: { policy: "wait-die" } },
  ];
  const settings = { schedule: "r1(x) w2(x) r3(y) w1(y) r3(x) c2 c3 c1", further };
  const {
    problems: [{ parts, solution }],
    openSolution,
  } = await start(page, site, [question("serializability", { settings })], { tries: 1 });
  await enterAnswer(page, parts, { ...solution, graph: solution.graph.slice(1) });
  await expect(page.locator("[data-part]").last()).toBeInViewport();
  await expect(page.locator("[data-part]").last()).toContainText(/[\d.]+ points?/);
  await expect(page.locator(".sheet-subject")).toBeInViewport({ ratio: 1 });
  await expectPresentable(page, "worksheet-asks");

  await button(page, "Submit answer").click();
  await openSolution();
  const steppers = page.locator("[data-stepper]");
  await expect(steppers).toHaveCount(3);
  await expect(steppers.filter({ hasText: "The first mistake is here." })).toHaveCount(1);
  await expect(steppers.first()).toContainText("no edge");
  await expectPresentable(page, "worksheet-asks-solved");
});
