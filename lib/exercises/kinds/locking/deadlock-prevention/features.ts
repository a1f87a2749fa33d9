import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { countOf } from "../shared/play.ts";
import { truthOf, victimsIn, type Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
  const played = truthOf(problem, rules);
  return {
    policy: problem.policy,
    requests: played.requests.length,
    waits: countOf("waits", played),
    aborts: victimsIn(played).length,
  };
}
