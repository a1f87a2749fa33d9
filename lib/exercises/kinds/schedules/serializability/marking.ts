import type { Rules } from "../../../../engine/rules/rules.ts";
import { listIn } from "../../../answer.ts";
import { claimsCycle, claimsThisCycle, claimsThisOrder, creditOnGraph } from "../../../graph-credits.ts";
import { transactionNodes } from "../../../graphs.ts";
import type { Answer, Credits } from "../../../parts/part.ts";
import { study, type Problem } from "./problem.ts";
import { edgeIds } from "./solution.ts";

export function mark(problem: Problem, rules: Rules, given: Answer): Credits {
  const studied = study(problem, rules);
  const nodes = transactionNodes(studied.nodes);
  const right = edgeIds(studied.precedence);
  const drawn = listIn(given, "graph");
  const order = listIn(given, "order");
  const cycle = listIn(given, "cycle");
  return {
    verdict: creditOnGraph(claimsCycle(nodes, given.verdict === "no"), right, drawn),
    order: order && creditOnGraph(claimsThisOrder(nodes, order), right, drawn),
    cycle: cycle && creditOnGraph(claimsThisCycle(nodes, cycle), right, drawn),
  };
}
