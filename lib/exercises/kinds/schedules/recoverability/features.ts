import type { Features } from "../../../kind.ts";
import { study, type Problem } from "./problem.ts";

export function features(problem: Problem): Features {
  const { schedule, narrowest, fallen } = study(problem);
  return { class: narrowest, operations: schedule.length, fallen: fallen.length };
}
