import type { Rules } from "../../../../engine/rules/rules.ts";
import type { ItemAccess } from "../../../../engine/schedule/operation.ts";
import type { CouplingDecisions } from "../../../../engine/trees/btree/coupling.ts";
import type { Answer, TableAnswer } from "../../../parts/part.ts";
import { remembered } from "../../../remembered.ts";
import { read, trace, updatesOf, type Problem, type Stage } from "./problem.ts";
import { changedId, descentId, lockId } from "./sheet.ts";

export const descentAnswer = (stages: readonly Stage[]): TableAnswer =>
  Object.fromEntries(
    stages.map(({ lock, released }, level) => [
      level,
      { lock: lockId(lock), ...(level > 0 && { released }) },
    ]),
  );

export function descentAnswers(problem: Problem, rules: Rules, replaced?: Partial<CouplingDecisions>) {
  return Object.fromEntries(
    read(problem).operations.map((operation) => [
      descentId(operation),
      descentAnswer(trace(problem, operation, rules, replaced).stages),
    ]),
  );
}

/** Of the nodes that were there before. */
export function changedBy(problem: Problem, operation: ItemAccess, rules: Rules): string[] {
  const { kept } = trace(problem, operation, rules);
  return read(problem)
    .levels.flat()
    .filter((name) => kept.includes(name));
}

export const solve = remembered((problem: Problem, rules: Rules): Answer => ({
  ...descentAnswers(problem, rules),
  ...Object.fromEntries(
    updatesOf(problem).map((update) => [changedId(update), changedBy(problem, update, rules)]),
  ),
}));
