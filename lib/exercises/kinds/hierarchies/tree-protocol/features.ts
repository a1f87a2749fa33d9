import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { study, type Problem } from "./problem.ts";

export const featureNames = {
  illegal: { name: say("treeProtocol.feature-illegal") },
  routeLength: { name: say("treeProtocol.feature-routeLength") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { judged, route } = study(problem, rules);
  return { illegal: judged.filter(({ breach }) => breach).length, routeLength: route.length };
}
