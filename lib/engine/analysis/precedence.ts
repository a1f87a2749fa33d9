import { InputError } from "../errors.ts";
import { findCycle, topologicalOrders, type Graph } from "../graph.ts";
import type { AnalysisRules } from "../rules/groups/analysis.ts";
import type { TransactionId } from "../schedule/operation.ts";
import type { History, Item, Position, Transaction, Use } from "./history.ts";
import { say } from "./messages/index.ts";

/** Two conflicting operations on `item`: `first` is `from`'s, and `second` is `to`'s and comes later. */
export interface Conflict {
  readonly from: TransactionId;
  readonly to: TransactionId;
  readonly item: string;
  readonly first: Position;
  readonly second: Position;
}

export interface Precedence {
  readonly graph: Graph;
  /** For each edge the conflict that is complete first, sorted by `from` and then `to`. */
  readonly edges: readonly Conflict[];
  /** The conflict behind each edge of a short cycle, in order. Absent exactly when the schedule is conflict serializable. */
  readonly cycle: readonly Conflict[] | undefined;
  readonly edge: (from: TransactionId, to: TransactionId) => Conflict | undefined;
}

export type GraphRules = Pick<AnalysisRules, "abortedInGraph">;

export function isInGraph(transaction: Transaction, rules: GraphRules): boolean {
  return rules.abortedInGraph || !transaction.aborts;
}

function countedOf({ uses, writers }: Item, rules: GraphRules) {
  const counts = (use: Use) => isInGraph(use.transaction, rules);
  return { uses: uses.filter(counts), writers: writers.filter(counts) };
}

/** For each transaction in the graph, the conflict behind each edge that ends at it. */
type Incoming = Map<TransactionId, Map<TransactionId, Conflict>>;

function incomingEdges(history: History, rules: GraphRules, maxEdges: number): Incoming {
  const incoming: Incoming = new Map();
  for (const transaction of history.transactions.values())
    if (isInGraph(transaction, rules)) incoming.set(transaction.id, new Map());
  // How far down its item's users and writers each use has looked, so that no pair is met twice.
  const usersMet = new Int32Array(history.useCount);
  const writersMet = new Int32Array(history.useCount);
  const items =
    incoming.size === history.transactions.size
      ? history.items
      : history.items.map((item) => countedOf(item, rules));
  let edgeCount = 0;

  const { accesses } = history;
  for (const access of accesses) {
    const use = accesses.use(access);
    const writes = accesses.writes(access);
    const others = items[use.item.index]?.[writes ? "uses" : "writers"] ?? [];
    const met = writes ? usersMet : writersMet;
    let next = met[use.index] ?? 0;
    if (next === others.length) continue;
    const at = accesses.at(access);
    const to = use.transaction.id;
    const sources = incoming.get(to);
    if (!sources) continue;
    for (; next < others.length; next++) {
      const other = others[next];
      const first = writes ? other?.first : other?.firstWrite;
      if (!other || first === undefined || first > at) break;
      const from = other.transaction.id;
      if (from === to || sources.has(from)) continue;
      if (++edgeCount > maxEdges) throw new InputError(say("input.tooManyEdges", { limit: maxEdges }));
      sources.set(from, { from, to, item: use.item.name, first, second: at });
    }
    met[use.index] = next;
  }
  return incoming;
}

/** Takes time in proportion to the accesses plus, item by item, the pairs of transactions that conflict on it. */
export function precedenceOf(history: History, rules: GraphRules, maxEdges = Infinity): Precedence {
  const incoming = incomingEdges(history, rules, maxEdges);
  const graph = new Map<TransactionId, TransactionId[]>();
  for (const id of incoming.keys()) graph.set(id, []);
  incoming.forEach((sources, to) => sources.forEach((_, from) => graph.get(from)?.push(to)));
  const edge = (from: TransactionId, to: TransactionId) => incoming.get(to)?.get(from);
  const edges: Conflict[] = [];
  graph.forEach((successors, from) => {
    for (const to of successors) edges.push(edge(from, to) as Conflict);
  });
  return { graph, edges, edge, cycle: cycleAmong(graph, edge) };
}

/** A short cycle of `graph`, as whatever `reasonFor` gives for each of its edges. */
export function cycleAmong<Reason>(
  graph: Graph,
  reasonFor: (from: TransactionId, to: TransactionId) => Reason | undefined,
): Reason[] | undefined {
  const cycle = findCycle(graph);
  if (!cycle) return undefined;
  const reasons: Reason[] = [];
  cycle.forEach((from, index) => {
    const reason = reasonFor(from, cycle[(index + 1) % cycle.length] ?? from);
    if (reason !== undefined) reasons.push(reason);
  });
  return reasons;
}

const MAX_SERIAL_ORDERS = 120;

/** The equivalent serial orders in lexical order, and whether there are more than `limit`. */
export function serialOrdersOf({ graph, cycle }: Precedence, limit = MAX_SERIAL_ORDERS) {
  const orders = cycle ? [] : topologicalOrders(graph, limit + 1);
  return { orders: orders.slice(0, limit), cut: orders.length > limit };
}
