import type { Access } from "../accesses.ts";
import type { History, Position, Transaction, Use } from "../history.ts";
import type { Precedence } from "../precedence.ts";
import type { AnomalyWitness } from "./witness.ts";

/** The read, the other's write, and the write that loses it. */
export function lostUpdate({ accesses, items, useCount }: History): AnomalyWitness | undefined {
  const lastRead = new Array<Position | undefined>(useCount);
  // For each item, its last write and the last one by anyone else than that writer.
  const lastWrite = new Array<Access | undefined>(items.length);
  const lastByAnother = new Array<Access | undefined>(items.length);
  for (const access of accesses) {
    const at = accesses.at(access);
    const use = accesses.use(access);
    if (use.transaction.aborts) continue;
    if (!accesses.writes(access)) {
      // A row that a range did not find gave no value to build an update on.
      lastRead[use.index] = accesses.kind(access) === "read" || accesses.finds(access) ? at : undefined;
      continue;
    }
    const { index, name } = use.item;
    const previous = lastWrite[index];
    if (previous && accesses.use(previous) !== use) lastByAnother[index] = previous;
    lastWrite[index] = access;
    const read = lastRead[use.index];
    const lost = lastByAnother[index];
    if (read !== undefined && lost && read < accesses.at(lost))
      return { operations: [read, accesses.at(lost), at], items: [name] };
  }
  return undefined;
}

/** The first result of `pick` on the items that both use. It walks the smaller of the two. */
function amongShared<Found>(a: Transaction, b: Transaction, pick: (ofA: Use, ofB: Use) => Found | undefined) {
  for (const item of (a.uses.size < b.uses.size ? a : b).uses.keys()) {
    const ofA = a.uses.get(item);
    const ofB = ofA && b.uses.get(item);
    const found = ofB && pick(ofA, ofB);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A read by the first, and a later write by the second. */
function staleRead({ firstRead: read, item }: Use, { lastWrite: write }: Use) {
  return read !== undefined && write !== undefined && read < write
    ? { read, write, item: item.name }
    : undefined;
}

/** The early read and the write it misses, then the other write and the read that sees it. */
export function readSkew({ accesses }: History): AnomalyWitness | undefined {
  // Reads of two different items settle a pair of transactions: one of the two differs from any stale item.
  const tried = new Map<Transaction, Map<Transaction, Use | "settled">>();
  for (const access of accesses) {
    const use = accesses.use(access);
    const source = accesses.source(access);
    if (accesses.writes(access) || !source || accesses.use(source) === use) continue;
    const reader = use.transaction;
    const writer = accesses.use(source).transaction;
    if (reader.aborts || writer.aborts) continue;
    let writers = tried.get(reader);
    if (!writers) tried.set(reader, (writers = new Map()));
    const earlier = writers.get(writer);
    if (earlier === use || earlier === "settled") continue;
    writers.set(writer, earlier ? "settled" : use);
    const stale = amongShared(reader, writer, (read, write) =>
      read === use ? undefined : staleRead(read, write),
    );
    if (stale)
      return {
        operations: [stale.read, stale.write, accesses.at(source), accesses.at(access)],
        items: [stale.item, use.item.name],
      };
  }
  return undefined;
}

const bothWrite = (a: Use, b: Use) => (a.firstWrite !== undefined && b.firstWrite !== undefined) || undefined;

/** One's read and the other's later write, then the same the other way round. */
export function writeSkew(history: History, precedence: Precedence): AnomalyWitness | undefined {
  for (const { from, to } of precedence.edges) {
    if (from > to || !precedence.edge(to, from)) continue;
    const a = history.transactions.get(from);
    const b = history.transactions.get(to);
    if (!a || !b || a.aborts || b.aborts || amongShared(a, b, bothWrite)) continue;
    const one = amongShared(a, b, staleRead);
    const other = one && amongShared(b, a, staleRead);
    if (other)
      return { operations: [one.read, one.write, other.read, other.write], items: [one.item, other.item] };
  }
  return undefined;
}
