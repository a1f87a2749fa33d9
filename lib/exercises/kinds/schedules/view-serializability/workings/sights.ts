import { edgeId } from "../../../../../browser/edges.ts";
import type { History, Position } from "../../../../../engine/analysis/history.ts";
import { graphOf, topologicalOrders } from "../../../../../engine/graph.ts";
import type { TransactionId } from "../../../../../engine/schedule/operation.ts";

/* The reasoning works from a list of who sees what, so that it can start from the student's list as well as the true one. */

export const INITIAL = 0;

/** Whose value of an item a read sees, or the item is left with. */
export interface Sight {
  readonly id: string;
  readonly item: string;
  /** Absent for the value at the end. */
  readonly read?: { readonly at: Position; readonly tx: TransactionId; readonly afterOwnWrite: boolean };
  /** All who write the item, in order. */
  readonly writers: readonly TransactionId[];
  readonly writer: TransactionId;
}

export function sightsOf({ accesses, items }: History): Sight[] {
  const writersOf = (item: History["items"][number]) => item.writers.map(({ transaction }) => transaction.id);
  const reads = [...accesses]
    .filter((access) => !accesses.writes(access))
    .map((read) => {
      const at = accesses.at(read);
      const use = accesses.use(read);
      const source = accesses.source(read);
      return {
        id: String(at),
        item: use.item.name,
        read: { at, tx: use.transaction.id, afterOwnWrite: (use.firstWrite ?? Infinity) < at },
        writers: writersOf(use.item),
        writer: source ? accesses.use(source).transaction.id : INITIAL,
      };
    });
  const ends = items
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .filter(({ writers }) => writers.length > 0)
    .map((item, index) => {
      const writers = writersOf(item);
      return { id: `end${index}`, item: item.name, writers, writer: writers.at(-1) ?? INITIAL };
    });
  return [...reads, ...ends];
}

/** Whose value it would be in a serial order. */
export function writerIn(order: readonly TransactionId[], { read, writers }: Sight): TransactionId {
  if (read?.afterOwnWrite) return read.tx;
  const earlier = read ? order.slice(0, order.indexOf(read.tx)) : order;
  return earlier.findLast((tx) => writers.includes(tx)) ?? INITIAL;
}

export const changedBy = (order: readonly TransactionId[], sights: readonly Sight[]) =>
  sights.find((sight) => writerIn(order, sight) !== sight.writer);

/** The pairs that the three reasons put in order. */
export function forcedBy({ read, writers, writer }: Sight): (readonly [TransactionId, TransactionId])[] {
  const pairs = !read
    ? writers.map((other) => [other, writer] as const)
    : writer === INITIAL
      ? writers.map((other) => [read.tx, other] as const)
      : [[writer, read.tx] as const];
  return pairs.filter(([from, to]) => from !== to && to !== INITIAL);
}

export const forcedEdges = (sights: readonly Sight[]) =>
  sights.flatMap(forcedBy).map(([from, to]) => edgeId(from, to));

export const forcedGraph = (transactions: readonly TransactionId[], sights: readonly Sight[]) =>
  graphOf(transactions, sights.flatMap(forcedBy));

export const fittingOrders = (transactions: readonly TransactionId[], sights: readonly Sight[]) =>
  topologicalOrders(forcedGraph(transactions, sights)).filter((order) => !changedBy(order, sights));
