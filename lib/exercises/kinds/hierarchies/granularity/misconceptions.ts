import type { LockMode } from "../../../../engine/schedule/operation.ts";
import { GRANULARITY_DECISIONS, type GranularityDecisions } from "../../../../engine/trees/granularity.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { answersTo } from "./solution.ts";

interface WrongRule extends Partial<GranularityDecisions> {
  readonly decides: "locks" | "requests" | "escalation";
}

const { compatible } = GRANULARITY_DECISIONS;
const isIntention = (mode: LockMode) => mode === "IS" || mode === "IX";
const isShared = (mode: LockMode) => mode === "IS" || mode === "S";

const WRONG_RULES = {
  "intention-on-parent-only": { decides: "locks", announcedOn: (ancestors) => ancestors.slice(-1) },
  "intentions-conflict": {
    decides: "requests",
    compatible: (held, wanted) => isShared(held) && isShared(wanted),
  },
  "intentions-never-conflict": {
    decides: "requests",
    compatible: (held, wanted) => isIntention(held) || isIntention(wanted) || compatible(held, wanted),
  },
  "any-intention-will-do": { decides: "requests", intentionFor: () => "IS" },
  "escalates-in-last-mode": {
    decides: "escalation",
    escalatedMode: (counted) => counted.at(-1)?.mode ?? "S",
  },
} satisfies Record<string, WrongRule>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`granularity.${key}`),
  ({ decides, ...replaced }: WrongRule, problem: Problem, rules) =>
    answersTo(problem, rules, replaced)[decides](),
);
