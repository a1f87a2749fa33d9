import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { study } from "./solution.ts";

export const featureNames = {
  operations: { name: say("features.operations") },
  rejected: { name: say("timestamps.feature-rejected") },
  ignored: { name: say("timestamps.feature-ignored") },
  delayed: { name: say("timestamps.feature-delayed") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { fates } = study(problem, rules);
  const count = (wanted: string) => fates.filter((fate) => fate === wanted).length;
  return {
    operations: fates.length,
    rejected: count("rejected"),
    ignored: count("ignored"),
    delayed: count("delayed"),
  };
}
