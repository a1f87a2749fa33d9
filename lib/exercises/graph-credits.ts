import { cycleEdges, edgeEnds } from "../browser/edges.ts";
import { edgeAgainst, findCycle, graphOf } from "../engine/graph.ts";
import { txs, type Message } from "../language/message.ts";
import { say } from "./messages/index.ts";
import type { Credit } from "./parts/part.ts";

/* Marking for parts that are read off a graph: is there a cycle, which one, which order. Edges are written `1>2`. */

/** Says why a claim is false of a graph, or nothing if it is true. */
export type Objection = (edges: readonly string[]) => Message[] | undefined;

const asGraph = (edges: readonly string[]) => graphOf([], edges.map(edgeEnds));

export const claimsCycle =
  (cyclic: boolean): Objection =>
  (edges) =>
    (findCycle(asGraph(edges)) !== undefined) === cyclic ? undefined : [];

/** Any cycle is right, wherever it starts. */
export const claimsThisCycle =
  (cycle: readonly string[]): Objection =>
  (edges) => {
    const missing = cycleEdges(cycle).find((edge) => !edges.includes(edge));
    return missing === undefined
      ? undefined
      : [say("marking.noSuchEdge", { edge: txs(edgeEnds(missing), "arrow") })];
  };

/** Any order that no edge runs against is right. */
export const claimsThisOrder =
  (order: readonly string[]): Objection =>
  (edges) => {
    const against = edgeAgainst(asGraph(edges), order.map(Number));
    return against && [say("marking.againstEdge", { edge: txs(against, "arrow") })];
  };

/** Past this many wrong or missing edges, a drawing is no longer a slip to follow through from. */
const MOST_SLIPS = 2;

/** Full credit for a claim that is true of the right graph, or else of a drawing that is nearly right. */
export function creditOnGraph(
  objection: Objection,
  right: readonly string[],
  drawn: readonly string[] | undefined,
): Credit {
  const notes = objection(right);
  if (!notes) return { score: 1 };
  const slips = drawn
    ? new Set([...right, ...drawn]).size - right.filter((edge) => drawn.includes(edge)).length
    : Infinity;
  // On a small graph, two slips can be all there is to draw.
  if (!drawn || slips > Math.min(MOST_SLIPS, right.length - 1) || objection(drawn))
    return { score: 0, notes };
  return { score: 1, followed: ["graph"], notes: [say("marking.followsFromGraph")] };
}
