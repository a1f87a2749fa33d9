import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import type { Problem } from "./problem.ts";
import { countAdmitting } from "./solution.ts";

export function features(problem: Problem, rules: Rules): Features {
  return {
    operations: readSchedule(problem.schedule).length,
    admitting: countAdmitting(problem, rules),
  };
}
