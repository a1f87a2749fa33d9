import { expect, test } from "vitest";
import { run } from "@/lib/api/run.ts";
import { readTypedField } from "@/lib/api/typed-fields.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { mergeAtRandom } from "./support.ts";

const chain = (length) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`n${index + 1}`, `n${index}`]));
const star = (size) =>
  Object.fromEntries(Array.from({ length: size }, (_, index) => [`n${index + 1}`, "n0"]));

test.each([
  [{}, "missingField", "parents"],
  [{ parents: ["a"] }, "wrongType", "parents"],
  [{ parents: { "b c": "a" } }, "wrongType", "must be a name"],
  [{ parents: { b: null } }, "wrongType", "parents.b"],
  [{ parents: { b: "b" } }, "treeHasCycle", "b → b"],
  [{ parents: { x: "b", b: "c", c: "d", d: "b" } }, "treeHasCycle", "b → c → d → b"],
  [{ parents: { ...chain(300), n0: "n300" } }, "treeHasCycle", "… → n0"],
  [{ parents: { b: "a", B: "c" } }, "twoParents", "a and c"],
  [{ parents: { c: "a" } }, "itemNotInTree", "uses b"],
  [{ parents: chain(100) }, "treeTooDeep", "100 levels"],
  [{ parents: star(5000) }, "treeTooLarge", "5,000"],
  [{ parents: { b: "a" }, schedule: "q1(a-b)" }, "rangeReadOnTree", "q1(a-b)"],
  [{ parents: { b: "a" }, protocol: "granularity", escalateAt: 1 }, "tooSmall", "escalateAt"],
  [{ protocol: "btree" }, "lockOnBTree", "xl1(b)"],
  [{ protocol: "btree", capacity: 1 }, "tooSmall", "capacity"],
  [{ protocol: "btree", schedule: "r1(1)", items: Object.keys(star(5000)) }, "tooManyKeys", "5,000"],
])("bad request %#: is refused with its cause", (fields, code, cause) => {
  const { error } = run({ protocol: "tree", schedule: "xl1(b)", ...fields });
  expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
});

test("typed parents may repeat a pair, but not give a child two parents", () => {
  expect(readTypedField("parents", ["b=a", "c=a", "b=a"], "--parents")).toEqual({ b: "a", c: "a" });
  expect(() => readTypedField("parents", ["b=a", "b=c"], "--parents")).toThrow("twoParents");
});

test("names in parents are read like those in the schedule", () => {
  const answer = run({
    protocol: "tree",
    schedule: "xl1(1) xl1(b) xl1(constructor) c1",
    parents: { " B": 1, constructor: "b" },
  });
  expect(answer.committed).toEqual([1]);
});

test("a B+ tree grows from the items in the order given", () => {
  const leaves = (items) =>
    run({ protocol: "btree", schedule: "b1", capacity: 2, items }).state.tree.children.map(({ keys }) =>
      keys.join(),
    );
  expect(leaves(["8", "9", "10", "11"])).toEqual(["8,9", "10,11"]);
  expect(leaves(["11", "10", "9", "8"])).toEqual(["8,9", "10", "11"]);
});

test("an operation that is woken tells only what is new", () => {
  const { steps } = run({
    protocol: "granularity",
    schedule: "r1(f) w2(p) c1",
    parents: { f: "db", p: "f" },
  });
  expect([steps[1].reason, steps[3].reason]).toEqual([
    "T2 is granted an IX lock on db. T2 needs an IX lock on f, but T1 holds a shared lock on f. So T2 waits for T1.",
    "w2(p) was waiting and is tried again. T2 is granted an IX lock on f and an exclusive lock on p.",
  ]);
});

const parents = { 2: 1, 3: 1, 4: 2, 5: 2 };

test.each([
  [{ protocol: "tree", parents }, ["r", "w"]],
  [{ protocol: "tree", parents }, ["xl", "xl", "xl", "u", "w", "sl"]],
  [{ protocol: "granularity", parents, escalateAt: 2 }, ["r", "w"]],
  [{ protocol: "granularity", parents }, ["ixl", "isl", "xl", "sl", "u", "r", "ul"]],
  [{ protocol: "btree", capacity: 2 }, ["r", "w", "i", "i", "d", "d"]],
])("every step has words in both languages, and a state: %j", (fields, verbs) => {
  const random = createRandom("words");
  for (let count = 0; count < 15; count++) {
    const programs = [1, 2, 3].map((tx) => [
      ...[0, 1, 2].map(() => `${random.pick(verbs)}${tx}(${random.integer(1, 5)})`),
      `c${tx}`,
    ]);
    const schedule = mergeAtRandom(random, programs);
    const { steps } = run({ ...fields, schedule }, { locale: random.pick(["en", "es"]) });
    const mute = steps.filter(
      ({ reason, state }) => !state || !/\.$/.test(reason) || /undefined|\{/.test(reason),
    );
    expect(mute, schedule).toEqual([]);
  }
});
