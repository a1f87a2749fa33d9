import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { countAdmitting } from "./solution.ts";

export const featureNames = {
  operations: { name: say("features.operations") },
  admitting: { name: say("compareProtocols.feature-admitting") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  return {
    operations: readSchedule(problem.schedule).length,
    admitting: countAdmitting(problem, rules),
  };
}
