import { InputError } from "../errors.ts";
import { entryOf } from "../protocols/maps.ts";
import { ascending } from "../protocols/sorted.ts";
import type { TransactionId } from "../schedule/operation.ts";
import { say } from "./messages/index.ts";

/** Transaction number to its parent's. */
export type Parents = Readonly<Record<number, TransactionId>>;

const MAX_NESTING_DEPTH = 50;

/** The trees that the given transactions and their ancestors form. A flat transaction is a tree of one. */
export class Family {
  /** In ascending order. */
  readonly members: readonly TransactionId[];
  private readonly lineages = new Map<TransactionId, readonly TransactionId[]>();
  private readonly children = new Map<TransactionId | undefined, TransactionId[]>();

  constructor(transactions: readonly TransactionId[], parents: Parents) {
    const members = new Set(transactions);
    for (const tx of members) {
      const ancestors = lineageOf(tx, parents);
      this.lineages.set(tx, ancestors);
      for (const ancestor of ancestors) members.add(ancestor);
    }
    this.members = [...members].sort(ascending);
    for (const tx of this.members) entryOf(this.children, this.parentOf(tx), () => []).push(tx);
  }

  get roots(): readonly TransactionId[] {
    return this.children.get(undefined) ?? [];
  }

  get isFlat(): boolean {
    return this.roots.length === this.members.length;
  }

  parentOf(tx: TransactionId): TransactionId | undefined {
    return this.ancestorsOf(tx)[0];
  }

  /** Nearest first. */
  ancestorsOf(tx: TransactionId): readonly TransactionId[] {
    return this.lineages.get(tx) ?? [];
  }

  rootOf(tx: TransactionId): TransactionId {
    return this.ancestorsOf(tx).at(-1) ?? tx;
  }

  isAncestor(ancestor: TransactionId, of: TransactionId): boolean {
    return this.ancestorsOf(of).includes(ancestor);
  }

  childrenOf(tx: TransactionId): readonly TransactionId[] {
    return this.children.get(tx) ?? [];
  }

  /** The transaction and its descendants, each before its own children. */
  subtreeOf(tx: TransactionId): TransactionId[] {
    return [tx, ...this.childrenOf(tx).flatMap((child) => this.subtreeOf(child))];
  }
}

function lineageOf(tx: TransactionId, parents: Parents): TransactionId[] {
  const ancestors: TransactionId[] = [];
  for (let parent = parents[tx]; parent !== undefined; parent = parents[parent]) {
    if (ancestors.includes(parent)) throw new InputError(say("input.ownAncestor", { tx: parent }));
    if (ancestors.push(parent) > MAX_NESTING_DEPTH) {
      throw new InputError(say("input.nestedTooDeep", { tx, limit: MAX_NESTING_DEPTH }));
    }
  }
  return ancestors;
}
