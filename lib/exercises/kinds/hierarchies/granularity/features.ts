import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { read, type Problem } from "./problem.ts";
import { Judge } from "./workings/judge.ts";

export const featureNames = {
  waits: { name: say("features.waits") },
  needsSix: { name: say("granularity.feature-needsSix") },
  accessesBeforeEscalation: { name: say("granularity.feature-accessesBeforeEscalation") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { hierarchy, accesses, held, requests, escalating } = read(problem);
  const judge = new Judge(hierarchy, rules);
  return {
    waits: requests.filter((request) => judge.request(held, request).blockers).length,
    needsSix: [...judge.locksFor(accesses).modes.values()].includes("SIX"),
    accessesBeforeEscalation: judge.escalation(escalating, problem.escalateAt).at,
  };
}
