import type { Rules } from "../../../../engine/rules/rules.ts";
import { listIn } from "../../../answer.ts";
import { claimsCycle, claimsThisCycle, claimsThisOrder, creditOnGraph } from "../../../graph-credits.ts";
import type { Answer, Credits } from "../../../parts/part.ts";
import { study, type Problem } from "./problem.ts";
import { edgeIds } from "./solution.ts";

export function mark(problem: Problem, rules: Rules, given: Answer): Credits {
  const right = edgeIds(study(problem, rules).precedence);
  const [drawn, order, cycle] = ["graph", "order", "cycle"].map((part) => listIn(given, part));
  return {
    verdict: creditOnGraph(claimsCycle(given.verdict === "no"), right, drawn),
    order: order && creditOnGraph(claimsThisOrder(order), right, drawn),
    cycle: cycle && creditOnGraph(claimsThisCycle(cycle), right, drawn),
  };
}
