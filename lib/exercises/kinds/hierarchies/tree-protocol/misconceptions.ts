import { TREE_DECISIONS, type TreeDecisions } from "../../../../engine/trees/tree-locking.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { say } from "./messages.ts";
import { firstBreach, study, type Problem } from "./problem.ts";
import { IMAGINED_RULES } from "./sheet.ts";
import { verdictsOf } from "./solution.ts";

interface WrongRule extends Partial<TreeDecisions> {
  /** What such a student says is broken, where only they see a fault, if the problem offers it. */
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

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`treeProtocol.${key}`),
  ({ blames, ...replaced }: WrongRule, problem: Problem, rules) => {
    const { hierarchy, judged } = study(problem, rules);
    const theirs = judged.map((each) => ({
      ...each,
      breach: firstBreach(hierarchy, each.sequence, rules, replaced),
    }));
    const verdicts = verdictsOf(theirs, ({ position, violation }, tx) => {
      const real = judged.find((each) => each.tx === tx)?.breach;
      const isImagined = problem.everyOutcome && real?.position !== position;
      return isImagined && blames ? blames : violation.rule;
    });
    return { verdicts };
  },
);
