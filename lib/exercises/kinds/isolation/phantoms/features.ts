import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { play, settingOf } from "../shared/scenario.ts";
import { isEventful } from "../shared/sessions.ts";
import type { Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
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
