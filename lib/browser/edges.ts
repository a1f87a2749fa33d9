/** An edge as answers hold it: `1>2`. A transaction's node has its number for an id. */
export const edgeId = (from: number | string, to: number | string) => `${from}>${to}`;

/** By the ids of its nodes. */
export interface Ends {
  readonly from: string;
  readonly to: string;
}

export function edgeEnds(id: string): Ends {
  const [from = "", to = ""] = id.split(">");
  return { from, to };
}

/** The edges that a cycle, given without its closing repeat, passes along. */
export function cycleEdges(cycle: readonly (number | string)[]): string[] {
  return cycle.map((from, index) => edgeId(from, cycle[(index + 1) % cycle.length] ?? from));
}

/** A node's label, before or after it is put into a language. */
export function labelOf<Label>(
  nodes: readonly { readonly id: string; readonly label: Label }[],
  id: string,
): Label {
  const node = nodes.find((each) => each.id === id);
  if (!node) throw new Error(`The graph has no node "${id}"`);
  return node.label;
}
