import { COUPLING_DECISIONS, type CouplingDecisions } from "../../../../engine/trees/btree/coupling.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { descentAnswers } from "./solution.ts";

const { isSafe } = COUPLING_DECISIONS;

const WRONG_RULES = {
  "always-releases-parent": { isSafe: () => true },
  "holds-whole-path": { isSafe: ({ access }) => access === "read" },
  "tests-the-parent": { isSafe: (descent) => isSafe({ ...descent, node: descent.parent }) },
  "releases-parent-only": { freedBySafe: (ancestors) => ancestors.slice(-1) },
  "delete-tested-like-insert": {
    isSafe: (descent) => isSafe(descent.access === "delete" ? { ...descent, access: "insert" } : descent),
  },
} satisfies Record<string, Partial<CouplingDecisions>>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`btreeLocking.${key}`),
  (replaced, problem: Problem, rules) => descentAnswers(problem, rules, replaced),
);
