import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { study, type Problem } from "./problem.ts";

export const featureNames = {
  operations: { name: say("features.operations") },
  aborted: { name: say("timestampFeatures.aborted") },
  versions: { name: say("multiversion.feature-versions") },
  collectable: { name: say("multiversion.feature-collectable") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { operations, aborted, finalState } = study(problem, rules);
  const versions = finalState.items.flatMap((each) => each.versions);
  return {
    operations: operations.length,
    aborted: aborted.length,
    versions: versions.length,
    collectable: versions.filter(({ collectable }) => collectable).length,
  };
}
