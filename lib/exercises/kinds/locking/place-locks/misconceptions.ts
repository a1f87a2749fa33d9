import { historyOf } from "../../../../engine/analysis/history.ts";
import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { yesOrNo } from "../../../parts/options.ts";
import { say } from "./messages.ts";
import { isLockable, study, type Problem } from "./problem.ts";

/** Each gives the verdict of someone who holds it. */
const WRONG_RULES = {
  "serializable-means-lockable": ({ schedule, locking, verdict }, rules) =>
    locking.keeps ? verdict.holds : !precedenceOf(historyOf(schedule), rules).cycle,
  "locks-only-when-needed": ({ schedule, locking }) =>
    isLockable(schedule, { ...locking, lockPlacement: "just-in-time" }),
  "strict-unlocks-before-commit": ({ schedule, locking }) =>
    isLockable(schedule, { ...locking, keeps: undefined }),
} satisfies Record<string, (studied: ReturnType<typeof study>, rules: Rules) => boolean>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`placeLocks.${key}`),
  (wrongRule, problem: Problem, rules) => ({ verdict: yesOrNo(wrongRule(study(problem, rules), rules)) }),
);
