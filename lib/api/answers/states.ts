// Public JSON, described in docs/run-answer.md. Fields may be added, never changed, so nothing here comes from the engine.
// A `writer` of 0 stands for the initial value, and a `position` is a place in the schedule, from 0.

/** The `state` of a run under each protocol. */
export interface RunStates {
  readonly locking: LockState;
  readonly timestamp: TimestampState;
  readonly multiversion: MultiversionState;
  readonly validation: ValidationState;
  readonly isolation: IsolationState;
  readonly tree: LockState;
  readonly granularity: LockState;
  readonly btree: BTreeState;
  readonly nested: NestedState;
  readonly monitor: MonitorState;
}

export interface Claim {
  readonly tx: number;
  readonly mode: "S" | "X" | "U" | "IS" | "IX" | "SIX";
}

export interface LockState {
  /** Whatever is held or asked for, by name. A queue is in the order of service. */
  readonly locks: readonly {
    readonly resource: string;
    readonly holders: readonly Claim[];
    readonly queue: readonly Claim[];
  }[];
  readonly waitsFor: readonly (readonly [waiter: number, blocker: number])[];
}

export interface TimestampState {
  readonly items: readonly {
    readonly item: string;
    readonly readTs: number;
    readonly writeTs: number;
    /** The commit bit: the current value's writer has committed. */
    readonly committed: boolean;
  }[];
}

export interface StampedVersion {
  readonly writer: number;
  /** False for a delete, and for an item that has yet to be inserted. */
  readonly present: boolean;
  readonly writeTs: number;
  readonly readTs: number;
  readonly committed: boolean;
  /** No transaction can need it again. */
  readonly collectable: boolean;
}

export interface MultiversionState {
  /** Each item's versions are oldest first. */
  readonly items: readonly { readonly item: string; readonly versions: readonly StampedVersion[] }[];
  /** The least timestamp of a transaction that has not ended, if there is one. */
  readonly oldestActive?: number;
}

export interface ValidationState {
  readonly transactions: readonly {
    readonly tx: number;
    readonly phase: "reading" | "validated" | "finished" | "aborted";
    readonly readSet: readonly string[];
    readonly writeSet: readonly string[];
    /** Under `validation=die` or `kill`: a commit has overwritten something that it had read. */
    readonly marked: boolean;
  }[];
}

export interface RowVersion {
  readonly item: string;
  readonly writer: number;
  /** Of the write. Absent for the state at the start. */
  readonly position?: number;
  readonly exists: boolean;
}

export interface IsolationState {
  /** For each row, the last committed version and then those that are not committed yet. */
  readonly rows: readonly { readonly committed: RowVersion; readonly uncommitted: readonly RowVersion[] }[];
  /** Always under the model `locking`, and never under `snapshot`, `postgresql` or `innodb`. */
  readonly lockTable?: LockState;
}

export interface BTreeNode {
  /** The `resource` of its locks. */
  readonly name: string;
  readonly keys: readonly string[];
  /** None for a leaf. */
  readonly children: readonly BTreeNode[];
}

export interface BTreeState extends LockState {
  readonly tree: BTreeNode;
}

export interface NestedState extends LockState {
  readonly transactions: readonly {
    readonly tx: number;
    readonly parent?: number;
    readonly fate: "active" | "committed" | "aborted" | "compensated";
  }[];
  readonly items: readonly {
    readonly item: string;
    /** Of the newest write that stands, committed or not. */
    readonly writer: number;
    /** When the request has `values` or `amounts`. */
    readonly value?: number;
  }[];
}

export interface MonitorState extends NestedState {
  /** What the monitor weighs when one of two transactions must give way, and how often each was sent back. */
  readonly standings: readonly {
    readonly tx: number;
    readonly priority: "optional" | "critical";
    readonly finished: boolean;
    readonly writes: number;
    readonly ts: number;
    readonly redos: number;
  }[];
  /** The reads that stand, and whose version each saw. */
  readonly reads: readonly {
    readonly tx: number;
    readonly item: string;
    readonly position: number;
    readonly from: number;
  }[];
}
