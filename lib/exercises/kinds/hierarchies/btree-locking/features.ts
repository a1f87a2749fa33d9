import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { read, updatesOf, type Problem } from "./problem.ts";
import { changedBy } from "./solution.ts";

export function features(problem: Problem, rules: Rules): Features {
  return {
    nodes: read(problem).levels.flat().length,
    nodesChanged: updatesOf(problem).flatMap((update) => changedBy(problem, update, rules)).length,
  };
}
