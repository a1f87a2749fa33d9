import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { countOf } from "../shared/play.ts";
import { say } from "./messages.ts";
import { truthOf, victimsIn, type Problem } from "./problem.ts";

export const featureNames = {
  policy: { name: say("deadlockPrevention.feature-policy") },
  requests: { name: say("lockingFeatures.requests") },
  waits: { name: say("features.waits") },
  aborts: { name: say("deadlockPrevention.feature-aborts") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const played = truthOf(problem, rules);
  return {
    policy: problem.policy,
    requests: played.requests.length,
    waits: countOf("waits", played),
    aborts: victimsIn(played).length,
  };
}
