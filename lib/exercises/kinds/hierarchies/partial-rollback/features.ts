import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { sceneOf, type Problem } from "./problem.ts";
import { clashesIn, setbacksIn } from "./solution.ts";

export function features(problem: Problem, rules: Rules): Features {
  const scene = sceneOf(problem);
  const setbacks = setbacksIn(scene, rules);
  return {
    operations: scene.schedule.length,
    grounds: new Set(clashesIn(scene, rules).map(({ contest }) => contest.ground)).size,
    sentBack: setbacks.size,
    compensation: scene.committed.some((id) => setbacks.has(id)),
  };
}
