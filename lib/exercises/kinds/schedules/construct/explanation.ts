import { analyzeSchedule } from "../../../../engine/analysis/analyze.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { list, op } from "../../../../language/message.ts";
import { bullets, paragraph, scheduleBlock, type Block, type Line } from "../../../blocks.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { goalOf, reasonsFor, stateClaim } from "./workings/goals.ts";

export function hints({ goal, example }: Problem): Line[] {
  const operations = readSchedule(example);
  const start = operations.slice(0, Math.floor(operations.length / 2)).map(op);
  return [
    { text: say("construct.hintStart") },
    { text: say(`construct.${goal}`) },
    { text: say("construct.hintExample", { operations: list(start, "space") }) },
  ];
}

export function explain({ goal, example }: Problem, rules: Rules): Block[] {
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
}
