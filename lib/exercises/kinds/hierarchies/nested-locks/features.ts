import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { sceneOf, type Problem } from "./problem.ts";
import { study } from "./solution.ts";

export function features(problem: Problem, rules: Rules): Features {
  const scene = sceneOf(problem, rules);
  return {
    operations: scene.schedule.length,
    writes: scene.writes.length,
    waits: study(scene).requests.filter(({ event }) => event === "waits").length,
    rootAborts: scene.family.parentOf(scene.victim) === undefined,
  };
}
