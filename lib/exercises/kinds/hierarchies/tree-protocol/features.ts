import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { study, type Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { judged, route } = study(problem, rules);
  return { illegal: judged.filter(({ breach }) => breach).length, routeLength: route.length };
}
