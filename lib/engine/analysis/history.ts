import { InputError } from "../errors.ts";
import {
  initialItems,
  isItemAccess,
  type RangeRead,
  type Schedule,
  type TransactionId,
} from "../schedule/operation.ts";
import { Accesses, type Access, type AccessKind } from "./accesses.ts";
import { say } from "./messages/index.ts";

/** An operation's place in its schedule, counted from 0. Witnesses are made of these. */
export type Position = number;

/** All that one transaction does to one item. */
export interface Use {
  /** Counts from 0 through the history, so that a check can keep its notes in an array. */
  readonly index: number;
  readonly transaction: Transaction;
  readonly item: Item;
  readonly first: Position;
  last: Position;
  firstRead: Position | undefined;
  firstWrite: Position | undefined;
  lastWrite: Position | undefined;
}

export interface Transaction {
  readonly id: TransactionId;
  /** Of its commit or abort; Infinity if it has neither. */
  end: Position;
  aborts: boolean;
  writes: boolean;
  readonly uses: Map<Item, Use>;
}

export interface Item {
  readonly index: number;
  readonly name: string;
  readonly existsAtStart: boolean;
  /** In order of first access. */
  readonly uses: Use[];
  /** In order of first write. */
  readonly writers: Use[];
}

/** A schedule indexed by item and by transaction, which every check starts from. */
export interface History {
  readonly schedule: Schedule;
  readonly accesses: Accesses;
  /** In ascending order. */
  readonly transactions: ReadonlyMap<TransactionId, Transaction>;
  readonly items: readonly Item[];
  readonly useCount: number;
  /** Whether anyone reads or overwrites the write of another, still active transaction. If not, several checks are spared. */
  readonly hasDirtyAccess: boolean;
}

export interface HistoryOptions {
  /** Items that exist from the start, besides those that the schedule implies. */
  readonly items?: readonly string[];
  readonly maxRangeItems?: number;
}

/** Finds what each range covers among the items that are named anywhere: no others can matter. */
function rangeFinder(schedule: Schedule, named: readonly string[], limit: number) {
  let names: string[] | undefined;
  let total = 0;
  const countBelow = (sorted: string[], below: (name: string) => boolean) => {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (below(sorted[middle] ?? "")) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return ({ from, to }: RangeRead) => {
    names ??= [...new Set([...named, ...schedule.filter(isItemAccess).map((op) => op.item)])].sort();
    const covered = names.slice(
      countBelow(names, (name) => name < from),
      countBelow(names, (name) => name <= to),
    );
    total += covered.length;
    if (total > limit) throw new InputError(say("input.tooManyRangeItems", { limit }));
    return covered;
  };
}

/** An item while its history is read, with its last write and its last insert or delete. */
interface ItemState {
  readonly item: Item;
  source: Access | undefined;
  presence: Access | undefined;
}

/** Goes back past what aborts have undone by now. An abort is final, so each write is passed at most once. */
function dropUndone(state: ItemState, accesses: Accesses): void {
  while (state.source && accesses.use(state.source).transaction.aborts)
    state.source = accesses.source(state.source);
  while (state.presence && accesses.use(state.presence).transaction.aborts)
    state.presence = accesses.presence(state.presence);
}

function inOrder(transactions: ReadonlyMap<TransactionId, Transaction>) {
  const ordered = new Map<TransactionId, Transaction>();
  for (const transaction of [...transactions.values()].sort((a, b) => a.id - b.id))
    ordered.set(transaction.id, transaction);
  return ordered;
}

export function historyOf(schedule: Schedule, options: HistoryOptions = {}): History {
  const { items: named = [], maxRangeItems = Infinity } = options;
  const inserts = schedule.some((op) => op.kind === "insert");
  const existing = inserts ? initialItems(schedule, named) : undefined;
  const coveredBy = rangeFinder(schedule, named, maxRangeItems);
  const transactions = new Map<TransactionId, Transaction>();
  const states = new Map<string, ItemState>();
  const items: Item[] = [];
  const uses: Use[] = [];
  const accesses = new Accesses(uses, schedule.length);
  let hasDirtyAccess = false;

  function stateOf(name: string) {
    let state = states.get(name);
    if (!state) {
      const existsAtStart = existing?.has(name) ?? true;
      const item = { index: items.length, name, existsAtStart, uses: [], writers: [] };
      items.push(item);
      states.set(name, (state = { item, source: undefined, presence: undefined }));
    }
    return state;
  }

  function record(at: Position, transaction: Transaction, kind: AccessKind, name: string) {
    const state = stateOf(name);
    const { item } = state;
    let use = transaction.uses.get(item);
    if (!use) {
      use = {
        index: uses.length,
        transaction,
        item,
        first: at,
        last: at,
        firstRead: undefined,
        firstWrite: undefined,
        lastWrite: undefined,
      };
      transaction.uses.set(item, use);
      item.uses.push(use);
      uses.push(use);
    }
    dropUndone(state, accesses);
    const access = accesses.add(at, use, kind, state.source, state.presence);
    hasDirtyAccess ||= accesses.dirtySource(access) !== undefined;
    use.last = at;
    if (!accesses.writes(access)) {
      use.firstRead ??= at;
      return;
    }
    if (use.firstWrite === undefined) item.writers.push(use);
    use.firstWrite ??= at;
    use.lastWrite = at;
    transaction.writes = true;
    state.source = access;
    if (kind !== "write") state.presence = access;
  }

  schedule.forEach((op, at) => {
    let transaction = transactions.get(op.tx);
    if (!transaction) {
      transaction = { id: op.tx, end: Infinity, aborts: false, writes: false, uses: new Map() };
      transactions.set(op.tx, transaction);
    }
    if (isItemAccess(op)) record(at, transaction, op.kind, op.item);
    else if (op.kind === "range") for (const name of coveredBy(op)) record(at, transaction, "range", name);
    else if (op.kind === "commit" || op.kind === "abort") {
      transaction.end = at;
      transaction.aborts = op.kind === "abort";
    }
  });
  return {
    schedule,
    accesses,
    items,
    useCount: uses.length,
    hasDirtyAccess,
    transactions: inOrder(transactions),
  };
}
