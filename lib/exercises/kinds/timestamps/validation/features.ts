import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { study } from "./solution.ts";

export const featureNames = {
  operations: { name: say("features.operations") },
  aborted: { name: say("timestampFeatures.aborted") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { operations, aborted } = study(problem, rules).run;
  return { operations: operations.length, aborted: aborted.length };
}
