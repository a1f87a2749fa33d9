import { isWrite } from "../../../../engine/schedule/operation.ts";
import type { Misconception } from "../../../kind.ts";
import { idsOf } from "../../../parts/options.ts";
import { say } from "./messages.ts";
import { areRivals, hasWrite, isConflict, shareItem, study, type Pair, type Problem } from "./problem.ts";

const takingAsConflicts = (conflicts: (pair: Pair) => boolean) => (problem: Problem) => ({
  conflicts: idsOf(study(problem).pairs.filter(conflicts)),
});

/** These show in the precedence graph too, and keep the same names. */
const SHARED = {
  "reads-conflict": (pair: Pair) => areRivals(pair) && shareItem(pair),
  "writes-do-not-conflict": (pair: Pair) => isConflict(pair) && isWrite(pair.first) !== isWrite(pair.second),
  "read-then-write-is-safe": (pair: Pair) => isConflict(pair) && isWrite(pair.first),
};

const OWN = {
  "own-operations-conflict": (pair: Pair) => shareItem(pair) && hasWrite(pair),
  "different-items-conflict": (pair: Pair) => areRivals(pair) && hasWrite(pair),
};

export const misconceptions: Misconception<Problem>[] = [
  ...(Object.keys(SHARED) as (keyof typeof SHARED)[]).map((id) => ({
    id,
    name: say(`serializability.${id}`),
    correction: say(`serializability.${id}-correction`),
    answer: takingAsConflicts(SHARED[id]),
  })),
  ...(Object.keys(OWN) as (keyof typeof OWN)[]).map((id) => ({
    id,
    name: say(`conflictEquivalence.${id}`),
    correction: say(`conflictEquivalence.${id}-correction`),
    answer: takingAsConflicts(OWN[id]),
  })),
];
