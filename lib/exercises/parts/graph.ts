import { edgeEnds, edgeId } from "../../browser/edges.ts";
import { nameEdge } from "../graphs.ts";
import { areSomeOf, idList } from "./options.ts";
import type { AnswerType, GraphPart } from "./part.ts";
import { inOneOnly, markSelection } from "./set.ts";

export function possibleEdges({ nodes }: GraphPart): string[] {
  return nodes.flatMap((from) => nodes.filter((to) => to !== from).map((to) => edgeId(from.id, to.id)));
}

export const graph: AnswerType<GraphPart, readonly string[]> = {
  schema: idList,
  fits: (part, given) => areSomeOf(possibleEdges(part), given),
  mark: (part, given, right) => markSelection(possibleEdges(part), given, right),
  firstDifference(part, one, other) {
    const edge = possibleEdges(part).find((id) => one.includes(id) !== other.includes(id));
    return edge === undefined ? undefined : nameEdge(part.nodes, edgeEnds(edge));
  },
  differences: (_part, one, other) => inOneOnly(one, other),
  entries: (part) => possibleEdges(part).length,
};
