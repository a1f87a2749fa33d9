import { explainEdge } from "../../../../engine/analysis/explain/precedence.ts";
import { serialOrdersOf, type Precedence } from "../../../../engine/analysis/precedence.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { list, tx, txs } from "../../../../language/message.ts";
import { bullets, paragraph, type Block, type Line } from "../../../blocks.ts";
import { transactionGraphBlock } from "../../../graphs.ts";
import { say } from "./messages.ts";
import { study, type Problem } from "./problem.ts";

function conclusion(precedence: Precedence): Block {
  const [start, ...rest] = precedence.cycle?.map(({ from }) => from) ?? [];
  if (start !== undefined) {
    return paragraph(
      say("serializability.cyclic", { start: tx(start), cycle: txs([start, ...rest, start], "arrow") }),
    );
  }
  const orders = serialOrdersOf(precedence).orders.map((order) => txs(order, "arrow"));
  return paragraph(say("serializability.acyclic", { count: orders.length, orders: list(orders, "or") }));
}

export function hints(problem: Problem, rules: Rules): Line[] {
  const { schedule, precedence } = study(problem, rules);
  return [
    { text: say("serializability.hintItems") },
    ...precedence.edges
      .slice(0, 1)
      .map((edge) => ({ text: explainEdge(schedule, edge), positions: [edge.first, edge.second] })),
    { text: say("serializability.hintCount", { count: precedence.edges.length }) },
    { text: say("serializability.hintVerdict") },
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const { schedule, precedence, nodes } = study(problem, rules);
  const { edges, cycle } = precedence;
  return [
    paragraph(say("serializability.method")),
    bullets(
      edges.map((edge) => ({ text: explainEdge(schedule, edge), positions: [edge.first, edge.second] })),
    ),
    transactionGraphBlock({
      label: say("serializability.theGraph"),
      nodes,
      edges: edges.map((edge) => ({
        from: edge.from,
        to: edge.to,
        positions: [edge.first, edge.second],
        stressed: cycle?.includes(edge) ?? false,
      })),
    }),
    conclusion(precedence),
  ];
}
