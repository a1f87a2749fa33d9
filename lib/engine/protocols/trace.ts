import type { RunningRules } from "../rules/groups/running.ts";
import type { Operation, TransactionId } from "../schedule/operation.ts";
import type { ItemSummary } from "./protocol.ts";

export interface Stamped {
  readonly tx: TransactionId;
  readonly ts: number;
}

/** A transaction on a cycle, with what the victim rules look at. */
export interface Candidate extends Stamped {
  readonly locks: number;
  /** The reads and writes it has done. */
  readonly work: number;
}

export interface DirtyRead {
  readonly reader: TransactionId;
  readonly writer: TransactionId;
  readonly item: string;
}

/** The driver's part in a step. The protocol's part is the step's `reason`. */
export type Cause =
  | { readonly kind: "queued"; readonly behind: Operation }
  | { readonly kind: "already-aborted" }
  | { readonly kind: "abort-requested" }
  | { readonly kind: "rolled-back"; readonly savepoint: string; readonly undone: readonly Operation[] }
  | { readonly kind: "dies"; readonly ts: number; readonly older: Stamped }
  | { readonly kind: "wounded"; readonly ts: number; readonly by: Stamped; readonly wanting: Operation }
  | {
      readonly kind: "may-wait";
      readonly policy: "wait-die" | "wound-wait";
      readonly ts: number;
      readonly blockers: readonly Stamped[];
    }
  | { readonly kind: "deadlock"; readonly cycle: readonly TransactionId[]; readonly resolved: boolean }
  | {
      readonly kind: "victim";
      readonly rule: RunningRules["victim"];
      readonly candidates: readonly Candidate[];
    }
  | { readonly kind: "timeout"; readonly steps: number }
  | ({ readonly kind: "cascade" } & DirtyRead)
  | ({ readonly kind: "unrecoverable" } & DirtyRead)
  | { readonly kind: "restart"; readonly ts: number; readonly kept: boolean };

/** The first six happen to an operation, the others to a transaction. */
export type StepEvent =
  | "done"
  | "ignored"
  | "rejected"
  | "waits"
  | "queued"
  | "skipped"
  | "aborted"
  | "deadlock"
  | "unrecoverable"
  | "restarted"
  | "rewound";

export interface Wait {
  readonly tx: TransactionId;
  readonly position: number;
  readonly blockers: readonly TransactionId[];
}

export interface Step<Reason, State> {
  readonly event: StepEvent;
  readonly tx: TransactionId;
  /** The operation. For `aborted`, the one that was waiting, if any; for `rewound`, the first to be redone. */
  readonly op?: Operation;
  readonly position?: number;
  /** The operation had been waiting, and is judged again. */
  readonly resumed?: true;
  readonly reason?: Reason;
  readonly cause?: Cause;
  /** What the protocol took back, where the step aborts its transaction. */
  readonly cleanup?: Reason;
  readonly blockers?: readonly TransactionId[];
  readonly readFrom?: TransactionId;
  readonly rows?: ReadonlyMap<string, TransactionId>;
  /** After the step. Both are left out of a run without snapshots. */
  readonly state?: State;
  readonly waiting?: readonly Wait[];
}

export type Outcome = "done" | "ignored" | "rejected" | "skipped" | "undone" | "waiting";

export interface OperationResult {
  readonly op: Operation;
  readonly outcome: Outcome;
  /** It was itself left waiting at the end of its own step. */
  readonly waited: boolean;
  readonly readFrom?: TransactionId;
  readonly rows?: ReadonlyMap<string, TransactionId>;
}

/** Of a restarted transaction, `operations`, `committed` and `aborted` tell the second attempt; `steps` has both. */
export interface Run<Reason, State> {
  readonly operations: readonly OperationResult[];
  readonly committed: readonly TransactionId[];
  readonly aborted: readonly TransactionId[];
  readonly restarted: readonly TransactionId[];
  /** Each cycle starts at its lowest number, and each member waits for the next. */
  readonly deadlocks: readonly (readonly TransactionId[])[];
  /** Committed reads of writes that were taken back. */
  readonly unrecoverable: readonly DirtyRead[];
  readonly timestamps: ReadonlyMap<TransactionId, number>;
  readonly items: ReadonlyMap<string, ItemSummary>;
  readonly steps: readonly Step<Reason, State>[];
  readonly finalState: State;
  /** Who is still waiting at the end. */
  readonly waiting: readonly Wait[];
}
