import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { study, type Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { schedule, precedence } = study(problem, rules);
  return {
    serializable: !precedence.cycle,
    operations: schedule.length,
    edges: precedence.edges.length,
    shortestCycle: precedence.cycle?.length ?? 0,
  };
}
