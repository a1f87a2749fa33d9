import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { study, type Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { operations, aborted, finalState } = study(problem, rules);
  const versions = finalState.items.flatMap((each) => each.versions);
  return {
    operations: operations.length,
    aborted: aborted.length,
    versions: versions.length,
    collectable: versions.filter(({ collectable }) => collectable).length,
  };
}
