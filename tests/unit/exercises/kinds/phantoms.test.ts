import { expect, test } from "vitest";
import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { generateVariant, solutionOf } from "@/lib/exercises/variant.ts";

const PROBED = [..."afjmqt"];

/** The rows are b d | h k | p s, by leaves. T1 reads e to k twice, and T2 inserts f. */
function variant(model, level, rules = {}) {
  const problem = {
    schedule: "q1(e-k) i2(f) c2 q1(e-k) c1",
    model,
    level,
    rows: [..."bdhkps"].map((key, index) => ({ key, value: 20 + 10 * index })),
    stores: { 1: 33 },
    probes: `${PROBED.map((key) => `i2(${key})`).join(" ")} d2(h) d2(p)`,
  };
  return {
    version: 1,
    kind: "phantoms",
    difficulty: "medium",
    preset: "standard",
    rules: resolveRules("standard", rules),
    problem,
  };
}

test.each([
  ["locking", "read-committed", {}, "", "never", "fhk"],
  ["locking", "repeatable-read", {}, "h", "never", "fhk"],
  ["locking", "serializable", { phantomGuard: "range" }, "fjh", "1", "hk"],
  ["locking", "serializable", { phantomGuard: "index-leaf" }, "afjmh", "1", "hk"],
  ["locking", "serializable", { phantomGuard: "relation" }, "afjmqthp", "1", "hk"],
  ["locking", "serializable", { phantomGuard: "none" }, "h", "never", "fhk"],
  ["innodb", "repeatable-read", {}, "", "never", "hk"],
  ["innodb", "serializable", {}, "fjmhp", "1", "hk"],
  ["postgresql", "read-committed", {}, "", "never", "fhk"],
  ["postgresql", "serializable", {}, "", "never", "hk"],
])(
  "under %s at %s with %j, the changes to [%s] wait",
  (model, level, rules, waiting, insertWaits, second) => {
    const { probes, sessions, found, phantom } = solutionOf(variant(model, level, rules));
    expect(probes.map((id) => [...PROBED, "h", "p"][id]).join("")).toBe(waiting);
    expect(sessions[2]).toEqual({ waits: insertWaits, fails: "never" });
    expect(found).toEqual({ 0: { rows: ["h", "k"] }, 3: { rows: [...second] } });
    expect(phantom).toBe(second === "hk" ? "no" : "yes");
  },
);

test("the rows in the range and the gaps that hold part of it must be locked, but not the gap past its last row", () => {
  // In the order of the index: the gap between d and h, h, the gap between h and k, k.
  expect(solutionOf(variant("locking", "serializable")).pieces).toEqual(["4", "5", "6", "7"]);
});

test("taking repeatable read for serializable is diagnosed, and the verdict that follows is not charged again", () => {
  const answer = solutionOf(variant("locking", "serializable"));
  const { diagnoses, credits } = markAnswer(variant("locking", "repeatable-read"), answer);
  expect(diagnoses.map(({ id }) => id)).toEqual(["repeatable-read-stops-phantoms"]);
  expect(credits.phantom).toMatchObject({ score: 1, followed: ["no"] });
});

test("a read that finds nothing can be answered, by its own option or by leaving it blank", () => {
  const made = variant("locking", "read-committed");
  const empty = { ...made, problem: { ...made.problem, schedule: "q1(e-g) i2(f) c2 q1(e-g) c1" } };
  for (const first of [["(nothing)"], []]) {
    expect(markAnswer(empty, { found: { 0: { rows: first }, 3: { rows: ["f"] } } }).credits.found.score).toBe(
      1,
    );
  }
});

test("every guard leaves room for a question", () => {
  for (const phantomGuard of ["range", "index-leaf", "relation", "none"]) {
    for (const difficulty of ["easy", "medium", "hard"]) {
      const options = { model: "locking", level: "serializable" };
      const made = generateVariant({
        kind: "phantoms",
        difficulty,
        seed: "1",
        options,
        ruleChanges: { phantomGuard },
      });
      if (phantomGuard !== "none") expect(solutionOf(made).phantom).toBe("no");
    }
  }
});
