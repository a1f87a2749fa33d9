import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { sceneOf, type Problem } from "./problem.ts";
import { clashesIn, setbacksIn } from "./solution.ts";

export const featureNames = {
  operations: { name: say("features.operations") },
  grounds: { name: say("partialRollback.feature-grounds") },
  sentBack: { name: say("partialRollback.feature-sentBack") },
  compensation: { name: say("partialRollback.feature-compensation") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const scene = sceneOf(problem);
  const setbacks = setbacksIn(scene, rules);
  return {
    operations: scene.schedule.length,
    grounds: new Set(clashesIn(scene, rules).map(({ contest }) => contest.ground)).size,
    sentBack: setbacks.size,
    compensation: scene.committed.some((id) => setbacks.has(id)),
  };
}
