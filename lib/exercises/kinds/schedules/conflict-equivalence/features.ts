import type { Features } from "../../../kind.ts";
import type { Problem } from "./problem.ts";
import { solve } from "./solution.ts";

export function features(problem: Problem): Features {
  const { conflicts, swapped, verdict } = solve(problem);
  return { equivalent: verdict === "yes", conflicts: conflicts.length, swapped: swapped.length };
}
