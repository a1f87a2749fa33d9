import type { Features } from "../../../kind.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";

export const featureNames = {
  goal: { name: say("construct.feature-goal") },
  mostAccesses: { name: say("construct.feature-mostAccesses") },
};

export function features({ goal, mostAccesses }: Problem): Features<typeof featureNames> {
  return { goal, mostAccesses };
}
