import { expect, test } from "vitest";
import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { generateVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";

const node = (keys, ...children) => ({ keys: keys.map(String), children });

/**
 *          A 30
 *    B 20          C 40 50
 *   D    E       F    G    H
 */
const shape = node(
  [30],
  node([20], node([10, 14]), node([20])),
  node([40, 50], node([30]), node([40, 44]), node([50])),
);
const variantUnder = (btreeDescent) => ({
  kind: "btree-locking",
  rules: resolveRules("standard", { btreeDescent }),
  problem: { capacity: 2, shape, schedule: "r1(30) i2(45) d3(20) i4(51)" },
});
const variant = variantUnder("exclusive");

/** `X-A, X-C A` is X on A, then X on C and the release of A. */
const descent = (text) =>
  Object.fromEntries(
    text.split(", ").map((row, level) => {
      const [lock, ...released] = row.split(" ");
      return [level, level === 0 ? { lock } : { lock, released }];
    }),
  );

const right = {
  descent1: descent("S-A, S-C A, S-F C"),
  descent2: descent("X-A, X-C, X-G"),
  changed2: ["A", "C", "G"],
  descent3: descent("X-A, X-B, X-E"),
  changed3: ["B", "D", "E"],
  descent4: descent("X-A, X-C, X-H A C"),
  changed4: ["H"],
};

test("a problem worked on paper, under both descents", () => {
  expect(solutionOf(variant)).toEqual(right);
  expect(solutionOf(variantUnder("shared"))).toEqual({
    ...right,
    descent2: descent("S-A, S-C, X-G"),
    descent3: descent("S-A, S-B, X-E"),
    descent4: descent("S-A, S-C, X-H A C"),
  });
});

test("a wrong turn costs once: the releases and changes that follow from it earn credit", () => {
  const { credits } = markAnswer(variant, {
    ...right,
    descent2: descent("X-A, X-B A, X-E B"),
    changed2: ["E"],
  });
  expect(credits.descent2.slips).toEqual(["1:lock"]);
  expect(credits.changed2.score).toBe(1);
});

test("a node released too early is not asked for again", () => {
  const { credits } = markAnswer(variant, { ...right, descent4: descent("X-A, X-C A, X-H C") });
  expect(credits.descent4).toMatchObject({ slips: ["1:released"], followed: ["2:released"] });
});

test("releasing only the parent of a safe node is recognised", () => {
  const { diagnoses } = markAnswer(variant, { ...right, descent4: descent("X-A, X-C, X-H C") });
  expect(diagnoses.map(({ id }) => id)).toEqual(["releases-parent-only"]);
});

test("no node of a large tree is named like a lock mode", () => {
  const keys = (first, step, count) => Array.from({ length: count }, (_, at) => first + step * at);
  const level = (nodes) => nodes.map((each) => `[${each.join(" ")}]`).join(" ");
  const inner = keys(10, 40, 5).map((first) => keys(first + 10, 10, 3));
  const tree = [[keys(50, 40, 4)], inner, keys(10, 10, 20).map((key) => [key, key + 1])]
    .map(level)
    .join(" / ");
  const schedule = `btree: ${tree}\ncapacity: 4\ni1(135)`;
  const large = generateVariant({ kind: "btree-locking", difficulty: "hard", seed: "1", schedule });
  const names = sheetOf(large)
    .parts.at(-1)
    .options.map(({ id }) => id);
  expect(names.slice(16)).toEqual(["Q", "R", "T", "U", "V", "W", "Y", "Z", "AA", "AB"]);
  expect(solutionOf(large).changed1).toEqual(["T"]);
  expect(markAnswer(large, solutionOf(large)).score).toBe(1);
});
