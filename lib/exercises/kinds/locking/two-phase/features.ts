import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { misgrantedItems, type Problem } from "./problem.ts";
import { specialsIn } from "./workings/conduct.ts";

export function features(problem: Problem, rules: Rules): Features {
  const schedule = readSchedule(problem.schedule);
  return {
    legal: misgrantedItems(schedule, rules).length === 0,
    operations: schedule.length,
    conversions: specialsIn(schedule).filter((special) => special && special !== "idle").length,
  };
}
