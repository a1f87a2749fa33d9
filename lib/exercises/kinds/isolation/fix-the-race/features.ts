import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Features } from "../../../kind.ts";
import { LEVEL_NAMES } from "../shared/setting.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { raceOf } from "./workings/race.ts";

export const featureNames = {
  model: { name: say("isolationFeatures.model") },
  level: { name: say("isolationFeatures.level"), values: LEVEL_NAMES },
  story: { name: say("fixTheRace.storyOption") },
  cost: { name: say("fixTheRace.feature-cost") },
};

export function features(problem: Problem, rules: Rules): Features<typeof featureNames> {
  const { model, level, story = "", mend } = problem;
  return { model, level, story, cost: raceOf(problem, rules).costOf(mend) };
}
