import { expect, test } from "vitest";
import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { answerUnder } from "@/lib/exercises/kinds/hierarchies/nested-locks/misconceptions.ts";
import { sceneOf } from "@/lib/exercises/kinds/hierarchies/nested-locks/problem.ts";
import { study } from "@/lib/exercises/kinds/hierarchies/nested-locks/solution.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { solutionOf } from "@/lib/exercises/variant.ts";
import { variantsOf } from "../support/variants.ts";

const variant = (problem, changes) => ({
  kind: "nested-locks",
  problem,
  rules: resolveRules("standard", changes),
});

// T1 has the children T2 and T3; T4 and T5 are T2's. T6 is a root.
const WORKED = {
  parents: { 2: 1, 3: 1, 4: 2, 5: 2 },
  schedule: "w4(x) w3(y) c4 r5(x) a3 w6(y) c5",
  requests: "r1(x) w2(y) r6(x)",
  victim: 2,
};
const waits = (...ids) => ({ fate: "waits", blockers: ids.map(String) });
const held = (...ids) => ({ holders: ids.map(String) });
const GRANTED = { fate: "granted", blockers: [] };

test("a worked problem", () => {
  expect(solutionOf(variant(WORKED))).toEqual({
    holders: { "2x": held(2), "4y": held(), "6x": held(2) },
    requests: { 0: waits(2), 1: waits(6), 2: waits(2) },
    writes: { 0: { fate: "undone" }, 1: { fate: "undone" }, 5: { fate: "stays" } },
  });
});

test("open, the compensation keeps the later write, and a value that follows from one slip earns credit", () => {
  const account = { item: "x", initial: 2000, amounts: [-1000, 50] };
  const open = variant({ ...WORKED, schedule: "w4(x) c4 w6(x) w5(y) c5", account }, { nesting: "open" });
  const solution = solutionOf(open);
  expect(solution).toMatchObject({
    value: "2050",
    writes: { 0: { fate: "compensated" }, 2: { fate: "stays" } },
  });
  expect(markAnswer(open, { ...solution, value: "2000" }).credits.value.score).toBe(0);
  const writes = { ...solution.writes, 0: { fate: "stays" } };
  expect(markAnswer(open, { ...solution, writes, value: "1050" }).credits.value.score).toBe(1);
});

test("handing locks to the root is diagnosed, and the requests follow from it", () => {
  const { credits, diagnoses } = markAnswer(variant(WORKED), {
    holders: { "2x": held(1), "6x": held(1) },
    requests: { 0: GRANTED, 1: waits(6), 2: waits(1) },
  });
  expect(credits.holders).toMatchObject({ slips: ["2x:holders", "6x:holders"] });
  expect(credits.requests).toMatchObject({ score: 1, slips: [] });
  expect(diagnoses.map(({ id }) => id)).toEqual(["root-inherits"]);
});

test("a holder that is carried on from one row to the next costs once", () => {
  const holders = { "2x": held(2, 6), "4y": held(), "6x": held(2, 6) };
  const { credits } = markAnswer(variant(WORKED), { holders });
  expect(credits.holders).toMatchObject({ slips: ["2x:holders"], followed: ["6x:holders"] });
});

test("nothing waits in a generated schedule, and the rules that marking follows are the engine's", () => {
  for (const nesting of ["closed", "open"])
    for (const nestedReads of ["shared", "ancestors"])
      for (const abortedLocks of ["released", "inherited"])
        for (const one of variantsOf("nested-locks", 2, {
          ruleChanges: { nesting, nestedReads, abortedLocks },
        })) {
          const scene = sceneOf(one.problem, one.rules);
          const { holders, requests } = solutionOf(one);
          expect(
            study(scene).aborted.operations.every(({ outcome, waited }) => outcome === "done" && !waited),
          ).toBe(true);
          expect(answerUnder(scene, () => ({}))).toEqual({ holders, requests });
        }
});
