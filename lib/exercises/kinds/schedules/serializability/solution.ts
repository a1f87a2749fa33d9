import { edgeId } from "../../../../browser/edges.ts";
import { serialOrdersOf, type Precedence } from "../../../../engine/analysis/precedence.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Answer } from "../../../parts/part.ts";
import { study, type Problem } from "./problem.ts";

export const edgeIds = ({ edges }: Precedence) => edges.map(({ from, to }) => edgeId(from, to));

export function solve(problem: Problem, rules: Rules): Answer {
  const { precedence } = study(problem, rules);
  const graph = edgeIds(precedence);
  if (precedence.cycle)
    return { graph, verdict: "no", cycle: precedence.cycle.map(({ from }) => String(from)) };
  return { graph, verdict: "yes", order: serialOrdersOf(precedence, 1).orders.flat().map(String) };
}
