import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import { CLASSES, study, type Problem } from "./problem.ts";

export const featureNames = {
  class: {
    name: say("recoverability.feature-class"),
    values: new Map(CLASSES.map((name) => [name, say(`analysis.${name}`)])),
  },
  operations: { name: say("features.operations") },
  fallen: { name: say("recoverability.feature-fallen") },
};

export function features(problem: Problem): Features<typeof featureNames> {
  const { schedule, narrowest, fallen } = study(problem);
  return { class: narrowest, operations: schedule.length, fallen: fallen.length };
}
