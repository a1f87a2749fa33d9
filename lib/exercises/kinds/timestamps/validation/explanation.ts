import { explainValidation, validationNarrator } from "../../../../engine/protocols/explain/validation.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { bullets, paragraph, type Block, type Line } from "../../../blocks.ts";
import { stepLine, turningPointHints } from "../shared/arrivals.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { study } from "./solution.ts";

export function hints(problem: Problem, rules: Rules): Line[] {
  return [
    { text: say("validation.hintMethod") },
    ...turningPointHints(study(problem, rules).run, explainValidation),
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const { steps, finalState } = study(problem, rules).run;
  const decisive = steps.filter(
    ({ event, op }) => event === "aborted" || op?.kind === "validate" || op?.kind === "commit",
  );
  return [
    ...validationNarrator.tables(finalState),
    paragraph(say("validation.inOrder")),
    bullets(decisive.map((step) => stepLine(step, explainValidation))),
  ];
}
