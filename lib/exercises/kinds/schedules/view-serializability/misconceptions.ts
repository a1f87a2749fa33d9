import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Misconception } from "../../../kind.ts";
import { yesOrNo } from "../../../parts/options.ts";
import type { Answer } from "../../../parts/part.ts";
import { say } from "./messages.ts";
import { study, type Problem } from "./problem.ts";
import { INITIAL, tableOf } from "./sights.ts";

const WRONG_RULES = {
  "view-is-conflict": ({ history }, rules) => ({ verdict: yesOrNo(!precedenceOf(history, rules).cycle) }),

  "blind-write-suffices": ({ history, verdict }) => {
    const uses = history.items.flatMap(({ writers }) => writers);
    return { verdict: yesOrNo(verdict.holds || uses.some(({ first, firstWrite }) => first === firstWrite)) };
  },

  "reads-see-initial-values": ({ sights }) => ({
    sights: tableOf(sights.map((sight) => (sight.read ? { ...sight, writer: INITIAL } : sight))),
  }),

  "last-to-finish-writes-last": ({ schedule, sights }) => {
    const lastOf = (writers: readonly number[]) => schedule.findLast(({ tx }) => writers.includes(tx))?.tx;
    return {
      sights: tableOf(
        sights.map((sight) => (sight.read ? sight : { ...sight, writer: lastOf(sight.writers) ?? INITIAL })),
      ),
    };
  },
} satisfies Record<string, (studied: ReturnType<typeof study>, rules: Rules) => Answer>;

export const misconceptions = (Object.keys(WRONG_RULES) as (keyof typeof WRONG_RULES)[]).map(
  (id): Misconception<Problem> => ({
    id,
    name: say(`viewSerializability.${id}`),
    correction: say(`viewSerializability.${id}-correction`),
    answer: (problem, rules) => WRONG_RULES[id](study(problem, rules), rules),
  }),
);
