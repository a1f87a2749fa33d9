import { analyzeSchedule } from "../../../../engine/analysis/analyze.ts";
import { list, op } from "../../../../language/message.ts";
import { bullets, paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { readTyped } from "../../../parts/schedule.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { generate } from "./generate.ts";
import { defineClaim, GOAL_IDS, goalOf, isMet, reasonsFor, stateClaim } from "./goals.ts";
import { say } from "./messages.ts";
import { constraintsOf, problemSchema, type Problem } from "./problem.ts";

export const construct: Kind<Problem> = {
  id: "construct",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  title: say("construct.title"),
  summary: say("construct.summary"),
  lesson: [say("construct.lessonIdea"), say("construct.lessonMethod")],
  switches: ["lockPlacement", "downgrade"],
  options: [
    {
      id: "goal",
      label: say("construct.goal"),
      values: GOAL_IDS.map((id) => ({ id, label: list(goalOf(id).claims.map(stateClaim), "space") })),
    },
  ],
  problemSchema,
  // A wrong rule leads to no one schedule. The marking says instead which condition fails, and why.
  misconceptions: [],
  generate,
  solve: ({ example }) => ({ schedule: example }),

  pose(problem, rules) {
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
  },

  mark(problem, rules, given) {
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
  },

  hints({ goal, example }) {
    const operations = readSchedule(example);
    const start = operations.slice(0, Math.floor(operations.length / 2)).map(op);
    return [
      { text: say("construct.hintStart") },
      { text: say(`construct.${goal}`) },
      { text: say("construct.hintExample", { operations: list(start, "space") }) },
    ];
  },

  explain({ goal, example }, rules) {
    const analysis = analyzeSchedule(readSchedule(example), rules);
    return [
      paragraph(say(`construct.${goal}`)),
      scheduleBlock(analysis.schedule, say("construct.example")),
      bullets(
        goalOf(goal).claims.map((claim) => ({
          text: list([stateClaim(claim), ...reasonsFor(claim, analysis)], "space"),
        })),
      ),
    ];
  },

  features: ({ goal, mostAccesses }) => ({ goal, mostAccesses }),
};
