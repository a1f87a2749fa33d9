import assert from "node:assert/strict";
import { analyze, isRefusal } from "@/lib/api/engine.ts";
import { analyzeSchedule } from "@/lib/engine/analysis/analyze.ts";
import { historyOf } from "@/lib/engine/analysis/history.ts";
import { judgeView } from "@/lib/engine/analysis/view.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { DEFAULT_RULES as RULES } from "@/lib/engine/rules/rules.ts";
import { formatSchedule } from "@/lib/engine/schedule/format.ts";
import { parseSchedule } from "@/lib/engine/schedule/parse.ts";
import { naiveEdges, naiveViewSerializable } from "../unit/engine/analysis/oracles/serializability.ts";
import { costsOf } from "./timing.ts";

const random = createRandom("bench");
const access = (tx, items, writes = 0.4) => ({
  kind: random.chance(writes) ? "write" : "read",
  tx,
  item: `x${random.integer(1, items)}`,
});
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const SHAPES = {
  /** Twenty transactions on fifty items, in any order: every pair conflicts. */
  tangled: (length) => times(length, () => access(random.integer(1, 20), 50)),
  /** The same one after another, so that no check can stop early. */
  serial: (length) =>
    times(length, (at) => {
      const tx = 1 + Math.floor((20 * at) / length);
      return (at + 1) % (length / 20) === 0 ? { kind: "commit", tx } : access(tx, 50);
    }),
};

const reread = (schedule) => parseSchedule(formatSchedule(schedule));
const show = (what, cost) => console.log(`  ${what.padEnd(58)}${cost.toFixed(2).padStart(10)} ms`);

function growth(name, shape) {
  const [small, middle, large] = [1_000, 10_000, 100_000].map((length) => reread(shape(length)));
  let edges;
  const [naive, ...costs] = costsOf([
    () => (edges = naiveEdges(middle, RULES)),
    ...[small, middle, large].map((schedule) => () => analyzeSchedule(schedule, RULES)),
  ]);
  const requests = [small, middle, large].map((schedule) => ({ schedule: formatSchedule(schedule) }));
  const answers = costsOf(requests.map((request) => () => assert(!isRefusal(analyze(request)))));
  assert.equal(analyzeSchedule(middle, RULES).precedence.edges.length, edges.length);
  for (const [index, size] of ["1,000", "10,000", "100,000"].entries()) {
    show(`${name}: every verdict, ${size} operations`, costs[index]);
    show(`${name}: from text to answer, ${size} operations`, answers[index]);
  }
  show(`${name}: edges alone from all pairs, 10,000 operations`, naive);
  return [
    { claim: `${name}: 10,000 operations against 1,000`, measured: costs[1] / costs[0], atMost: 13 },
    { claim: `${name}: 100,000 operations against 10,000`, measured: costs[2] / costs[1], atMost: 13 },
    { claim: `${name}: from text, 10,000 against 1,000`, measured: answers[1] / answers[0], atMost: 13 },
    { claim: `${name}: from text, 100,000 against 10,000`, measured: answers[2] / answers[1], atMost: 13 },
    { claim: `${name}: times faster than all pairs`, measured: naive / costs[1], atLeast: 50 },
  ];
}

/** Ten transactions that no shortcut settles: the search has to rule out every order. */
function hardForView() {
  for (;;) {
    const schedule = times(24, () => access(random.integer(1, 10), 4, 0.75));
    const history = historyOf(schedule);
    if (history.transactions.size === 10 && judgeView(history, RULES).kind === "exhausted") return schedule;
  }
}

function view() {
  const schedules = times(20, hardForView);
  const costs = costsOf(
    schedules.map((schedule) => () => judgeView(historyOf(schedule), RULES)),
    1,
  );
  const slowest = Math.max(...costs);
  const [naive] = costsOf(
    [() => assert(!naiveViewSerializable(schedules[costs.indexOf(slowest)], RULES))],
    1,
  );
  show("view serializability, 10 transactions, slowest of 20", slowest);
  show("the same by trying all orders", naive);
  return { claim: "view: times faster than all orders", measured: naive / slowest, atLeast: 1000 };
}

export const bench = () => [
  ...Object.entries(SHAPES).flatMap(([name, shape]) => growth(name, shape)),
  view(),
];
