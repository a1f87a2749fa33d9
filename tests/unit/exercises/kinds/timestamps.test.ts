import { expect, test } from "vitest";
import { checkDraft } from "@/lib/exercises/answer.ts";
import { readAsk } from "@/lib/exercises/asks/ask.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { generateVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { stepTable, variantWith } from "../support/step-tables.ts";
import { variantsOf } from "../support/variants.ts";

const timestamps = { 1: 10, 2: 20, 3: 30 };
const problem = (schedule, rules) => variantWith("timestamps", { schedule, timestamps }, rules);
const rows = (...lines) => stepTable(["fate", "read", "write"], lines);

const SCHEDULE = "r2(x) r1(x) w3(y) w2(y) r2(z) w1(x) r1(z)";
const START = ["accepted 20 0", "accepted 20 0", "accepted 0 30"];
const BASIC = rows(...START, "rejected 0 30", "not-run 0 0", "rejected 20 0", "not-run 0 0");

test("without Thomas's rule an obsolete write is rejected, and every later operation keeps its row", () => {
  expect(solutionOf(problem(SCHEDULE))).toEqual({ steps: BASIC });
});

test("with Thomas's rule it is ignored", () => {
  expect(solutionOf(problem(SCHEDULE, { thomas: true })).steps).toEqual(
    rows(...START, "ignored 0 30", "accepted 20 0", "rejected 20 0", "not-run 20 0"),
  );
});

test("under the commit bit a delayed read, and what queued behind it, show in the later stamps", () => {
  expect(solutionOf(problem("w1(x) r2(x) w2(y) c1 r3(y) w3(x) c3", { uncommitted: "commit-bit" }))).toEqual({
    steps: rows(
      "accepted 0 10",
      "delayed 0 10",
      "delayed 0 0",
      "accepted",
      "delayed 0 20",
      "delayed 20 10",
      "delayed",
    ),
    end: { "item-x": { read: "20", write: "10" }, "item-y": { read: "0", write: "20" } },
  });
});

test.each([
  [
    "a wrong stamp that then lets a write through",
    "r2(x) r1(x) w1(x) r3(x)",
    {},
    ["accepted 20 0", "accepted 10 0", "accepted 10 10", "accepted 30 10"],
    "2:read",
  ],
  [
    "a wrong rejection that then stops the transaction",
    "r2(x) r1(x) w1(y) r3(y)",
    {},
    ["accepted 20 0", "rejected 20 0", "not-run 0 0", "accepted 30 0"],
    "2:fate",
  ],
  [
    "a missed rejection, with the stamps that it sets",
    "w2(x) r1(x) w1(y) r3(y)",
    {},
    ["accepted 0 20", "accepted 10 20", "accepted 0 10", "accepted 30 10"],
    "2:fate",
  ],
  [
    "a missed wait, after which nothing queues",
    "w1(x) r2(x) w2(y) c2 c1",
    { uncommitted: "commit-bit" },
    ["accepted 0 10", "accepted 20 10", "accepted 0 20", "accepted", "accepted"],
    "2:fate",
  ],
  [
    "a needless wait, behind which the rest queues",
    "w1(x) w2(x) w2(y) c2 c1",
    { uncommitted: "commit-bit" },
    ["accepted 0 10", "delayed 0 10", "delayed 0 0", "delayed", "accepted"],
    "2:fate",
  ],
])("%s costs once", (_, schedule, rules, lines, slip) => {
  const { steps } = markAnswer(problem(schedule, rules), { steps: rows(...lines) }).credits;
  expect(steps.slips).toEqual([slip]);
  expect(steps.followed.length).toBeGreaterThan(1);
  expect(steps.notes[0]).toMatchObject({ key: "marking.cellsFollowed" });
});

test("going back to the truth after a slip costs nothing more", () => {
  const steps = { ...BASIC, 2: { ...BASIC[2], read: "10" } };
  expect(markAnswer(problem(SCHEDULE), { steps }).credits.steps.slips).toEqual(["2:read"]);
});

test("rejecting every transaction at once and running nothing is not rewarded for being consistent", () => {
  const sample = variantsOf("timestamps", 30);
  const scores = sample.map((variant) => {
    const owners = variant.problem.schedule.match(/\d/g);
    const lines = owners.map((tx, index) => `${owners.indexOf(tx) === index ? "rejected" : "not-run"} 0 0`);
    return markAnswer(variant, { steps: rows(...lines) }).score;
  });
  expect(scores.reduce((sum, score) => sum + score) / scores.length).toBeLessThan(0.35);
});

test("using Thomas's rule when it is off is named, with the step where it bites", () => {
  const named = [{ id: "thomas-when-off", bitesAt: { operation: { kind: "write", tx: 2, item: "y" } } }];
  const ignoring = solutionOf(problem(SCHEDULE, { thomas: true }));
  const lettingThrough = { steps: { ...ignoring.steps, 4: { ...ignoring.steps[4], fate: "accepted" } } };
  expect(markAnswer(problem(SCHEDULE), lettingThrough).diagnoses).toMatchObject(named);
  expect(checkDraft(sheetOf(problem(SCHEDULE)).parts, ignoring)).not.toHaveProperty("answer");

  const older = readAsk({
    version: 2,
    kind: "timestamps",
    rules: {},
    problem: { schedule: SCHEDULE, timestamps },
  });
  expect(markAnswer(older, ignoring).diagnoses).toMatchObject(named);
});

test("the sheet is the same whatever the answer", () => {
  const parts = (given) =>
    sheetOf(variantWith("timestamps", { schedule: SCHEDULE, timestamps: given })).parts;
  expect(parts({ 1: 30, 2: 20, 3: 10 })).toEqual(parts(timestamps));
});

test("a generated problem shows the rules that are in force", () => {
  for (const variant of variantsOf("timestamps", 4, { preset: "garcia-molina" })) {
    const fates = Object.values(solutionOf(variant).steps).map(({ fate }) => fate);
    expect(fates).toEqual(expect.arrayContaining(["accepted", "rejected", "delayed"]));
  }
});

test("an instructor's schedule takes its timestamps from the course's rule", () => {
  const adopted = (timestampOrder) =>
    generateVariant({
      kind: "timestamps",
      difficulty: "easy",
      seed: "1",
      schedule: "r2(x) w1(x)",
      ruleChanges: { timestampOrder },
    }).problem.timestamps;
  expect([adopted("start"), adopted("number")]).toEqual([
    { 1: 2, 2: 1 },
    { 1: 1, 2: 2 },
  ]);
});
