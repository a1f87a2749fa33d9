import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { play, settingOf } from "../shared/scenario.ts";
import type { Problem } from "./problem.ts";

export function features(problem: Problem, rules: Rules): Features {
  const { operations } = play(problem, settingOf(problem, rules));
  return {
    model: problem.model,
    level: problem.level ?? "",
    threat: problem.threat,
    sql: problem.story !== undefined,
    operations: operations.length,
    waits: operations.some(({ waited }) => waited),
    fails: operations.some(({ outcome }) => outcome === "rejected"),
  };
}
