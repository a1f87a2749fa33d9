import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { read, updatesOf, type Problem } from "./problem.ts";
import { changedBy } from "./solution.ts";

export const featureNames = {
  nodes: { name: say("btreeLocking.feature-nodes") },
  nodesChanged: { name: say("btreeLocking.feature-nodesChanged") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  return {
    nodes: read(problem).levels.flat().length,
    nodesChanged: updatesOf(problem).flatMap((update) => changedBy(problem, update, rules)).length,
  };
}
