import { idsOf, yesOrNo } from "../../../parts/options.ts";
import { isConflict, study, type Problem } from "./problem.ts";

export function solve(problem: Problem) {
  const { pairs } = study(problem);
  const swapped = pairs.filter((pair) => pair.swapped);
  return {
    conflicts: idsOf(pairs.filter(isConflict)),
    swapped: idsOf(swapped),
    verdict: yesOrNo(!swapped.some(isConflict)),
  };
}
