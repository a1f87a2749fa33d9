import { labelOf, type Ends } from "../browser/edges.ts";
import type { TransactionId } from "../engine/schedule/operation.ts";
import { list, tx, type Wording } from "../language/message.ts";
import type { GraphBlock, GraphEdge, GraphNode } from "./blocks.ts";

export const nameEdge = (nodes: readonly GraphNode[], { from, to }: Ends): Wording =>
  list([labelOf(nodes, from), labelOf(nodes, to)], "arrow");

export const transactionNodes = (ids: readonly TransactionId[]): GraphNode[] =>
  ids.map((id) => ({ id: String(id), label: tx(id), tx: id }));

/** A graph as the engine gives it: of transactions, by number. */
interface TransactionGraph {
  readonly label: Wording;
  readonly nodes: readonly TransactionId[];
  readonly edges: readonly GraphEdge<TransactionId>[];
}

export function transactionGraphBlock({ label, nodes, edges }: TransactionGraph): GraphBlock {
  return {
    type: "graph",
    label,
    nodes: transactionNodes(nodes),
    edges: edges.map((edge) => ({ ...edge, from: String(edge.from), to: String(edge.to) })),
  };
}
