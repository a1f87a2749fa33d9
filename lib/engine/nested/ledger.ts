import { entryOf } from "../protocols/maps.ts";
import type { ItemSummary } from "../protocols/protocol.ts";
import { isWrite, type ItemAccess, type TransactionId } from "../schedule/operation.ts";

/** Items as numbers. A write adds an amount, so it can be compensated whatever was written after it. */
export interface Amounts {
  /** An item that is not named starts at 0. */
  readonly initial: ReadonlyMap<string, number>;
  /** By the write's position. A write that is not named adds 0. */
  readonly added: ReadonlyMap<number, number>;
}

/** A read or write that has been carried out. */
export interface Entry {
  readonly op: ItemAccess;
  readonly position: number;
  /** Its place among all entries. A redone operation gets a new one. */
  readonly time: number;
  readonly amount: number;
  /** For a read: the newest write at the time, if there was one. */
  readonly saw?: Entry;
  /** A commit has made it permanent, so only a compensation can cancel it. */
  permanent: boolean;
}

/** An item's value after an access, and what the access added to it. Only a run with amounts has them. */
export interface Balance {
  readonly amount: number;
  readonly value: number;
}

/** A write that was taken back. Its balance holds the opposite of what the write added. */
export interface Reversal {
  readonly op: ItemAccess;
  readonly position: number;
  readonly compensated: boolean;
  readonly balance?: Balance;
}

interface Account {
  value: number;
  /** Both oldest first. */
  readonly writes: Entry[];
  readonly reads: Set<Entry>;
}

/** The reads and writes that stand, which version each read saw, and the values that result. */
export class Ledger {
  /** Reads that stand but saw the effect of a write which has since been taken back, with that write. */
  readonly spoiled = new Map<Entry, Entry>();
  private readonly accounts = new Map<string, Account>();
  private readonly byTransaction = new Map<TransactionId, Set<Entry>>();
  private clock = 0;

  constructor(
    private readonly amounts: Amounts | undefined,
    private readonly spend: (work: number) => void,
  ) {}

  /** The time of the newest entry. */
  get now(): number {
    return this.clock;
  }

  record(op: ItemAccess, position: number): Entry {
    const account = this.account(op.item);
    const facts = { op, position, time: ++this.clock, permanent: false };
    const entry: Entry = isWrite(op)
      ? { ...facts, amount: this.amounts?.added.get(position) ?? 0 }
      : { ...facts, amount: 0, saw: account.writes.at(-1) };
    if (isWrite(op)) account.writes.push(entry);
    else account.reads.add(entry);
    account.value += entry.amount;
    entryOf(this.byTransaction, op.tx, () => new Set()).add(entry);
    return entry;
  }

  /** Oldest first, as are the two below. */
  entriesOf(tx: TransactionId): Entry[] {
    const entries = [...(this.byTransaction.get(tx) ?? [])];
    this.spend(entries.length);
    return entries;
  }

  readsOf(item: string): Entry[] {
    const { reads } = this.account(item);
    this.spend(reads.size);
    return [...reads];
  }

  writesOf(item: string): readonly Entry[] {
    return this.account(item).writes;
  }

  stands(entry: Entry): boolean {
    return this.byTransaction.get(entry.op.tx)?.has(entry) ?? false;
  }

  valueOf(item: string): Pick<ItemSummary, "value"> {
    return this.amounts ? { value: this.account(item).value } : {};
  }

  balanceOf(item: string, amount: number): { readonly balance?: Balance } {
    return this.amounts ? { balance: { amount, value: this.account(item).value } } : {};
  }

  /** Takes back these entries, newest first. */
  takeBack(entries: readonly Entry[]): Reversal[] {
    return entries
      .toSorted((a, b) => b.time - a.time)
      .flatMap((entry) => {
        this.byTransaction.get(entry.op.tx)?.delete(entry);
        if (isWrite(entry.op)) return [this.reverse(entry)];
        this.account(entry.op.item).reads.delete(entry);
        this.spoiled.delete(entry);
        return [];
      });
  }

  private reverse(write: Entry): Reversal {
    const { op, position, amount, time, permanent } = write;
    const account = this.account(op.item);
    const place = account.writes.lastIndexOf(write);
    this.spend(account.writes.length - place);
    account.writes.splice(place, 1);
    account.value -= amount;
    for (const read of this.readsOf(op.item)) {
      // An amount is part of every later version too.
      if (read.saw === write || (amount !== 0 && read.time > time)) this.spoiled.set(read, write);
    }
    return { op, position, compensated: permanent, ...this.balanceOf(op.item, 0 - amount) };
  }

  private account(item: string): Account {
    return entryOf(this.accounts, item, () => ({
      value: this.amounts?.initial.get(item) ?? 0,
      writes: [],
      reads: new Set(),
    }));
  }
}
