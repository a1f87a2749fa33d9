import { placedId } from "../../../../browser/placement.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { formatOperation } from "../../../../engine/schedule/format.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import type { Answer } from "../../../parts/part.ts";
import { isLocking, study, type Problem } from "./problem.ts";

function answerFrom(locked: Schedule): string[] {
  let gap = 0;
  return locked.flatMap((operation) => {
    if (isLocking(operation)) return [placedId({ gap, option: formatOperation(operation) })];
    gap++;
    return [];
  });
}

export function solve(problem: Problem, rules: Rules): Answer {
  const { verdict, impossible } = study(problem, rules);
  return verdict.holds
    ? { verdict: "yes", locks: answerFrom(verdict.placement) }
    : { verdict: "no", impossible: String(impossible?.at) };
}
