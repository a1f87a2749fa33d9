import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import { findCycle } from "../../../../engine/graph.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { study, type Problem } from "./problem.ts";
import { forcedGraph } from "./workings/sights.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { history, transactions, sights, verdict } = study(problem, rules);
  return {
    serializable: verdict.holds === true,
    conflictSerializable: !precedenceOf(history, rules).cycle,
    shortestCycle: findCycle(forcedGraph(transactions, sights))?.length ?? 0,
  };
}
