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
  // A parent that has only inherited its locks is waited for, though it has no operation and so no node.
  const named = new Set([...nodes, ...edges.flatMap(({ from, to }) => [from, to])]);
  return {
    type: "graph",
    label,
    nodes: transactionNodes([...named]),
    edges: edges.map((edge) => ({ ...edge, from: String(edge.from), to: String(edge.to) })),
  };
}
