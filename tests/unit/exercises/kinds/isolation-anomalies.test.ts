import { expect, test } from "vitest";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { weaknessesOf } from "@/lib/exercises/own-subject.ts";
import { generateVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { variantsOf } from "../support/variants.ts";

const [RU, RC, RR, SER] = ["read-uncommitted", "read-committed", "repeatable-read", "serializable"];

function adopted(model, schedule, ruleChanges = {}) {
  const order = { kind: "isolation-anomalies", difficulty: "medium", seed: "1", schedule, ruleChanges };
  const variant = generateVariant({ ...order, options: { model } });
  return variant.problem.focus ? { ...variant, problem: { ...variant.problem, focus: SER } } : variant;
}

const LOST = "r1(x) r2(x) w1(x) c1 w2(x) c2";
const SKEW = "r1(x) r2(y) w1(y) w2(x) c1 c2";
const PHANTOM = "q1(a-m) i2(f) c2 q1(a-m) c1";

test.each([
  ["locking", LOST, ["lost-update"], [RU, RC], "2"],
  ["postgresql", LOST, ["lost-update"], [RU, RC], "4"],
  ["innodb", LOST, ["lost-update"], [RU, RC, RR], "2"],
  ["snapshot", LOST, ["lost-update"], undefined, "5"],
  ["locking", SKEW, ["write-skew"], [RU, RC], "2"],
  ["postgresql", SKEW, ["write-skew"], [RU, RC, RR], "5"],
  ["snapshot", SKEW, ["write-skew"], undefined, "none"],
  ["locking", PHANTOM, ["phantom"], [RU, RC, RR], "1"],
  ["postgresql", PHANTOM, ["phantom"], [RU, RC], "3"],
  ["innodb", "w1(x) r2(x) c1 c2", ["dirty-read"], [RU], "1"],
  ["postgresql", "w1(x) r2(x) c1 c2", ["dirty-read"], [], "1"],
  ["locking", "w1(x) w2(x) c1 c2", ["dirty-write"], [], "1"],
  ["postgresql", "r1(x) w2(x) c2 c1", [], [RU, RC, RR, SER], "none"],
])("under %s, %s", (model, schedule, anomalies, levels, departure) => {
  expect(solutionOf(adopted(model, schedule))).toEqual({ anomalies, levels, departure });
});

test.each([
  ["textbook", LOST, { lostUpdateUpTo: "read-committed" }, [RU, RC]],
  ["textbook", LOST, { lostUpdateUpTo: "repeatable-read" }, [RU, RC, RR]],
  ["textbook", LOST, { lostUpdateUpTo: "none" }, []],
  ["innodb", LOST, { innodbSnapshotIsolation: true }, [RU, RC]],
  ["locking", PHANTOM, { phantomGuard: "none" }, [RU, RC, RR, SER]],
])("under %s, %s follows %j", (model, schedule, rules, levels) => {
  expect(solutionOf(adopted(model, schedule, rules)).levels).toEqual(levels);
});

test("levels that follow from a misnamed anomaly cost nothing more", () => {
  const { credits } = markAnswer(adopted("textbook", LOST), { anomalies: ["dirty-read"], levels: [RU] });
  expect(credits).toMatchObject({ anomalies: { score: 0 }, levels: { score: 1, followed: [RC] } });
});

test("leaving repeatable read out for a phantom is diagnosed", () => {
  const answer = { anomalies: ["phantom"], levels: [RU, RC], departure: "1" };
  const { diagnoses, credits } = markAnswer(adopted("locking", PHANTOM), answer);
  expect(diagnoses.map(({ id }) => id)).toEqual(["repeatable-read-stops-phantoms"]);
  expect(credits.levels).toMatchObject({ score: 0.2667, slips: [RR] });
});

test.each([
  ["a failure that comes of sharing a page", "r1(a) r1(b) r1(d) r2(x) w1(x) w2(y) c1 c2", "unfit-internals"],

  ["a duplicate key", "r1(x) i2(x) c2 c1", "unfit-row"],
])("of a schedule with %s only the anomalies are asked", (_name, schedule, key) => {
  const variant = adopted("postgresql", schedule);
  expect(Object.keys(solutionOf(variant))).toEqual(["anomalies"]);
  expect(weaknessesOf(variant)).toMatchObject([{ values: { reason: { key: `isolationRules.${key}` } } }]);
});

test("every anomaly and every height of the ladder is asked, on sheets of one shape", () => {
  const sample = variantsOf("isolation-anomalies", 100);
  const solutions = sample.map(solutionOf);
  expect(new Set(solutions.flatMap(({ anomalies }) => anomalies)).size).toBe(7);
  expect(new Set(solutions.map(({ levels }) => levels.length)).size).toBe(5);
  const shapes = sample.map((variant) => String(sheetOf(variant).parts.map(({ id }) => id)));
  expect(new Set(shapes).size).toBe(1);
});
