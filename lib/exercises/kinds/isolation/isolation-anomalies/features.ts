import type { Rules } from "../../../../engine/rules/rules.ts";
import { listIn } from "../../../answer.ts";
import type { Features } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { solve } from "./solution.ts";

export const featureNames = {
  model: { name: say("isolationFeatures.model") },
  operations: { name: say("features.operations") },
  anomalies: { name: say("isolationAnomalies.feature-anomalies") },
  levels: { name: say("isolationAnomalies.feature-levels") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const solution = solve(problem, rules);
  return {
    model: problem.model,
    operations: readSchedule(problem.schedule).length,
    anomalies: listIn(solution, "anomalies")?.length ?? 0,
    levels: listIn(solution, "levels")?.length ?? 0,
  };
}
