import { expect, test } from "vitest";
import { analyze } from "@/lib/api/index.ts";
import { historyOf } from "@/lib/engine/analysis/history.ts";
import { judgeView } from "@/lib/engine/analysis/view.ts";
import { DEFAULT_RULES } from "@/lib/engine/rules/rules.ts";
import { parseSchedule } from "@/lib/engine/schedule/parse.ts";

const each = (count, write) => Array.from({ length: count }, (_, index) => write(index + 1)).join(" ");
const pair = (from, to, item, first, second) => ({ from, to, item, first, second });

test("witnesses point at the operations behind each verdict", () => {
  expect(analyze({ schedule: "r1(x) w2(x) w2(y) r1(y) c1 c2" }).witnesses).toMatchObject({
    cycle: [pair(1, 2, "x", 0, 1), pair(2, 1, "y", 2, 3)],
    view: { kind: "cycle", cycle: [{ kind: "initialRead" }, { kind: "readsFrom" }] },
    recoverable: { ...pair(2, 1, "y", 2, 3), commit: 4 },
    rigorous: pair(1, 2, "x", 0, 1),
    lockable: { holds: false, kind: "cycle" },
    anomalies: [
      { name: "dirty-read", operations: [2, 3] },
      { name: "read-skew", operations: [0, 1, 2, 3] },
    ],
  });
  expect(analyze({ schedule: "w1(x) r2(x) r1(y)" }).witnesses.lockable.placement).toBe(
    "xl1(x) w1(x) sl1(y) u1(x) sl2(x) r2(x) u2(x) r1(y) u1(y)",
  );
});

test.each([
  ["ul1(x) ul2(x)", {}, false],
  ["sl1(x) ul2(x) r2(x)", {}, true],
  ["ul1(x) sl2(x)", {}, true],
  ["ul1(x) sl2(x)", { sharedAfterUpdate: false }, false],
  ["ul1(x) sl2(x) xl1(x)", {}, false],
  ["ixl1(x) ixl2(x) isl3(x)", {}, true],
  ["ixl1(x) ixl2(x) sl1(x)", {}, false],
])("%s under %j is legal: %s", (schedule, rules, legal) => {
  expect(analyze({ schedule, rules }).locks.legal).toBe(legal);
});

test.each([
  "w1(x) w1(y) r3(y) w3(z) r2(z) r2(x) w3(x)",
  "w1(x) w2(x) r1(x) w2(x)",
  "w1(x) r2(x) w1(x) r3(x) a1",
  "r1(x) w2(x) r1(x)",
  "w1(x) r2(x) w2(y) r4(y) w3(z) r1(z)",
  "r2(x) r2(y) w1(y) c1 r3(x) r3(y) c3 w2(x) c2",
  "q1(a-m) i2(c) q1(a-m) r1(x) r2(y) w1(y) w2(x)",
  "xl1(x) sl1(x) r1(x) xl2(x) u1(x) sl1(y) w2(y)",
  "a1",
])("every reason for %s can be said in both languages", (schedule) => {
  for (const locale of ["en", "es"]) {
    for (const rules of [{}, { lockPlacement: "just-in-time", downgrade: "never", anomalyReading: "broad" }])
      expect(JSON.stringify(analyze({ schedule, rules }, { locale }).reasons)).not.toMatch(
        /undefined|""|\{\w/,
      );
  }
});

test("serial orders and cascades say when they are cut", () => {
  const readers = (count) => analyze({ schedule: each(count, (tx) => `r${tx}(x)`) });
  expect([5, 6].map(readers).map((a) => [a.serialOrders.length, a.serialOrdersCut])).toEqual([
    [120, false],
    [120, true],
  ]);
  const aborts = (count) => analyze({ schedule: each(count, (tx) => `w${tx}(x) r99(x) a${tx}`) }).witnesses;
  expect([20, 21].map(aborts).map((w) => [w.cascades.length, w.cascadesCut])).toEqual([
    [20, false],
    [20, true],
  ]);
});

test("the view search answers null past its budget", () => {
  const history = historyOf(parseSchedule("r1(x) w2(x) w1(x) w3(x)"));
  expect(judgeView(history, DEFAULT_RULES, undefined, 3)).toEqual({ holds: null, budget: 3 });
  expect(judgeView(history, DEFAULT_RULES)).toEqual({ holds: true, order: [1, 2, 3] });
});

test.each([
  ["tooLong", " ".repeat(100_001)],
  ["tooManyOperations", "r1(x) ".repeat(1001)],
  ["tooManyEdges", each(202, (tx) => `w${tx}(x)`)],
  ["tooManyRangeItems", each(150, (n) => `r1(x${n}) q1(a-z)`)],
  ["badName", `r1(${"x".repeat(65)})`],
])("over HTTP, %s is refused", (code, schedule) => {
  expect(analyze({ schedule }, { limits: "http" }).error.code).toBe(code);
});

test("a cycle through thousands of transactions overflows no stack", () => {
  const schedule = `${each(12_000, (tx) => `w${tx}(x${tx}) r${tx + 1}(x${tx})`)} w12001(y) r1(y)`;
  expect(analyze({ schedule }).witnesses.cycle).toHaveLength(12_001);
});
