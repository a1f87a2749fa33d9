import {
  explainCollection,
  explainMultiversion,
  multiversionNarrator,
} from "../../../../engine/protocols/explain/multiversion.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { bullets, paragraph, type Block, type Line } from "../../../blocks.ts";
import { stepLine, turningPointHints } from "../shared/arrivals.ts";
import { STAMPS } from "../shared/stamped-schedule.ts";
import { say } from "./messages.ts";
import { study, type Problem } from "./problem.ts";

export function hints(problem: Problem, rules: Rules): Line[] {
  return [
    { text: say("multiversion.hintMethod", STAMPS) },
    ...turningPointHints(study(problem, rules), explainMultiversion),
    { text: say("multiversion.hintCollection") },
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const { steps, finalState } = study(problem, rules);
  const collected = explainCollection(finalState);
  return [
    paragraph(say("stepping.inOrder")),
    // Several versions are there at the start, so the step's own naming of one says more than "the initial value".
    bullets(
      steps.map((step) => stepLine({ ...step, readFrom: step.readFrom || undefined }, explainMultiversion)),
    ),
    ...multiversionNarrator.tables(finalState),
    ...collected.map(paragraph),
    paragraph(say("multiversion.restKept", { some: String(collected.length > 0) })),
  ];
}
