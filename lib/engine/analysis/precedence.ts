import { InputError } from "../errors.ts";
import { edgesRound, findCycle, topologicalOrders, type Graph } from "../graph.ts";
import type { AnalysisRules } from "../rules/groups/analysis.ts";
import type { TransactionId } from "../schedule/operation.ts";
import type { History, Position, Transaction, Use } from "./history.ts";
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

/** Takes time in proportion to the accesses plus, item by item, the pairs of transactions that conflict on it. */
export function precedenceOf(history: History, rules: GraphRules, maxEdges = Infinity): Precedence {
  const members = [...history.transactions.values()].filter((transaction) => isInGraph(transaction, rules));
  const incoming = new Map(members.map(({ id }) => [id, new Map<TransactionId, Conflict>()]));
  const counted = (uses: Use[]) =>
    members.length === history.transactions.size
      ? uses
      : uses.filter((use) => isInGraph(use.transaction, rules));
  const users = history.items.map((item) => counted(item.uses));
  const writers = history.items.map((item) => counted(item.writers));
  // How far down its item's users and writers each use has looked, so that no pair is met twice.
  const usersMet = new Int32Array(history.useCount);
  const writersMet = new Int32Array(history.useCount);
  let edgeCount = 0;

  const { accesses } = history;
  for (const access of accesses) {
    const use = accesses.use(access);
    const writes = accesses.writes(access);
    const others = (writes ? users : writers)[use.item.index] ?? [];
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

  const outgoing = new Map(members.map(({ id }): [TransactionId, Conflict[]] => [id, []]));
  for (const sources of incoming.values()) {
    for (const conflict of sources.values()) outgoing.get(conflict.from)?.push(conflict);
  }
  const graph = new Map([...outgoing].map(([id, conflicts]) => [id, conflicts.map(({ to }) => to)]));
  const edge = (from: TransactionId, to: TransactionId) => incoming.get(to)?.get(from);
  const edges: Conflict[] = [];
  for (const conflicts of outgoing.values()) for (const conflict of conflicts) edges.push(conflict);
  return { graph, edges, edge, cycle: cycleAmong(graph, edge) };
}

/** A short cycle of `graph`, as whatever `reasonFor` gives for each of its edges. */
export function cycleAmong<Reason>(
  graph: Graph,
  reasonFor: (from: TransactionId, to: TransactionId) => Reason | undefined,
): Reason[] | undefined {
  const cycle = findCycle(graph);
  return cycle && edgesRound(cycle).flatMap(([from, to]) => reasonFor(from, to) ?? []);
}

export const MAX_SERIAL_ORDERS = 120;

/** The equivalent serial orders in lexical order, and whether there are more than `limit`. */
export function serialOrdersOf({ graph, cycle }: Precedence, limit = MAX_SERIAL_ORDERS) {
  const orders = cycle ? [] : topologicalOrders(graph, limit + 1);
  return { orders: orders.slice(0, limit), cut: orders.length > limit };
}
