import type { Claim, Lock } from "../protocols/lock-table.ts";
import type { LockMode, Operation, TransactionId } from "../schedule/operation.ts";
import type { Contest } from "./contest.ts";
import type { Balance, Reversal } from "./ledger.ts";

/** Under closed nesting, a committed child whose work an ancestor takes back counts as aborted. */
export type Fate = "active" | "committed" | "aborted" | "compensated";

/** Locks that their holder has given up. Without an heir they are released. */
export interface Handover {
  readonly locks: readonly Lock[];
  readonly heir?: TransactionId;
}

export interface Granted {
  readonly kind: "granted";
  readonly lock: Lock;
  /** What the requester held on the item before. */
  readonly had?: LockMode;
  /** Those of its ancestors that hold the item. */
  readonly ancestors: readonly Claim[];
  readonly balance?: Balance;
}

export type NestedReason =
  | Granted
  | {
      readonly kind: "blocked";
      readonly lock: Lock;
      readonly holders: readonly Claim[];
      readonly nested: boolean;
    }
  | { readonly kind: "children-running"; readonly children: readonly TransactionId[] }
  | {
      readonly kind: "committed";
      readonly role: "root" | "closed-child" | "open-child";
      readonly handover: Handover;
    }
  | {
      readonly kind: "taken-back";
      /** Newest first. */
      readonly reversals: readonly Reversal[];
      /** Descendants that had committed. */
      readonly revoked: readonly TransactionId[];
      readonly handover: Handover;
      /** Of a child that aborts: it lives on. */
      readonly parent?: TransactionId;
    }
  | { readonly kind: "ancestor-aborted" | "ancestor-rolled-back"; readonly ancestor: TransactionId };

export type MonitorReason =
  | NestedReason
  | { readonly kind: "read"; readonly again: boolean; readonly balance?: Balance }
  | {
      readonly kind: "write";
      readonly again: boolean;
      readonly granted: Granted;
      readonly contests: readonly Contest[];
    }
  /** The writer has lost these contests. */
  | { readonly kind: "gives-way"; readonly contests: readonly Contest[] }
  | {
      readonly kind: "setback";
      /** The reader lost to `write`, or saw it before it was taken back. */
      readonly cause: "overwritten" | "undone";
      readonly write: Operation;
      /** Savepoint n stands before the transaction's n-th read or write. */
      readonly savepoint: number;
      readonly committed: boolean;
    }
  | { readonly kind: "out-of-redos"; readonly limit: number };
