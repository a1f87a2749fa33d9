import { TREE_DECISIONS, type TreeDecisions } from "../../../../engine/trees/tree-locking.ts";
import type { Misconception } from "../../../kind.ts";
import { remembered } from "../../../remembered.ts";
import { say } from "./messages.ts";
import { firstBreach, study, verdictsOf, type Problem } from "./problem.ts";

/** Rules that the protocol does not have. They are offered beside the real ones. */
export const IMAGINED_RULES = ["root-first", "two-phase"] as const;

interface WrongRule extends Partial<TreeDecisions> {
  /** What such a student says is broken, where only they see a fault. */
  readonly blames?: (typeof IMAGINED_RULES)[number];
}

const { mayReach } = TREE_DECISIONS;

const WRONG_RULES = {
  "tree-starts-at-root": {
    blames: "root-first",
    mayReach: (node, climber) =>
      climber.locked.size === 0 ? climber.hierarchy.parentOf(node) === undefined : mayReach(node, climber),
  },
  "tree-is-two-phase": {
    blames: "two-phase",
    mayReach: (node, climber) => mayReach(node, climber) && [...climber.locked].every(climber.holds),
  },
  "any-ancestor-will-do": {
    mayReach: (node, { hierarchy, locked, holds }) =>
      locked.size === 0 || hierarchy.ancestorsOf(node).some(holds),
  },
  "released-parent-will-do": {
    mayReach: (node, { hierarchy, locked }) =>
      locked.size === 0 || locked.has(hierarchy.parentOf(node) ?? ""),
  },
  "may-lock-again": { isRepeat: () => false },
} satisfies Record<string, WrongRule>;

export const misconceptions = (Object.keys(WRONG_RULES) as (keyof typeof WRONG_RULES)[]).map(
  (id): Misconception<Problem> => ({
    id,
    name: say(`treeProtocol.${id}`),
    correction: say(`treeProtocol.${id}-correction`),
    answer: remembered((problem, rules) => {
      const { blames, ...replaced }: WrongRule = WRONG_RULES[id];
      const { hierarchy, judged } = study(problem, rules);
      const theirs = judged.map((each) => ({
        ...each,
        breach: firstBreach(hierarchy, each.sequence, rules, replaced),
      }));
      const verdicts = verdictsOf(theirs, ({ position, violation }, tx) => {
        const real = judged.find((each) => each.tx === tx)?.breach;
        return real?.position === position ? violation.rule : (blames ?? violation.rule);
      });
      return { verdicts };
    }),
  }),
);
