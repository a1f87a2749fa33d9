import { describe, expect, test } from "vitest";
import { run } from "@/lib/api/run.ts";
import { holdersAfter, nested, story } from "./support.ts";

const SIBLINGS = { parents: { 2: 1, 3: 1 } };
const OPEN = { rules: { nesting: "open" } };

describe("the thesis's figures", () => {
  // A is 1, B is 2, C is 3 and E is 4.
  const schedule = "r4(q) r3(q) c4 c2 c3 c1";
  const parents = { 2: 1, 3: 1, 4: 2 };

  test("1-1: C's read waits until E's lock has been handed up to A", () => {
    const answer = nested(schedule, { parents, rules: { nestedReads: "ancestors" } });
    expect(story(answer)).toBe("r4(q) r3(q)? c4 c2 r3(q) c3 c1");
    expect(["r4(q)", "c4", "c2", "r3(q)", "c1"].map((op) => holdersAfter(answer, op, "q"))).toEqual([
      "4S",
      "2S",
      "1S",
      "1S 3S",
      "",
    ]);
  });

  test("1-2: a shared lock is available at every level at once", () => {
    const answer = nested(schedule, { parents });
    expect(story(answer)).toBe(schedule);
    expect(holdersAfter(answer, "r3(q)", "q")).toBe("3S 4S");
  });

  test("2-1: two rollbacks leave the actions of figure 2-2", () => {
    const work = "1 2 sp2 3 sp3 4 5 sp4 6 7 rb2 8 9 sp5 10 sp6 11 12 sp7 13 14 rb7 15 16 sp8 17";
    const ops = work
      .split(" ")
      .map((step) => step.replace(/^(sp|rb)(\d)/, "$11(s$2)").replace(/^\d+/, "w1(n$&)"));
    const { items } = nested(`${ops.join(" ")} c1`);
    const standing = Object.keys(items).filter((item) => items[item].writer === 1);
    expect(standing.map((item) => Number(item.slice(1))).sort((a, b) => a - b)).toEqual([
      1, 2, 8, 9, 10, 11, 12, 15, 16, 17,
    ]);
  });

  test("7-1: A commits the work of C, F and G, though B fails with D and E", () => {
    const answer = nested("w4(d) c4 w5(e) w6(f) w7(g) a2 c5 c6 c7 c3 c1", {
      parents: { 2: 1, 3: 1, 4: 2, 5: 2, 6: 3, 7: 3 },
    });
    expect(answer).toMatchObject({
      committed: [1, 3, 6, 7],
      aborted: [2, 4, 5],
      items: { d: { writer: 0 }, e: { writer: 0 }, f: { writer: 6 }, g: { writer: 7 } },
    });
  });
});

describe("locks", () => {
  test.each([
    ["a child passes its parent's lock", "w1(x) w2(x) c2 c1", "w1(x) w2(x) c2 c1"],
    ["a sibling waits for the commit", "w2(x) r3(x) c2 c3 c1", "w2(x) r3(x)? c2 r3(x) c3 c1"],
    ["a stranger waits for the root", "w2(x) r4(x) c2 c1 c4", "w2(x) r4(x)? c2 c1 r4(x) c4"],
    [
      "a parent waits for its child, lock or no lock",
      "w1(x) w2(x) r1(x) c2 c1",
      "w1(x) w2(x) r1(x)? c2 r1(x) c1",
    ],
    ["a child is not queued behind a stranger", "w1(x) w4(x) w2(x) c2 c1", "w1(x) w4(x)? w2(x) c2 c1 w4(x)"],
    ["a parent's commit waits for its children", "w2(x) c1 c2 a3", "w2(x) c1? c2 a3 c1"],
    ["a lock can be asked for ahead of time", "xl2(x) r3(x) c2", "xl2(x) r3(x)? c2 r3(x)"],
    ["siblings can deadlock", "r2(x) r3(x) w2(x) w3(x) c2 c1", "r2(x) r3(x) w2(x)? w3(x)? T3! w2(x) c2 c1"],
  ])("%s", (_name, schedule, expected) => expect(story(nested(schedule, SIBLINGS))).toBe(expected));

  test("a parent that inherits an exclusive lock while it waits to read keeps the stronger mode", () => {
    expect(holdersAfter(nested("w2(x) r1(x) c2", SIBLINGS), "r1(x)", "x")).toBe("1X");
  });

  test("a deadlock through inherited locks shows when the parents try to commit", () => {
    const answer = nested("w1(x) w2(y) w3(y) w4(x) c3 c4 c1 c2", { parents: { 3: 1, 4: 2 } });
    expect(answer).toMatchObject({ deadlocks: [[1, 3, 2, 4]], aborted: [4], committed: [1, 2, 3] });
  });

  test("an aborted child's locks are released or inherited", () => {
    const under = (abortedLocks) =>
      story(nested("w2(x) a2 r4(x) c1", { ...SIBLINGS, rules: { abortedLocks } }));
    expect(under("released")).toBe("w2(x) a2 r4(x) c1");
    expect(under("inherited")).toBe("w2(x) a2 r4(x)? c1 r4(x)");
  });

  test("open nesting releases them at the child's commit", () => {
    expect(story(nested("w2(x) r4(x) c2 c1", { ...SIBLINGS, ...OPEN }))).toBe("w2(x) r4(x)? c2 r4(x) c1");
  });
});

describe("aborts", () => {
  test("closed, a child's write is not committed until the root is", () => {
    expect(nested("w2(x) c2", SIBLINGS).items.x.writer).toBe(0);
    expect(nested("w2(x) c2 c1", SIBLINGS).items.x.writer).toBe(2);
    expect(nested("w2(x) c2", { ...SIBLINGS, ...OPEN }).items.x.writer).toBe(2);
  });

  test("the root's abort takes committed and running children with it", () => {
    const answer = nested("w1(y) r2(y) w2(x) c2 w3(z) a1 c3", SIBLINGS);
    expect(answer).toMatchObject({ committed: [], aborted: [1, 2, 3], unrecoverable: [] });
    expect(answer.operations.at(-1).outcome).toBe("skipped");
  });

  test("a compensation adds the 1000 back, and keeps someone's later work", () => {
    const answer = nested("w2(saldo) c2 w4(saldo) c4 a1", {
      ...SIBLINGS,
      ...OPEN,
      values: { Saldo: 2000 },
      amounts: { "W2[saldo]": -1000, "w4(saldo)": 50 },
    });
    expect(answer).toMatchObject({ compensated: [2], items: { saldo: { value: 2050, writer: 4 } } });
    expect(answer.steps.at(-1).reason).toContain(
      "w2(saldo) is compensated by adding 1000, which leaves saldo = 2050.",
    );
  });

  test("compensations run newest first", () => {
    const { steps } = nested("w2(x) w3(y) w2(z) c2 c3 a1", { ...SIBLINGS, ...OPEN });
    expect(steps.at(-1).reason).toContain(
      "w2(z) is compensated. w3(y) is compensated. w2(x) is compensated.",
    );
  });

  test("a stranger who read compensated work stays committed, and the verdict says so", () => {
    const answer = nested("w2(x) c2 r4(x) c4 a1", { ...SIBLINGS, ...OPEN });
    expect(answer).toMatchObject({ committed: [2, 4], aborted: [1], serializable: false });
  });

  test("a parent's rollback cancels the children that worked since the savepoint, whole", () => {
    const answer = nested("w2(x) w3(y) c2 sp1(s) w3(z) c3 rb1(s) c1", SIBLINGS);
    expect(answer).toMatchObject({
      aborted: [3],
      items: { x: { writer: 2 }, y: { writer: 0 }, z: { writer: 0 } },
    });
  });
});

test.each([
  [{ parents: { 1: 2, 2: 1 } }, "ownAncestor"],
  [{ parents: { 1: 1 } }, "ownAncestor"],
  [{ parents: Object.fromEntries(Array.from({ length: 60 }, (_, n) => [n + 1, n + 2])) }, "nestedTooDeep"],
  [{ schedule: "xl1(x) u1(x)" }, "notInNestedModel"],
  [{ schedule: "q1(a-m)" }, "notInNestedModel"],
  [{ protocol: "monitor", schedule: "xl1(x)" }, "notInNestedModel"],
  [{ amounts: { "w2(x)": 1 } }, "amountOfNoWrite"],
  [{ amounts: { nonsense: 1 } }, "amountOfNoWrite"],
  [{ values: { y: 1 } }, "notInSchedule"],
  [{ priorities: { 1: "critical" } }, "fieldOfOtherProtocol"],
])("refusal %#", (fields, code) => {
  expect(run({ protocol: "nested", schedule: "w1(x)", ...fields })).toHaveProperty("error.code", code);
});
