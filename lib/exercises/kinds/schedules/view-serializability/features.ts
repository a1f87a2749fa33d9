import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import { findCycle } from "../../../../engine/graph.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { study, type Problem } from "./problem.ts";
import { forcedGraph } from "./workings/sights.ts";

export const featureNames = {
  serializable: { name: say("scheduleFeatures.serializable") },
  conflictSerializable: { name: say("viewSerializability.feature-conflictSerializable") },
  shortestCycle: {
    name: say("scheduleFeatures.shortestCycle"),
    values: new Map([[0, say("scheduleFeatures.noCycle")]]),
  },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { history, transactions, sights, verdict } = study(problem, rules);
  return {
    serializable: verdict.holds === true,
    conflictSerializable: !precedenceOf(history, rules).cycle,
    shortestCycle: findCycle(forcedGraph(transactions, sights))?.length ?? 0,
  };
}
