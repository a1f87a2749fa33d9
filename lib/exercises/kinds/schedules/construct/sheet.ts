import type { Rules } from "../../../../engine/rules/rules.ts";
import { bullets, paragraph } from "../../../blocks.ts";
import type { Sheet } from "../../../kind.ts";
import { say } from "./messages.ts";
import { constraintsOf, type Problem } from "./problem.ts";
import { defineClaim, goalOf, stateClaim } from "./workings/goals.ts";

export function pose(problem: Problem, rules: Rules): Sheet {
  const { claims } = goalOf(problem.goal);
  const conditions = [...claims.map(stateClaim), ...constraintsOf(problem).map(({ text }) => text)];
  return {
    statement: [paragraph(say("construct.statement")), bullets(conditions.map((text) => ({ text })))],
    rules: [
      ...claims.map((claim) => defineClaim(claim, rules)),
      say("definitions.readsFrom"),
      say("construct.markingRule"),
    ].map((text) => ({ text })),
    parts: [{ type: "schedule", id: "schedule", weight: 1, label: say("construct.schedule") }],
  };
}
