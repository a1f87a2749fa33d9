import { topologicalOrders } from "../graph.ts";
import type { TransactionId } from "../schedule/operation.ts";
import type { History, Item, Position } from "./history.ts";
import { isInGraph, precedenceOf, type GraphRules } from "./precedence.ts";
import { ReasonedGraph } from "./reasoned-graph.ts";
import { searchViewOrder, type ItemView, type ViewAccess } from "./view-search.ts";

/** A read that sees what it could see in no serial schedule: the write `seen`. */
export interface ImpossibleRead {
  /** `ownWrite`: it misses its own write, `other`. `reread`: it differs from its earlier read, `other`. `intermediate`: the writer writes again, at `other`. */
  readonly kind: "ownWrite" | "reread" | "intermediate";
  readonly item: string;
  readonly read: Position;
  readonly seen: Position;
  readonly other: Position;
}

/** `from` must precede `to`: the second reads from the first, the first reads the initial value, or the second is the last write. */
export interface ViewConstraint {
  readonly kind: "readsFrom" | "initialRead" | "finalWrite";
  readonly from: TransactionId;
  readonly to: TransactionId;
  readonly item: string;
  readonly first: Position;
  readonly second: Position;
}

/** The transaction of `rival`, another write, must not fall between those of `write` and `read`. */
export interface ViewChoice {
  readonly item: string;
  readonly write: Position;
  readonly read: Position;
  readonly rival: Position;
}

export type ViewVerdict =
  | { readonly holds: true; readonly order: readonly TransactionId[] }
  | { readonly holds: false; readonly kind: "read"; readonly read: ImpossibleRead }
  | { readonly holds: false; readonly kind: "cycle"; readonly cycle: readonly ViewConstraint[] }
  | {
      readonly holds: false;
      readonly kind: "exhausted";
      readonly constraints: readonly ViewConstraint[];
      readonly choices: readonly ViewChoice[];
      /** Whether either list was too long to give in full. */
      readonly cut: boolean;
    }
  | { readonly holds: null; readonly budget: number };

/** In steps of the search; one step looks at one transaction's use of one item. */
const VIEW_BUDGET = 5_000_000;
const MAX_LISTED = 40;

/** What the graph's transactions see of one item when the others are taken away. */
function viewOf({ accesses }: History, item: Item, rules: GraphRules): ItemView | ImpossibleRead {
  const reads = new Map<TransactionId, ItemView["reads"][number]>();
  const writes = new Map<TransactionId, ViewAccess>();
  let last: ViewAccess | undefined;
  for (const access of accesses.ofItem(item)) {
    const at = accesses.at(access);
    const use = accesses.use(access);
    if (!isInGraph(use.transaction, rules)) continue;
    const { id } = use.transaction;
    if (accesses.writes(access)) {
      writes.set(id, (last = { at, use }));
      continue;
    }
    if (last?.use === use) continue;
    const own = writes.get(id);
    const earlier = reads.get(id);
    if (last) {
      const seen = { item: item.name, read: at, seen: last.at };
      const again = last.use.lastWrite ?? last.at;
      if (own) return { kind: "ownWrite", ...seen, other: own.at };
      if (again !== last.at) return { kind: "intermediate", ...seen, other: again };
      if (earlier && earlier.source !== last) return { kind: "reread", ...seen, other: earlier.read.at };
    }
    if (!earlier) reads.set(id, { read: { at, use }, source: last });
  }
  return { reads: [...reads.values()], writes: [...writes.values()], last };
}

function forcedOrder(views: readonly ItemView[]): ReasonedGraph<ViewConstraint> {
  const forced = new ReasonedGraph<ViewConstraint>();
  const force = (kind: ViewConstraint["kind"], first: ViewAccess, second: ViewAccess) => {
    const from = first.use.transaction.id;
    const to = second.use.transaction.id;
    if (forced.has(from, to)) return;
    forced.add({ kind, from, to, item: first.use.item.name, first: first.at, second: second.at });
  };
  for (const { reads, writes, last } of views) {
    for (const { read, source } of reads) {
      if (source) force("readsFrom", source, read);
      else for (const write of writes) force("initialRead", read, write);
    }
    if (last) for (const write of writes) force("finalWrite", write, last);
  }
  return forced;
}

function choicesOf(views: readonly ItemView[], limit: number): ViewChoice[] {
  const choices = [];
  for (const { reads, writes, last } of views) {
    for (const { read, source } of reads) {
      // Every rival of the last write is forced ahead of it already.
      if (!source || source === last) continue;
      for (const rival of writes) {
        if (rival === source || rival.use === read.use) continue;
        choices.push({ item: read.use.item.name, write: source.at, read: read.at, rival: rival.at });
        if (choices.length === limit) return choices;
      }
    }
  }
  return choices;
}

/** With `abortedInGraph`, aborted transactions take part as if they had not aborted. */
export function judgeView(
  history: History,
  rules: GraphRules,
  precedence = precedenceOf(history, rules),
  budget = VIEW_BUDGET,
): ViewVerdict {
  if (!precedence.cycle) return { holds: true, order: topologicalOrders(precedence.graph, 1)[0] ?? [] };
  const views = [];
  for (const item of history.items) {
    const view = viewOf(history, item, rules);
    if ("kind" in view) return { holds: false, kind: "read", read: view };
    views.push(view);
  }
  const forced = forcedOrder(views);
  const cycle = forced.cycle();
  if (cycle) return { holds: false, kind: "cycle", cycle };

  const order = searchViewOrder(forced.graph(precedence.graph.keys()), views, budget);
  if (order === "over-budget") return { holds: null, budget };
  if (order) return { holds: true, order };
  const constraints = forced.reasons();
  const choices = choicesOf(views, MAX_LISTED + 1);
  return {
    holds: false,
    kind: "exhausted",
    constraints: constraints.slice(0, MAX_LISTED),
    choices: choices.slice(0, MAX_LISTED),
    cut: Math.max(constraints.length, choices.length) > MAX_LISTED,
  };
}
