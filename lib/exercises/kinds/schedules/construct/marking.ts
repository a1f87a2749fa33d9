import { analyzeSchedule } from "../../../../engine/analysis/analyze.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Answer, Credits } from "../../../parts/part.ts";
import { readTyped } from "../../../parts/schedule.ts";
import { say } from "./messages.ts";
import { constraintsOf, type Problem } from "./problem.ts";
import { goalOf, isMet, reasonsFor, stateClaim } from "./workings/goals.ts";

export function mark(problem: Problem, rules: Rules, given: Answer): Credits {
  if (typeof given.schedule !== "string") return {};
  const read = readTyped(given.schedule);
  if ("problem" in read) return {};
  const analysis = analyzeSchedule(read.schedule, rules);
  const unmet = goalOf(problem.goal).claims.filter((claim) => !isMet(claim, analysis));
  const broken = constraintsOf(problem).filter(({ isMetBy }) => !isMetBy(read.schedule));
  const notes = [
    ...unmet.flatMap((claim) => [
      say("construct.unmet", { condition: stateClaim(claim) }),
      ...reasonsFor(claim, analysis),
    ]),
    ...broken.map(({ text }) => say("construct.unmet", { condition: text })),
  ];
  const score = unmet.length > 0 ? 0 : broken.reduce((left, { leaves }) => left * leaves, 1);
  return { schedule: { score, notes } };
}
