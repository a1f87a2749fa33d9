import type { Lock } from "../../../../engine/protocols/lock-table.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { ItemAccess } from "../../../../engine/schedule/operation.ts";
import type { CouplingDecisions } from "../../../../engine/trees/btree/coupling.ts";
import type { TableAnswer } from "../../../parts/part.ts";
import { read, trace, type Problem, type Stage } from "./problem.ts";

export const descentId = ({ tx }: ItemAccess) => `descent${tx}`;
export const changedId = ({ tx }: ItemAccess) => `changed${tx}`;
export const lockId = ({ resource, mode }: Lock) => `${mode}-${resource}`;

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
