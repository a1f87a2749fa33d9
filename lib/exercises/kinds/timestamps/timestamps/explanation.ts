import { explainTimestamp } from "../../../../engine/protocols/explain/timestamp.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { bullets, paragraph, type Block, type Line } from "../../../blocks.ts";
import { stepLine, turningPointHints } from "../shared/arrivals.ts";
import { STAMPS } from "../shared/stamped-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { study } from "./solution.ts";

export function hints(problem: Problem, rules: Rules): Line[] {
  return [
    { text: say("timestamps.hintMethod", STAMPS) },
    ...turningPointHints(study(problem, rules).run, explainTimestamp),
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  return [
    paragraph(say("stepping.inOrder")),
    bullets(study(problem, rules).run.steps.map((step) => stepLine(step, explainTimestamp))),
  ];
}
