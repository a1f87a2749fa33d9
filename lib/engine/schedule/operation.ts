export type TransactionId = number;

/** The writer of an item's initial value. Public JSON calls it 0, but here 0 is T0, a transaction like any other. */
export const INITIAL_WRITER: TransactionId = -1;

export const LOCK_MODES = ["IS", "IX", "S", "SIX", "U", "X"] as const;
export type LockMode = (typeof LOCK_MODES)[number];

export interface ItemAccess {
  readonly kind: "read" | "write" | "insert" | "delete";
  readonly tx: TransactionId;
  readonly item: string;
}

/** Reads every item whose name lies between `from` and `to`, both included. */
export interface RangeRead {
  readonly kind: "range";
  readonly tx: TransactionId;
  readonly from: string;
  readonly to: string;
}

export interface LockRequest {
  readonly kind: "lock";
  readonly tx: TransactionId;
  readonly item: string;
  readonly mode: LockMode;
}

export interface Unlock {
  readonly kind: "unlock";
  readonly tx: TransactionId;
  readonly item: string;
}

export interface Boundary {
  readonly kind: "begin" | "validate" | "commit" | "abort";
  readonly tx: TransactionId;
}

export interface SavepointOperation {
  readonly kind: "savepoint" | "rollback";
  readonly tx: TransactionId;
  readonly name: string;
}

export type Operation = ItemAccess | RangeRead | LockRequest | Unlock | Boundary | SavepointOperation;

/** Operations in order. Witnesses point into it by position, counted from 0. */
export type Schedule = readonly Operation[];

export function isItemAccess(op: Operation): op is ItemAccess {
  return op.kind === "read" || isWrite(op);
}

/** Inserts and deletes count as writes. */
export function isWrite(op: Operation): op is ItemAccess & { kind: "write" | "insert" | "delete" } {
  return op.kind === "write" || op.kind === "insert" || op.kind === "delete";
}

export function isEnd(op: Operation): op is Boundary & { kind: "commit" | "abort" } {
  return op.kind === "commit" || op.kind === "abort";
}

/** Names compare by code unit, so a range means the same in every language. */
export function covers(range: RangeRead, item: string): boolean {
  return range.from <= item && item <= range.to;
}

export function transactionsOf(schedule: Schedule): TransactionId[] {
  return [...new Set(schedule.map((op) => op.tx))].sort((a, b) => a - b);
}

export function itemsOf(schedule: Schedule): string[] {
  const items = new Set<string>();
  for (const op of schedule) if ("item" in op) items.add(op.item);
  return [...items].sort();
}

/** The items that exist from the start: those named, and those whose first mention is not an insert. */
export function initialItems(schedule: Schedule, named: readonly string[] = []): Set<string> {
  const existing = new Set(named);
  const mentioned = new Set<string>();
  for (const op of schedule) {
    // Locking an item before inserting it does not make it exist.
    if (!isItemAccess(op) || mentioned.has(op.item)) continue;
    mentioned.add(op.item);
    if (op.kind !== "insert") existing.add(op.item);
  }
  return existing;
}
