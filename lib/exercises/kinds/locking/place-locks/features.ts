import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { isLockable, study, type Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { schedule, locking, verdict } = study(problem, rules);
  return {
    protocol: problem.protocol,
    lockable: verdict.holds,
    needsEarlyLock: verdict.holds && !isLockable(schedule, { ...locking, lockPlacement: "just-in-time" }),
  };
}
