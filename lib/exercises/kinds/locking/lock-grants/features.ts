import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { countOf, isUpgrade } from "../shared/play.ts";
import { cycleIn, truthOf, type Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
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
