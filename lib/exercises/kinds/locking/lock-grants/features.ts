import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { countOf, isUpgrade } from "../shared/play.ts";
import { say } from "./messages.ts";
import { cycleIn, truthOf, type Problem } from "./problem.ts";

export const featureNames = {
  deadlock: { name: say("lockGrants.feature-deadlock") },
  requests: { name: say("lockingFeatures.requests") },
  waits: { name: say("features.waits") },
  upgrades: { name: say("lockGrants.feature-upgrades") },
  edges: { name: say("features.edges") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const played = truthOf(problem, rules);
  const { requests, table } = played;
  return {
    deadlock: cycleIn(played) !== undefined,
    requests: requests.length,
    waits: countOf("waits", played),
    upgrades: requests.filter((request) => isUpgrade(request, requests)).length,
    edges: table.waitsFor.length,
  };
}
