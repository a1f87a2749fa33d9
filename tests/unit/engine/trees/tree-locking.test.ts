import { expect, test } from "vitest";
import { createRandom } from "@/lib/engine/random.ts";
import { treeLocking } from "@/lib/engine/trees/tree-locking.ts";
import {
  brokenRule,
  heldIn,
  hierarchyOf,
  mergeAtRandom,
  randomParents,
  randomRules,
  ranSerializably,
  RUNS,
  runText,
} from "./support.ts";

const protocol = treeLocking(hierarchyOf({ b: "a", c: "a", d: "b", e: "b", g: "d", z: "y" }));

test.each([
  ["xl1(b) xl1(d) u1(b) xl1(g) w1(g) u1(d) c1 u1(g)", undefined],
  ["xl1(b) u1(c) xl1(d)", undefined],
  ["sl1(b)", "exclusive-only"],
  ["xl1(b) xl1(g)", "parent-held"],
  ["xl1(b) xl1(a)", "parent-held"],
  ["xl1(b) xl1(d) u1(b) xl1(e)", "parent-held"],
  ["xl1(b) u1(b) xl1(c)", "parent-held"],
  ["xl1(b) xl1(d) u1(d) xl1(d)", "no-second-lock"],
  ["xl1(b) xl1(b)", "no-second-lock"],
  ["xl1(b) r1(d)", "lock-before-use"],
  ["w1(d) w1(z)", "parent-held"],
])("%s breaks %s", (text, rule) => {
  expect(brokenRule(runText(text, protocol))).toBe(rule);
});

test("an early release lets an abort cascade, and holding to the end forbids it", () => {
  const text = "xl1(b) w1(b) u1(b) xl2(b) r2(b) a1 c2";
  expect(runText(text, protocol).aborted).toEqual([1, 2]);
  expect(brokenRule(runText(text, protocol, { treeUnlock: "end" }))).toBe("hold-to-end");
});

test("without lock operations, it starts at the lowest common ancestor and keeps only what it still needs", () => {
  const held = (rules) =>
    runText("w1(g) r1(e) r1(g)", protocol, rules).steps.map(({ state }) => heldIn(state, 1));
  expect(held({})).toEqual(["X(b) X(g)", "X(g)", ""]);
  expect(held({ treeUnlock: "end" }).at(-1)).toBe("X(b) X(d) X(e) X(g)");
});

test("a restarted transaction may lock the same items again", () => {
  const run = runText("xl1(b) xl2(a) xl2(b) c1 c2", protocol, { deadlock: "wait-die", restart: true });
  expect([run.restarted, run.committed]).toEqual([[2], [1, 2]]);
});

function legalProgram(random, parents, tx) {
  const first = random.pick(["n0", ...Object.keys(parents)]);
  const held = new Set([first]);
  const seen = new Set([first]);
  const program = [`xl${tx}(${first})`];
  while (held.size > 0) {
    const open = Object.keys(parents).filter((node) => held.has(parents[node]) && !seen.has(node));
    const locks = open.length > 0 && random.chance(0.6);
    const node = random.pick(locks ? open : [...held]);
    program.push(...(locks ? [`xl${tx}(${node})`] : [`w${tx}(${node})`, `u${tx}(${node})`]));
    held[locks ? "add" : "delete"](node);
    seen.add(node);
  }
  return program;
}

const bareProgram = (random, parents, tx) =>
  Array.from({ length: 3 }, () => `${random.pick(["r", "w"])}${tx}(${random.pick(Object.keys(parents))})`);

test.each([
  ["with their own locks", legalProgram, ["grant"]],
  ["without lock operations", bareProgram, ["grant", "treeUnlock"]],
])("legal runs %s are serializable and free of deadlock", (_, programOf, switches) => {
  const random = createRandom("tree");
  let waits = 0;
  for (let count = 0; count < RUNS; count++) {
    const parents = randomParents(random, random.integer(3, 7));
    const text = mergeAtRandom(
      random,
      [1, 2, 3, 4].map((tx) => [...programOf(random, parents, tx), `c${tx}`]),
    );
    const run = runText(text, treeLocking(hierarchyOf(parents)), randomRules(random, switches));
    expect([run.deadlocks, run.committed, ranSerializably(run)], text).toEqual([[], [1, 2, 3, 4], true]);
    waits += Number(run.operations.some(({ waited }) => waited));
  }
  expect(waits).toBeGreaterThan(RUNS / 2);
});

test("without the parent rule, the same check finds a run that is not serializable", () => {
  const lawless = treeLocking(hierarchyOf({ b: "a", c: "a" }), { mayReach: () => true });
  const text = "xl1(b) w1(b) u1(b) xl2(b) w2(b) xl2(c) w2(c) c2 xl1(c) w1(c) c1";
  expect(ranSerializably(runText(text, lawless))).toBe(false);
});
