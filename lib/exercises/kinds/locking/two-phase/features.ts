import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import { misgrantedItems, type Problem } from "./problem.ts";
import { specialsIn } from "./workings/conduct.ts";

export const featureNames = {
  legal: { name: say("twoPhase.feature-legal") },
  operations: { name: say("features.operations") },
  conversions: { name: say("twoPhase.feature-conversions") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const schedule = readSchedule(problem.schedule);
  return {
    legal: misgrantedItems(schedule, rules).length === 0,
    operations: schedule.length,
    conversions: specialsIn(schedule).filter((special) => special && special !== "idle").length,
  };
}
