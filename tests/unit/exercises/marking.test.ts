import { describe, expect, test } from "vitest";
import { exposedBy } from "@/lib/exercises/diagnosis.ts";
import { trustAfter } from "@/lib/exercises/follow-through.ts";
import { KINDS, kindOf } from "@/lib/exercises/kinds/index.ts";
import { markAnswer, scoreAnswer } from "@/lib/exercises/marking.ts";
import { sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { stepTable, variantWith } from "./support/step-tables.ts";
import { variantsOf } from "./support/variants.ts";

function holding(id, variant) {
  const wrong = kindOf(variant.kind).misconceptions.find((one) => one.id === id);
  return { ...solutionOf(variant), ...wrong.answer(variant.problem, variant.rules) };
}

const verdictsOn = (variant, answer) =>
  markAnswer(variant, answer).diagnoses.map(({ id, possibly }) => (possibly ? `possibly ${id}` : id));

describe("a student who checks reads against the read stamp", () => {
  const RULE = "read-checked-against-read-stamp";
  const stamped = (schedule) => variantWith("timestamps", { schedule, timestamps: { 1: 10, 2: 20, 3: 30 } });
  const once = stamped("r3(x) r1(x) w1(y) r1(z) w2(z) r2(y) r3(y) w3(z)");
  const twice = stamped("r3(x) r1(x) w1(y) r3(y) r2(y) w2(z) r3(z) w3(z)");
  const withCell = ({ steps }, row, cell) => ({ steps: { ...steps, [row]: { ...steps[row], ...cell } } });

  test("loses what the rule is worth, though the rest follows, and more for applying it again", () => {
    const { score, credits } = markAnswer(once, holding(RULE, once));
    expect([score, credits.steps.slips]).toEqual([0.78, ["2:fate"]]);
    expect(credits.steps.followed.length).toBeGreaterThan(2);
    expect(markAnswer(twice, holding(RULE, twice))).toMatchObject({
      score: 0.75,
      credits: { steps: { slips: ["2:fate", "5:fate"] } },
    });
  });

  test("loses far more than for a routine slip, and no more than for any other mistake at that step", () => {
    const right = solutionOf(once);
    expect(scoreAnswer(once, withCell(right, 8, { write: "20" }))).toBeGreaterThan(0.9);
    const scores = ["rejected", "not-run", undefined].map((fate) =>
      scoreAnswer(once, withCell(right, 2, { fate })),
    );
    expect(scores).toEqual([0.78, 0.78, 0.78]);
  });

  test("is told so possibly after one slip, and firmly after two, even with another slip besides", () => {
    expect(verdictsOn(once, holding(RULE, once))).toEqual([`possibly ${RULE}`]);
    expect(verdictsOn(twice, holding(RULE, twice))).toEqual([RULE]);
    expect(verdictsOn(twice, withCell(holding(RULE, twice), 8, { write: "10" }))).toEqual([RULE]);
  });

  test("is told so without finishing the table", () => {
    const steps = stepTable(["fate", "read", "write"], ["accepted 30 0", "rejected 30 0", "not-run 0 0"]);
    expect(verdictsOn(once, { steps })).toEqual([`possibly ${RULE}`]);
  });
});

describe("follow-through", () => {
  test.each([
    [2, [1, 1, 0.75, 0.5, 0.25, 0, 0]],
    [1, [1, 0.5, 0, 0, 0, 0, 0]],
    [0, [0, 0, 0, 0, 0, 0, 0]],
  ])("with %d things found fades evenly", (found, trusts) => {
    expect([1, 2, 3, 4, 5, 6, 7].map((slips) => trustAfter(slips, found))).toEqual(trusts);
  });

  test("from a graph loses a quarter with each further wrong edge, and missing edges are slips like extra ones", () => {
    const variant = variantWith("serializability", { schedule: "w1(x) w2(x) w2(y) w3(y) w3(z) w4(z)" });
    const extra = ["2>1", "4>1", "4>2", "4>3", "3>1", "3>2"];
    const marked = (graph) => markAnswer(variant, { graph, verdict: "no", cycle: ["1", "2"] }).credits;
    const cycles = extra.map((_, last) => marked(["1>2", "2>3", "3>4", ...extra.slice(0, last + 1)]).cycle);
    expect(cycles.map(({ score }) => score)).toEqual([1, 1, 0.75, 0.5, 0.25, 0]);
    expect(cycles[2].notes.at(-1)).toMatchObject({ key: "marking.partlyFollowed", values: { share: 0.75 } });
    expect(marked(["1>2", "2>1", "2>3"]).graph.slips.toSorted()).toEqual(["2>1", "3>4"]);
  });
});

test("missing a part's only edge costs half of it, but only beside other right work", () => {
  const variant = variantWith("serializability", { schedule: "w1(x) r2(x) r3(y)" });
  const graphScore = (answer) => markAnswer(variant, answer).credits.graph.score;
  const rest = { verdict: "yes", order: ["1", "2", "3"] };
  expect(graphScore({ graph: [], ...rest })).toBe(0.5);
  expect(graphScore({ graph: ["2>1"], ...rest })).toBe(0);
  expect(graphScore({ graph: [] })).toBe(0);
});

test("a graph that is only roughly backwards is not firmly called so", () => {
  const variant = variantWith("serializability", { schedule: "w1(x) w2(x) w3(x) w3(y) w4(y)" });
  expect(verdictsOn(variant, { graph: ["2>1", "3>1", "3>2", "4>3"] })).toEqual(["edges-backwards"]);
  expect(verdictsOn(variant, { graph: ["2>1", "3>1", "3>2"] })).toEqual(["edges-backwards"]);
  expect(verdictsOn(variant, { graph: ["2>1", "3>1"] })).toContain("possibly edges-backwards");
});

test("two wrong rules in one answer are both named", () => {
  const variant = variantWith("serializability", { schedule: "r1(x) r2(x) r3(x) w4(y) w1(y) w3(z) r4(z)" });
  const graph = ["1>2", "1>3", "2>3", "3>4"];
  expect(verdictsOn(variant, { graph })).toEqual(["reads-conflict", "possibly writes-do-not-conflict"]);
});

test("a database's problem answered by the other's rules is put down to that, and to nothing that it contradicts", () => {
  for (const [model, id] of [
    ["innodb", "innodb-taken-for-postgresql"],
    ["postgresql", "postgresql-taken-for-innodb"],
  ]) {
    const kind = kindOf("isolation-anomalies");
    const other = model === "innodb" ? "postgresql" : "innodb";
    const mixed = variantsOf(kind.id, 8, { options: { model } })
      .map((variant) => [variant, solutionOf({ ...variant, problem: { ...variant.problem, model: other } })])
      .filter(([variant, answer]) => scoreAnswer(variant, answer) < 1);
    expect(mixed.length).toBeGreaterThan(0);
    for (const [variant, answer] of mixed) {
      const named = markAnswer(variant, answer).diagnoses.map((one) => one.id);
      expect(named).toContain(id);
      for (const rule of named) expect(holding(rule, variant)).toEqual(answer);
    }
  }
});

describe.each(KINDS)("$id", (kind) => {
  const variants = () => variantsOf(kind.id, 2);
  const exposed = (variant, parts) => exposedBy(kind, variant.problem, variant.rules, parts);
  const partScores = (variant, answer) =>
    Object.values(markAnswer(variant, answer).credits).map(({ score }) => score);

  test("gives a part the same score under any weights", () => {
    for (const variant of variants()) {
      const parts = Object.fromEntries(sheetOf(variant).parts.map(({ id }, index) => [id, 1 + 20 * index]));
      for (const answer of exposed(variant).map((id) => holding(id, variant)))
        expect(partScores({ ...variant, parts }, answer)).toEqual(partScores(variant, answer));
    }
  });

  test("marks and diagnoses any one part asked alone", () => {
    for (const whole of variants()) {
      for (const { id } of sheetOf(whole).parts.filter(({ when }) => !when)) {
        const variant = { ...whole, parts: { [id]: 1 } };
        expect(scoreAnswer(variant, { [id]: solutionOf(whole)[id] })).toBe(1);
        for (const rule of exposed(variant, sheetOf(variant).parts)) {
          const { score, diagnoses } = markAnswer(variant, { [id]: holding(rule, whole)[id] });
          expect(score, `${rule} in ${id}`).toBeLessThanOrEqual(0.8);
          expect(diagnoses, `${rule} in ${id}`).toContainEqual(expect.objectContaining({ id: rule }));
        }
      }
    }
  });
});
