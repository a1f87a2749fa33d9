import { expect, test } from "vitest";
import { DEFAULT_RULES } from "@/lib/engine/rules/rules.ts";
import { DIFFICULTIES } from "@/lib/exercises/kind.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { solutionOf } from "@/lib/exercises/variant.ts";
import { variantsOf } from "../support/variants.ts";

const problem = {
  parents: { f1: "db", f2: "db", p1: "f1", p2: "f2", x1: "p1", x2: "p1", x3: "p2", x4: "p2" },
  held: "isl1(db) sl1(f1) ixl2(db) ixl2(f2) xl2(p2) isl3(db) sl3(f1)",
  requests: "isl1(f2) ixl2(f1) ixl3(f2) sl3(db) u2(f2)",
  accesses: "r4(f1) w4(x2) r4(x3)",
  escalating: "w5(x1) r5(x3) r5(x1) r5(x2) r5(x4)",
  escalateAt: 2,
};
const variant = { kind: "granularity", rules: DEFAULT_RULES, problem };
const column = (name, values) =>
  Object.fromEntries(Object.entries(values).map(([row, value]) => [row, { [name]: value }]));
const modes = { db: "IX", f1: "SIX", f2: "IS", p1: "IX", p2: "IS", x1: "none", x2: "X", x3: "S", x4: "none" };
const right = {
  requests: column("outcome", ["done", "waits-1-3", "rejected", "waits-2", "rejected"]),
  locks: column("mode", modes),
  escalatesAt: "3",
  escalatesTo: "X-p1",
};

test("a problem worked on paper", () => {
  expect(solutionOf(variant)).toEqual(right);
});

test("a node left blank has no lock", () => {
  const locked = Object.fromEntries(Object.entries(modes).filter(([, mode]) => mode !== "none"));
  expect(markAnswer(variant, { ...right, locks: column("mode", locked) }).score).toBe(1);
});

test("intention locks that follow from one wrong lock cost nothing more", () => {
  const locks = column("mode", { ...modes, x3: "X", p2: "IX", f2: "IX" });
  expect(markAnswer(variant, { ...right, locks }).credits.locks).toMatchObject({
    slips: ["x3:mode"],
    followed: ["f2:mode", "p2:mode"],
  });
});

test("the lock that follows from the wrong access earns credit, and another does not", () => {
  const creditFor = (escalatesTo) =>
    markAnswer(variant, { ...right, escalatesAt: "4", escalatesTo }).credits.escalatesTo.score;
  expect(["S-p2", "X-p2", "X-p1"].map(creditFor)).toEqual([1, 0, 1]);
});

test.each([
  ["intentions-conflict", { requests: { ...right.requests, 0: { outcome: "waits-2" } } }],
  ["any-intention-will-do", { requests: { ...right.requests, 2: { outcome: "done" } } }],
  ["escalates-in-last-mode", { escalatesTo: "S-p1" }],
])("%s is recognised", (id, mistakes) => {
  expect(markAnswer(variant, { ...right, ...mistakes }).diagnoses.map((diagnosis) => diagnosis.id)).toEqual([
    id,
  ]);
});

test.each(DIFFICULTIES)("at %s every outcome comes up, and the escalation moves about", (difficulty) => {
  const solutions = variantsOf("granularity", 20, { difficulty }).map(solutionOf);
  for (const { requests } of solutions) {
    const outcomes = Object.values(requests).map(({ outcome }) => outcome.split("-")[0]);
    expect(new Set(outcomes)).toEqual(new Set(["done", "waits", "rejected"]));
  }
  expect(new Set(solutions.map(({ escalatesAt }) => escalatesAt)).size).toBeGreaterThan(2);
});
