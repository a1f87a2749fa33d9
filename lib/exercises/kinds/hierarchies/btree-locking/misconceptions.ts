import { COUPLING_DECISIONS, type CouplingDecisions } from "../../../../engine/trees/btree/coupling.ts";
import type { Misconception } from "../../../kind.ts";
import { remembered } from "../../../remembered.ts";
import { descentAnswers } from "./answers.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";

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

export const misconceptions = (Object.keys(WRONG_RULES) as (keyof typeof WRONG_RULES)[]).map(
  (id): Misconception<Problem> => ({
    id,
    name: say(`btreeLocking.${id}`),
    correction: say(`btreeLocking.${id}-correction`),
    answer: remembered((problem, rules) => descentAnswers(problem, rules, WRONG_RULES[id])),
  }),
);
