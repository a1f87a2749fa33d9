import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { sceneOf, type Problem } from "./problem.ts";
import { study } from "./solution.ts";

export const featureNames = {
  operations: { name: say("features.operations") },
  writes: { name: say("nestedLocks.feature-writes") },
  waits: { name: say("features.waits") },
  rootAborts: { name: say("nestedLocks.feature-rootAborts") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const scene = sceneOf(problem, rules);
  return {
    operations: scene.schedule.length,
    writes: scene.writes.length,
    waits: study(scene).requests.filter(({ event }) => event === "waits").length,
    rootAborts: scene.family.parentOf(scene.victim) === undefined,
  };
}
