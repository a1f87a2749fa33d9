import { expect, test } from "vitest";
import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { variantsOf } from "../support/variants.ts";

const on = (schedule, preset = "standard") => ({
  kind: "serializability",
  rules: resolveRules(preset),
  problem: { schedule },
});

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) =>
        permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
      );

/** Reads the stored text by itself and compares every pair of operations. */
function naiveEdges({ problem, rules }) {
  const ops = problem.schedule.split(" ").map((text) => ({ verb: text[0], tx: text[1], item: text[3] }));
  const kept = ops.filter(
    ({ tx, item }) => item && (rules.abortedInGraph || !problem.schedule.includes(`a${tx}`)),
  );
  const edges = kept.flatMap((one, at) =>
    kept
      .slice(at + 1)
      .filter(
        (other) => other.tx !== one.tx && other.item === one.item && `${one.verb}${other.verb}` !== "rr",
      )
      .map((other) => `${one.tx}>${other.tx}`),
  );
  return [...new Set(edges)];
}

test.each(["easy", "medium", "hard"])(
  "at %s, exactly the valid orders and cycles get full marks",
  (difficulty) => {
    for (const variant of ["standard", "elmasri"].flatMap((preset) =>
      variantsOf("serializability", 5, { difficulty, preset }),
    )) {
      const graph = naiveEdges(variant);
      const nodes = sheetOf(variant).parts[0].nodes.map(({ id }) => id);
      const isRight = (answer) => markAnswer(variant, { graph, ...answer }).score === 1;
      for (const order of permutations(nodes)) {
        const valid = graph.every(([from, , to]) => order.indexOf(from) < order.indexOf(to));
        expect(isRight({ verdict: "yes", order })).toBe(valid);
        for (const cycle of nodes.slice(1).map((_, index) => order.slice(0, index + 2))) {
          const closes = cycle.every((from, index) =>
            graph.includes(`${from}>${cycle[(index + 1) % cycle.length]}`),
          );
          expect(isRight({ verdict: "no", cycle })).toBe(closes);
        }
      }
    }
  },
);

test.each([
  ["easy", 300],
  ["medium", 1000],
  ["hard", 100],
])("at %s the verdict is yes in 40 to 60 in 100 of variants", (difficulty, count) => {
  const yes = variantsOf("serializability", count, { difficulty }).filter(
    (variant) => solutionOf(variant).verdict === "yes",
  );
  expect(yes.length / count).toBeGreaterThanOrEqual(0.4);
  expect(yes.length / count).toBeLessThanOrEqual(0.6);
});

test("at medium, at least 990 of 1,000 schedules are distinct", () => {
  expect(
    new Set(variantsOf("serializability", 1000).map(({ problem }) => problem.schedule)).size,
  ).toBeGreaterThanOrEqual(990);
});

test("the parts are the same whatever the verdict", () => {
  expect(
    new Set(variantsOf("serializability", 50).map((variant) => JSON.stringify(sheetOf(variant).parts))).size,
  ).toBe(1);
});

test("a missed edge costs once: the verdict and order that follow from it keep their marks", () => {
  const { score, credits } = markAnswer(on("w1(x) r2(x) w2(y) r3(y) w3(z) r1(z)"), {
    graph: ["1>2", "2>3"],
    verdict: "yes",
    order: ["1", "2", "3"],
  });
  expect(credits.graph).toMatchObject({ score: 0.6667, slips: ["3>1"] });
  expect(credits.order).toMatchObject({ score: 1, notes: [{ key: "marking.followsFromGraph" }] });
  expect(score).toBe(0.8333);
});

test("a right verdict and cycle keep their marks under a wrong graph", () => {
  expect(
    markAnswer(on("r1(x) w2(x) w1(x) r3(y)"), { graph: [], verdict: "no", cycle: ["2", "1"] }).score,
  ).toBe(0.5);
});

test("an order left over from an abandoned verdict is not marked", () => {
  const answer = { graph: ["1>2", "2>1"], verdict: "no", cycle: ["1", "2"], order: ["1", "2"] };
  expect(markAnswer(on("r1(x) w2(x) w1(x)"), answer).score).toBe(1);
});
