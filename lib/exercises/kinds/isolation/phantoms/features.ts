import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { play, settingOf } from "../shared/scenario.ts";
import { isEventful } from "../shared/sessions.ts";
import { LEVEL_NAMES } from "../shared/setting.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";

export const featureNames = {
  model: { name: say("isolationFeatures.model") },
  level: { name: say("isolationFeatures.level"), values: LEVEL_NAMES },
  sql: { name: say("isolationFeatures.sql") },
  operations: { name: say("features.operations") },
  phantom: { name: say("phantoms.feature-phantom") },
  eventful: { name: say("phantoms.feature-eventful") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const run = play(problem, settingOf(problem, rules));
  return {
    model: problem.model,
    level: problem.level ?? "",
    sql: problem.story !== undefined,
    operations: run.operations.length,
    phantom: run.anomalies.some(({ name }) => name === "phantom"),
    eventful: isEventful(run),
  };
}
