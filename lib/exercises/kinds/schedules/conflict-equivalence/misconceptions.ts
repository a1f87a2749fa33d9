import { isWrite } from "../../../../engine/schedule/operation.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { idsOf } from "../../../parts/options.ts";
import { say } from "./messages.ts";
import { areRivals, hasWrite, isConflict, shareItem, study, type Pair, type Problem } from "./problem.ts";

/** Each says which pairs such a student takes for conflicts. */
const WRONG_RULES = {
  "reads-conflict": (pair: Pair) => areRivals(pair) && shareItem(pair),
  "writes-do-not-conflict": (pair: Pair) => isConflict(pair) && isWrite(pair.first) !== isWrite(pair.second),
  "read-then-write-is-safe": (pair: Pair) => isConflict(pair) && isWrite(pair.first),
  "own-operations-conflict": (pair: Pair) => shareItem(pair) && hasWrite(pair),
  "different-items-conflict": (pair: Pair) => areRivals(pair) && hasWrite(pair),
};

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`conflictEquivalence.${key}`),
  (conflicts, problem: Problem) => ({ conflicts: idsOf(study(problem).pairs.filter(conflicts)) }),
);
