import { nameAnomaly } from "../../../../engine/analysis/explain/anomalies.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { play, settingOf } from "../shared/scenario.ts";
import { LEVEL_NAMES } from "../shared/setting.ts";
import { say } from "./messages.ts";
import { THREATS, type Problem } from "./problem.ts";

export const featureNames = {
  model: { name: say("isolationFeatures.model") },
  level: { name: say("isolationFeatures.level"), values: LEVEL_NAMES },
  threat: {
    name: say("isolationOutcome.feature-threat"),
    values: new Map(THREATS.map((name) => [name, nameAnomaly(name)])),
  },
  sql: { name: say("isolationFeatures.sql") },
  operations: { name: say("features.operations") },
  waits: { name: say("features.waits") },
  fails: { name: say("isolationOutcome.feature-fails") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { operations } = play(problem, settingOf(problem, rules));
  return {
    model: problem.model,
    level: problem.level ?? "",
    threat: problem.threat ?? "",
    sql: problem.story !== undefined,
    operations: operations.length,
    waits: operations.some(({ waited }) => waited),
    fails: operations.some(({ outcome }) => outcome === "rejected"),
  };
}
