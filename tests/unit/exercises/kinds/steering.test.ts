import { expect, test } from "vitest";
import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { parseSchedule } from "@/lib/engine/schedule/parse.ts";
import { playAsClaimed } from "@/lib/exercises/kinds/locking/shared/steering.ts";

const setting = { schedule: parseSchedule("xl1(x) xl2(x) xl2(y) sl3(y)"), rules: resolveRules() };

const fateOf = ({ fate, blockers }) => (fate === "waits" ? `waits for T${blockers}` : fate);

// The example at the head of steering.ts.
test.each([
  [[], ["granted", "waits for T1", "not-issued", "granted"]],
  [[[1, { fate: "granted" }]], ["granted", "granted", "granted", "waits for T2"]],
  [[[2, {}]], ["granted", "waits for T1", "granted", "waits for T2"]],
  [[[3, { fate: "waits", blockers: [1] }]], ["granted", "waits for T1", "not-issued", "waits for T1"]],
])("with the claims %j, the requests go %j", (claims, fates) => {
  const { requests, table } = playAsClaimed(setting, new Map(claims));
  expect(requests.map(fateOf)).toEqual(fates);
  expect(requests.map(({ op }) => op.tx)).toEqual([1, 2, 2, 3]);
  expect(table.locks.map(({ resource }) => resource)).toEqual(["x", "y"]);
});
