import type { Rules } from "../../../../engine/rules/rules.ts";
import { listIn } from "../../../answer.ts";
import { yesOrNo } from "../../../parts/options.ts";
import type { Answer, Credits } from "../../../parts/part.ts";
import { markSelection } from "../../../parts/set.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { solve } from "./solution.ts";

export function mark(problem: Problem, _rules: Rules, given: Answer): Credits {
  const right = solve(problem);
  const conflicts = listIn(given, "conflicts");
  const swapped = listIn(given, "swapped");
  if (given.verdict === right.verdict || !conflicts || !swapped) return {};
  const slips = [
    markSelection(problem.pairs, conflicts, right.conflicts),
    markSelection(problem.pairs, swapped, right.swapped),
  ].flatMap((credit) => credit.slips ?? []);
  const follows = given.verdict === yesOrNo(!conflicts.some((id) => swapped.includes(id)));
  if (!follows || slips.length > 1) return {};
  return { verdict: { score: 1, followed: slips, notes: [say("conflictEquivalence.follows")] } };
}
