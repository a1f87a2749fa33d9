import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import type { Problem } from "./problem.ts";
import { study } from "./solution.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { fates } = study(problem, rules);
  const count = (wanted: string) => fates.filter((fate) => fate === wanted).length;
  return {
    operations: fates.length,
    rejected: count("rejected"),
    ignored: count("ignored"),
    delayed: count("delayed"),
  };
}
