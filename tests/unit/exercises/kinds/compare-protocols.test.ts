import { expect, test } from "vitest";
import { CONTENDER_NAMES } from "@/lib/exercises/kinds/timestamps/compare-protocols/workings/contenders.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { solutionOf } from "@/lib/exercises/variant.ts";
import { variantWith } from "../support/step-tables.ts";

const problem = (schedule, rules) =>
  variantWith("compare-protocols", { schedule, protocols: CONTENDER_NAMES }, rules);
const stops = (variant) =>
  Object.values(solutionOf(variant).protocols)
    .map(({ first }) => (first === "admits" ? "-" : first))
    .join(" ");

// Rigorous, basic; timestamp, Thomas, strict; multiversion; validation.
test.each([
  ["locking admits what timestamps do not", "r1(y) w2(x) c2 r1(x) c1", "- - 4 4 4 - 5"],
  ["timestamps admit what locking does not", "r1(x) w2(x) c2 w1(y) c1", "2 2 - - - - 5"],
  ["basic locking lets go early", "w1(x) r2(x) c2 c1", "2 - - - 2 - -"],
  ["Thomas's rule forgives a blind write", "r1(x) w2(x) c2 w1(x) c1", "2 2 4 - 4 - 5"],
  ["nobody forgives a lost update", "r1(x) r2(x) w1(x) w2(x) c1 c2", "3 3 3 3 3 3 6"],
])("%s", (_, schedule, expected) => {
  expect(stops(problem(schedule))).toBe(expected);
});

test("a course's own switches do not leak into the protocols compared", () => {
  const rules = {
    thomas: true,
    uncommitted: "commit-bit",
    release: "early",
    deadlock: "wound-wait",
    validation: "kill",
  };
  expect(stops(problem("r1(x) w2(x) c2 w1(x) c1", rules))).toBe("2 2 4 - 4 - 5");
});

test("admitting a schedule everywhere because it is serializable is named", () => {
  const protocols = Object.fromEntries(CONTENDER_NAMES.map((name) => [name, { first: "admits" }]));
  const { diagnoses } = markAnswer(problem("r1(y) w2(x) c2 r1(x) c1"), { protocols });
  expect(diagnoses.map(({ id }) => id)).toEqual(["serializable-means-admitted"]);
});
