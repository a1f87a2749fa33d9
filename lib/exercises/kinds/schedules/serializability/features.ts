import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { study, type Problem } from "./problem.ts";

export const featureNames = {
  serializable: { name: say("scheduleFeatures.serializable") },
  operations: { name: say("features.operations") },
  edges: { name: say("features.edges") },
  shortestCycle: {
    name: say("scheduleFeatures.shortestCycle"),
    values: new Map([[0, say("scheduleFeatures.noCycle")]]),
  },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { schedule, precedence } = study(problem, rules);
  return {
    serializable: !precedence.cycle,
    operations: schedule.length,
    edges: precedence.edges.length,
    shortestCycle: precedence.cycle?.length ?? 0,
  };
}
