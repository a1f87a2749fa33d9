import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import type { Problem } from "./problem.ts";
import { study } from "./solution.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { operations, aborted } = study(problem, rules).run;
  return { operations: operations.length, aborted: aborted.length };
}
