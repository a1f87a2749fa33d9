import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { isLockable, study, type Problem } from "./problem.ts";

export const featureNames = {
  protocol: { name: say("placeLocks.feature-protocol") },
  lockable: { name: say("placeLocks.feature-lockable") },
  needsEarlyLock: { name: say("placeLocks.feature-needsEarlyLock") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { schedule, locking, verdict } = study(problem, rules);
  return {
    protocol: problem.protocol,
    lockable: verdict.holds,
    needsEarlyLock: verdict.holds && !isLockable(schedule, { ...locking, lockPlacement: "just-in-time" }),
  };
}
