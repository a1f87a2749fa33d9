import type { Rules } from "../../../../engine/rules/rules.ts";
import { listIn } from "../../../answer.ts";
import type { Features } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import type { Problem } from "./problem.ts";
import { solve } from "./solution.ts";

export function features(problem: Problem, rules: Rules): Features {
  const solution = solve(problem, rules);
  return {
    model: problem.model,
    operations: readSchedule(problem.schedule).length,
    anomalies: listIn(solution, "anomalies")?.length ?? 0,
    levels: listIn(solution, "levels")?.length ?? 0,
  };
}
