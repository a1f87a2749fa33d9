export type RunAnswerOf =
  | {
      schedule: string;
      protocol: "locking";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: LockState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: LockState;
      warnings: readonly Warning[];
    }
  | {
      schedule: string;
      protocol: "timestamp";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: TimestampState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: TimestampState;
      warnings: readonly Warning[];
    }
  | {
      schedule: string;
      protocol: "multiversion";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: MultiversionState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: MultiversionState;
      warnings: readonly Warning[];
    }
  | {
      schedule: string;
      protocol: "validation";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: ValidationState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: ValidationState;
      warnings: readonly Warning[];
    }
  | {
      schedule: string;
      protocol: "isolation";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: IsolationState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: IsolationState;
      warnings: readonly Warning[];
      anomalies: readonly AnomalyName[];
      beyondTextbook: readonly ("dirty-read" | "lost-update" | "non-repeatable-read" | "phantom")[];
      serializable: boolean;
      certain: boolean;
      doubts: readonly ("race" | "victim" | "cleanup" | "twin-rows" | "large-table")[];
    }
  | {
      schedule: string;
      protocol: "tree";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: LockState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: LockState;
      warnings: readonly Warning[];
    }
  | {
      schedule: string;
      protocol: "granularity";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: LockState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: LockState;
      warnings: readonly Warning[];
    }
  | {
      schedule: string;
      protocol: "btree";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: BTreeState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: BTreeState;
      warnings: readonly Warning[];
    }
  | {
      schedule: string;
      protocol: "nested";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: NestedState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: NestedState;
      warnings: readonly Warning[];
      compensated: readonly number[];
      serializable: boolean;
    }
  | {
      schedule: string;
      protocol: "monitor";
      operations: readonly RunOperation[];
      committed: readonly number[];
      aborted: readonly number[];
      restarted: readonly number[];
      deadlocks: readonly (readonly number[])[];
      unrecoverable: readonly { reader: number; writer: number; item: string }[];
      timestamps: { [key: string]: number };
      items: { [key: string]: RunItem };
      steps: readonly {
        event:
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
        tx: number;
        op?: string;
        position?: number;
        blockers?: readonly number[];
        reason: string;
        state?: MonitorState;
        waiting?: readonly RunWait[];
        readFrom?: number;
        rows?: { [key: string]: number };
        fromT0?: true;
      }[];
      state: MonitorState;
      warnings: readonly Warning[];
      compensated: readonly number[];
      serializable: boolean;
    };

export declare function analyze(
  request: {
    schedule: string;
    preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
    rules?: {
      abortedInGraph?: boolean;
      lockPlacement?: "any" | "just-in-time";
      downgrade?: "never" | "shrinking" | "unmodified";
      strictHolds?: "exclusive" | "all";
      anomalyReading?: "narrow" | "broad";
      timestampOrder?: "number" | "start";
      cascade?: boolean;
      restart?: boolean;
      deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
      victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
      release?: "end" | "shared-early" | "early";
      acquire?: "on-use" | "upfront";
      grant?: "fifo" | "compatible";
      upgrade?: "front" | "back";
      sharedAfterUpdate?: boolean;
      waitsFor?: "all" | "holders";
      thomas?: boolean;
      uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
      lateVersion?: "insert" | "reject";
      validation?: "overlap" | "serial" | "forward" | "die" | "kill";
      innodbSnapshotIsolation?: boolean;
      lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
      phantomGuard?: "none" | "range" | "index-leaf" | "relation";
      treeUnlock?: "end" | "any-time";
      btreeDescent?: "exclusive" | "shared";
      nestedReads?: "shared" | "ancestors";
      nesting?: "closed" | "open";
      abortedLocks?: "released" | "inherited";
    };
    timestamps?: { [key: string]: number };
    items?: readonly string[];
    fields: readonly string[];
  },
  options?: Options,
): Refusal | PartialAnalyzeAnswer;

export declare function analyze(request: AnalyzeRequest, options?: Options): AnalyzeAnswer | Refusal;

export declare function run(
  request:
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "locking";
        timeout?: number;
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "timestamp";
        timeout?: number;
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "multiversion";
        timeout?: number;
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "validation";
        timeout?: number;
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "isolation";
        timeout?: number;
        model: "locking" | "snapshot" | "postgresql" | "innodb";
        level?: string;
        readOnly?: readonly number[];
        leaves?: readonly string[];
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "tree";
        timeout?: number;
        parents: { [key: string]: string | number };
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "granularity";
        timeout?: number;
        parents: { [key: string]: string | number };
        escalateAt?: number;
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "btree";
        timeout?: number;
        capacity?: number;
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "nested";
        timeout?: number;
        parents?: { [key: string]: number };
        values?: { [key: string]: number };
        amounts?: { [key: string]: number };
        fields: readonly string[];
      }
    | {
        schedule: string;
        preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
        rules?: {
          abortedInGraph?: boolean;
          lockPlacement?: "any" | "just-in-time";
          downgrade?: "never" | "shrinking" | "unmodified";
          strictHolds?: "exclusive" | "all";
          anomalyReading?: "narrow" | "broad";
          timestampOrder?: "number" | "start";
          cascade?: boolean;
          restart?: boolean;
          deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
          victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
          release?: "end" | "shared-early" | "early";
          acquire?: "on-use" | "upfront";
          grant?: "fifo" | "compatible";
          upgrade?: "front" | "back";
          sharedAfterUpdate?: boolean;
          waitsFor?: "all" | "holders";
          thomas?: boolean;
          uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
          lateVersion?: "insert" | "reject";
          validation?: "overlap" | "serial" | "forward" | "die" | "kill";
          innodbSnapshotIsolation?: boolean;
          lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
          phantomGuard?: "none" | "range" | "index-leaf" | "relation";
          treeUnlock?: "end" | "any-time";
          btreeDescent?: "exclusive" | "shared";
          nestedReads?: "shared" | "ancestors";
          nesting?: "closed" | "open";
          abortedLocks?: "released" | "inherited";
        };
        timestamps?: { [key: string]: number };
        items?: readonly string[];
        protocol: "monitor";
        timeout?: number;
        priorities?: { [key: string]: "optional" | "critical" };
        redoLimit?: number;
        parents?: { [key: string]: number };
        values?: { [key: string]: number };
        amounts?: { [key: string]: number };
        fields: readonly string[];
      },
  options?: Options,
): Refusal | PartialRunAnswer;

export declare function run(request: RunRequest, options?: Options): Refusal | RunAnswer;

export declare function sql(
  request: {
    script: string;
    model: "locking" | "snapshot" | "postgresql" | "innodb";
    level?: string;
    preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
    rules?: {
      abortedInGraph?: boolean;
      lockPlacement?: "any" | "just-in-time";
      downgrade?: "never" | "shrinking" | "unmodified";
      strictHolds?: "exclusive" | "all";
      anomalyReading?: "narrow" | "broad";
      timestampOrder?: "number" | "start";
      cascade?: boolean;
      restart?: boolean;
      deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
      victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
      release?: "end" | "shared-early" | "early";
      acquire?: "on-use" | "upfront";
      grant?: "fifo" | "compatible";
      upgrade?: "front" | "back";
      sharedAfterUpdate?: boolean;
      waitsFor?: "all" | "holders";
      thomas?: boolean;
      uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
      lateVersion?: "insert" | "reject";
      validation?: "overlap" | "serial" | "forward" | "die" | "kill";
      innodbSnapshotIsolation?: boolean;
      lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
      phantomGuard?: "none" | "range" | "index-leaf" | "relation";
      treeUnlock?: "end" | "any-time";
      btreeDescent?: "exclusive" | "shared";
      nestedReads?: "shared" | "ancestors";
      nesting?: "closed" | "open";
      abortedLocks?: "released" | "inherited";
    };
    fields: readonly string[];
  },
  options?: Options,
): Refusal | PartialSqlAnswer;

export declare function sql(request: SqlRequest, options?: Options): Refusal | SqlAnswer;

export declare function recover(
  request: {
    log: string;
    method: "undo" | "redo" | "undo-redo" | "aries";
    preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
    rules?: {
      undoScan?: "unfinished" | "listed" | "complete";
      redoScan?: "committed" | "listed";
      idleLosers?: "count" | "omit";
      aborted?: "undo" | "ignore";
      order?: "redo-first" | "undo-first";
      redoStart?: "transaction" | "checkpoint";
      redoScope?: "winners" | "history";
      analysisEnd?: "keep" | "drop-committed" | "write-records";
      lastLsn?: "any-record" | "writes-only";
      ariesRedoScope?: "winners" | "history";
      loserAborts?: boolean;
    };
    valueOrder?: "old-new" | "new-old";
    pageLsns?: { [key: string]: number };
    lsnStep?: number;
    crashAfter?: number;
    secondCrash?: number;
    flushes?: readonly (string | number)[];
    fields: readonly string[];
  },
  options?: Options,
):
  | Refusal
  | {
      method?: "undo" | "redo" | "undo-redo";
      values?: { [key: string]: Value };
      log?: string;
      undo?: readonly number[];
      redo?: readonly number[];
      abortsAppended?: readonly number[];
      appended?: readonly string[];
      oldestRecord?: number;
      steps?: readonly RecoverStep[];
      onDisk?: { [key: string]: readonly (null | string | number)[] };
      flushes?: {
        legal: boolean;
        at: null | number;
        rule: null | "end" | "checkpoint" | "log-order" | "write-ahead" | "no-steal" | "force" | "rollback";
        reason: string;
      };
      second?: ItemOutcome | AriesOutcome;
      warnings?: readonly Warning[];
    }
  | {
      method?: "aries";
      transactions?: { [key: string]: number };
      statuses?: { [key: string]: "committed" | "running" | "aborting" };
      dirtyPages?: { [key: string]: number };
      redoFrom?: null | number;
      redone?: readonly number[];
      undone?: readonly number[];
      compensations?: readonly {
        lsn: number;
        transaction: number;
        page: string;
        undoes: number;
        undoNext: null | number;
      }[];
      log?: string;
      undo?: readonly number[];
      redo?: readonly number[];
      abortsAppended?: readonly number[];
      appended?: readonly string[];
      oldestRecord?: number;
      steps?: readonly RecoverStep[];
      onDisk?: { [key: string]: readonly (null | string | number)[] };
      flushes?: {
        legal: boolean;
        at: null | number;
        rule: null | "end" | "checkpoint" | "log-order" | "write-ahead" | "no-steal" | "force" | "rollback";
        reason: string;
      };
      second?: ItemOutcome | AriesOutcome;
      warnings?: readonly Warning[];
    };

export declare function recover(
  request: RecoverRequest,
  options?: Options,
):
  | Refusal
  | {
      method: "undo" | "redo" | "undo-redo";
      values: { [key: string]: Value };
      log: string;
      undo: readonly number[];
      redo: readonly number[];
      abortsAppended: readonly number[];
      appended: readonly string[];
      oldestRecord: number;
      steps: readonly RecoverStep[];
      onDisk: { [key: string]: readonly (null | string | number)[] };
      flushes?: {
        legal: boolean;
        at: null | number;
        rule: null | "end" | "checkpoint" | "log-order" | "write-ahead" | "no-steal" | "force" | "rollback";
        reason: string;
      };
      second?: ItemOutcome | AriesOutcome;
      warnings: readonly Warning[];
    }
  | {
      method: "aries";
      transactions: { [key: string]: number };
      statuses: { [key: string]: "committed" | "running" | "aborting" };
      dirtyPages: { [key: string]: number };
      redoFrom: null | number;
      redone: readonly number[];
      undone: readonly number[];
      compensations: readonly {
        lsn: number;
        transaction: number;
        page: string;
        undoes: number;
        undoNext: null | number;
      }[];
      log: string;
      undo: readonly number[];
      redo: readonly number[];
      abortsAppended: readonly number[];
      appended: readonly string[];
      oldestRecord: number;
      steps: readonly RecoverStep[];
      onDisk: { [key: string]: readonly (null | string | number)[] };
      flushes?: {
        legal: boolean;
        at: null | number;
        rule: null | "end" | "checkpoint" | "log-order" | "write-ahead" | "no-steal" | "force" | "rollback";
        reason: string;
      };
      second?: ItemOutcome | AriesOutcome;
      warnings: readonly Warning[];
    };

export declare function isRefusal(answer: object): answer is Refusal;

export type AnalyzeAnswer = {
  schedule: string;
  edges: readonly (readonly [number, number])[];
  conflictSerializable: boolean;
  viewSerializable: null | boolean;
  recoverable: boolean;
  cascadeless: boolean;
  strict: boolean;
  rigorous: boolean;
  twoPhaseLockable: boolean;
  serial: boolean;
  orderPreserving: boolean;
  commitOrderPreserving: boolean;
  serialOrders: readonly (readonly number[])[];
  serialOrdersCut: boolean;
  anomalies: readonly AnomalyName[];
  locks: null | {
    strict: boolean;
    rigorous: boolean;
    wellFormed: boolean;
    legal: boolean;
    twoPhase: boolean;
    conservative: boolean;
  };
  reasons: {
    conflictSerializable: string;
    viewSerializable: string;
    recoverable: string;
    cascadeless: string;
    strict: string;
    rigorous: string;
    twoPhaseLockable: string;
    serial: string;
    orderPreserving: string;
    commitOrderPreserving: string;
    locks: null | {
      strict: string;
      rigorous: string;
      wellFormed: string;
      legal: string;
      twoPhase: string;
      conservative: string;
    };
    anomalies: {
      "aborted-read"?: string;
      "circular-information-flow"?: string;
      "dirty-read"?: string;
      "dirty-write"?: string;
      "intermediate-read"?: string;
      "lost-update"?: string;
      "non-repeatable-read"?: string;
      phantom?: string;
      "read-only-anomaly"?: string;
      "read-skew"?: string;
      "write-skew"?: string;
    };
  };
  witnesses: Witnesses;
  warnings: readonly Warning[];
};

export type Refusal = {
  error: { code: string; message: string; line: null | number; column: null | number };
};

export type RunAnswer = {
  schedule: string;
  protocol:
    | "locking"
    | "timestamp"
    | "multiversion"
    | "validation"
    | "isolation"
    | "tree"
    | "granularity"
    | "btree"
    | "nested"
    | "monitor";
  operations: readonly RunOperation[];
  committed: readonly number[];
  aborted: readonly number[];
  restarted: readonly number[];
  deadlocks: readonly (readonly number[])[];
  unrecoverable: readonly { reader: number; writer: number; item: string }[];
  timestamps: { [key: string]: number };
  items: { [key: string]: RunItem };
  steps: readonly {
    event:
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
    tx: number;
    op?: string;
    position?: number;
    blockers?: readonly number[];
    reason: string;
    state?: unknown;
    waiting?: readonly RunWait[];
    readFrom?: number;
    rows?: { [key: string]: number };
    fromT0?: true;
  }[];
  state: unknown;
  warnings: readonly Warning[];
  [key: string]: unknown;
};

export type RunRequest =
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "locking";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "timestamp";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "multiversion";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "validation";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "isolation";
      timeout?: number;
      model: "locking" | "snapshot" | "postgresql" | "innodb";
      level?: string;
      readOnly?: readonly number[];
      leaves?: readonly string[];
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "tree";
      timeout?: number;
      parents: { [key: string]: string | number };
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "granularity";
      timeout?: number;
      parents: { [key: string]: string | number };
      escalateAt?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "btree";
      timeout?: number;
      capacity?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "nested";
      timeout?: number;
      parents?: { [key: string]: number };
      values?: { [key: string]: number };
      amounts?: { [key: string]: number };
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: {
        abortedInGraph?: boolean;
        lockPlacement?: "any" | "just-in-time";
        downgrade?: "never" | "shrinking" | "unmodified";
        strictHolds?: "exclusive" | "all";
        anomalyReading?: "narrow" | "broad";
        timestampOrder?: "number" | "start";
        cascade?: boolean;
        restart?: boolean;
        deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
        victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
        release?: "end" | "shared-early" | "early";
        acquire?: "on-use" | "upfront";
        grant?: "fifo" | "compatible";
        upgrade?: "front" | "back";
        sharedAfterUpdate?: boolean;
        waitsFor?: "all" | "holders";
        thomas?: boolean;
        uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
        lateVersion?: "insert" | "reject";
        validation?: "overlap" | "serial" | "forward" | "die" | "kill";
        innodbSnapshotIsolation?: boolean;
        lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
        phantomGuard?: "none" | "range" | "index-leaf" | "relation";
        treeUnlock?: "end" | "any-time";
        btreeDescent?: "exclusive" | "shared";
        nestedReads?: "shared" | "ancestors";
        nesting?: "closed" | "open";
        abortedLocks?: "released" | "inherited";
      };
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "monitor";
      timeout?: number;
      priorities?: { [key: string]: "optional" | "critical" };
      redoLimit?: number;
      parents?: { [key: string]: number };
      values?: { [key: string]: number };
      amounts?: { [key: string]: number };
    };

export type AnalyzeRequest = {
  schedule: string;
  preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
  rules?: {
    abortedInGraph?: boolean;
    lockPlacement?: "any" | "just-in-time";
    downgrade?: "never" | "shrinking" | "unmodified";
    strictHolds?: "exclusive" | "all";
    anomalyReading?: "narrow" | "broad";
    timestampOrder?: "number" | "start";
    cascade?: boolean;
    restart?: boolean;
    deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
    victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
    release?: "end" | "shared-early" | "early";
    acquire?: "on-use" | "upfront";
    grant?: "fifo" | "compatible";
    upgrade?: "front" | "back";
    sharedAfterUpdate?: boolean;
    waitsFor?: "all" | "holders";
    thomas?: boolean;
    uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
    lateVersion?: "insert" | "reject";
    validation?: "overlap" | "serial" | "forward" | "die" | "kill";
    innodbSnapshotIsolation?: boolean;
    lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
    phantomGuard?: "none" | "range" | "index-leaf" | "relation";
    treeUnlock?: "end" | "any-time";
    btreeDescent?: "exclusive" | "shared";
    nestedReads?: "shared" | "ancestors";
    nesting?: "closed" | "open";
    abortedLocks?: "released" | "inherited";
  };
  timestamps?: { [key: string]: number };
  items?: readonly string[];
};

export type RecoverAnswer =
  | {
      method: "undo" | "redo" | "undo-redo";
      values: { [key: string]: Value };
      log: string;
      undo: readonly number[];
      redo: readonly number[];
      abortsAppended: readonly number[];
      appended: readonly string[];
      oldestRecord: number;
      steps: readonly RecoverStep[];
      onDisk: { [key: string]: readonly (null | string | number)[] };
      flushes?: {
        legal: boolean;
        at: null | number;
        rule: null | "end" | "checkpoint" | "log-order" | "write-ahead" | "no-steal" | "force" | "rollback";
        reason: string;
      };
      second?: ItemOutcome | AriesOutcome;
      warnings: readonly Warning[];
    }
  | {
      method: "aries";
      transactions: { [key: string]: number };
      statuses: { [key: string]: "committed" | "running" | "aborting" };
      dirtyPages: { [key: string]: number };
      redoFrom: null | number;
      redone: readonly number[];
      undone: readonly number[];
      compensations: readonly {
        lsn: number;
        transaction: number;
        page: string;
        undoes: number;
        undoNext: null | number;
      }[];
      log: string;
      undo: readonly number[];
      redo: readonly number[];
      abortsAppended: readonly number[];
      appended: readonly string[];
      oldestRecord: number;
      steps: readonly RecoverStep[];
      onDisk: { [key: string]: readonly (null | string | number)[] };
      flushes?: {
        legal: boolean;
        at: null | number;
        rule: null | "end" | "checkpoint" | "log-order" | "write-ahead" | "no-steal" | "force" | "rollback";
        reason: string;
      };
      second?: ItemOutcome | AriesOutcome;
      warnings: readonly Warning[];
    };

export type RecoverRequest = {
  log: string;
  method: "undo" | "redo" | "undo-redo" | "aries";
  preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
  rules?: {
    undoScan?: "unfinished" | "listed" | "complete";
    redoScan?: "committed" | "listed";
    idleLosers?: "count" | "omit";
    aborted?: "undo" | "ignore";
    order?: "redo-first" | "undo-first";
    redoStart?: "transaction" | "checkpoint";
    redoScope?: "winners" | "history";
    analysisEnd?: "keep" | "drop-committed" | "write-records";
    lastLsn?: "any-record" | "writes-only";
    ariesRedoScope?: "winners" | "history";
    loserAborts?: boolean;
  };
  valueOrder?: "old-new" | "new-old";
  pageLsns?: { [key: string]: number };
  lsnStep?: number;
  crashAfter?: number;
  secondCrash?: number;
  flushes?: readonly (string | number)[];
};

export type SqlAnswer = {
  model: "locking" | "snapshot" | "postgresql" | "innodb";
  sessions: { [key: string]: string };
  statements: readonly SqlStatement[];
  committed: readonly number[];
  aborted: readonly number[];
  deadlocks: readonly (readonly number[])[];
  tables: { [key: string]: readonly SqlRow[] };
  certain: boolean;
  doubts: readonly ("race" | "victim" | "cleanup" | "twin-rows" | "large-table" | "plan")[];
  warnings: readonly Warning[];
  steps: readonly SqlStep[];
};

export type SqlRequest = {
  script: string;
  model: "locking" | "snapshot" | "postgresql" | "innodb";
  level?: string;
  preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
  rules?: {
    abortedInGraph?: boolean;
    lockPlacement?: "any" | "just-in-time";
    downgrade?: "never" | "shrinking" | "unmodified";
    strictHolds?: "exclusive" | "all";
    anomalyReading?: "narrow" | "broad";
    timestampOrder?: "number" | "start";
    cascade?: boolean;
    restart?: boolean;
    deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
    victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
    release?: "end" | "shared-early" | "early";
    acquire?: "on-use" | "upfront";
    grant?: "fifo" | "compatible";
    upgrade?: "front" | "back";
    sharedAfterUpdate?: boolean;
    waitsFor?: "all" | "holders";
    thomas?: boolean;
    uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
    lateVersion?: "insert" | "reject";
    validation?: "overlap" | "serial" | "forward" | "die" | "kill";
    innodbSnapshotIsolation?: boolean;
    lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
    phantomGuard?: "none" | "range" | "index-leaf" | "relation";
    treeUnlock?: "end" | "any-time";
    btreeDescent?: "exclusive" | "shared";
    nestedReads?: "shared" | "ancestors";
    nesting?: "closed" | "open";
    abortedLocks?: "released" | "inherited";
  };
};

export type Options = { locale?: "en" | "es" };

type RunOperation = {
  op: string;
  outcome: "done" | "ignored" | "rejected" | "skipped" | "undone" | "waiting";
  waited: boolean;
  readFrom?: number;
  rows?: { [key: string]: number };
  fromT0?: true;
};

type RunItem = { writer: number; fromT0?: true; readTs?: number; writeTs?: number; value?: number };

type Claim = { tx: number; mode: "S" | "X" | "U" | "IS" | "IX" | "SIX" };

type LockState = {
  locks: readonly { resource: string; holders: readonly Claim[]; queue: readonly Claim[] }[];
  waitsFor: readonly (readonly [number, number])[];
};

type RunWait = { tx: number; position: number; blockers: readonly number[] };

type Warning = { code: string; message: string; line: number; column: number };

type TimestampState = {
  items: readonly { item: string; readTs: number; writeTs: number; committed: boolean }[];
};

type StampedVersion = {
  writer: number;
  present: boolean;
  writeTs: number;
  readTs: number;
  committed: boolean;
  collectable: boolean;
};

type MultiversionState = {
  items: readonly { item: string; versions: readonly StampedVersion[] }[];
  oldestActive?: number;
};

type ValidationState = {
  transactions: readonly {
    tx: number;
    phase: "aborted" | "reading" | "validated" | "finished";
    readSet: readonly string[];
    writeSet: readonly string[];
    marked: boolean;
  }[];
};

type RowVersion = { item: string; writer: number; position?: number; exists: boolean };

type IsolationState = {
  rows: readonly { committed: RowVersion; uncommitted: readonly RowVersion[] }[];
  lockTable?: LockState;
};

type AnomalyName =
  | "aborted-read"
  | "circular-information-flow"
  | "dirty-read"
  | "dirty-write"
  | "intermediate-read"
  | "lost-update"
  | "non-repeatable-read"
  | "phantom"
  | "read-only-anomaly"
  | "read-skew"
  | "write-skew";

type BTreeNode = { name: string; keys: readonly string[]; children: readonly BTreeNode[] };

type BTreeState = {
  tree: BTreeNode;
  locks: readonly { resource: string; holders: readonly Claim[]; queue: readonly Claim[] }[];
  waitsFor: readonly (readonly [number, number])[];
};

type NestedState = {
  transactions: readonly {
    tx: number;
    parent?: number;
    fate: "aborted" | "active" | "committed" | "compensated";
  }[];
  items: readonly { item: string; writer: number; value?: number }[];
  locks: readonly { resource: string; holders: readonly Claim[]; queue: readonly Claim[] }[];
  waitsFor: readonly (readonly [number, number])[];
};

type MonitorState = {
  standings: readonly {
    tx: number;
    priority: "optional" | "critical";
    finished: boolean;
    writes: number;
    ts: number;
    redos: number;
  }[];
  reads: readonly { tx: number; item: string; position: number; from: number }[];
  transactions: readonly {
    tx: number;
    parent?: number;
    fate: "aborted" | "active" | "committed" | "compensated";
  }[];
  items: readonly { item: string; writer: number; value?: number }[];
  locks: readonly { resource: string; holders: readonly Claim[]; queue: readonly Claim[] }[];
  waitsFor: readonly (readonly [number, number])[];
};

type Conflict = { from: number; to: number; item: string; first: number; second: number };

type ImpossibleRead = {
  kind: "ownWrite" | "reread" | "intermediate";
  item: string;
  read: number;
  seen: number;
  other: number;
};

type ViewConstraint = {
  kind: "readsFrom" | "initialRead" | "finalWrite";
  from: number;
  to: number;
  item: string;
  first: number;
  second: number;
};

type ViewChoice = { item: string; write: number; read: number; rival: number };

type ViewWitness =
  | { holds: true; order: readonly number[] }
  | { holds: false; kind: "read"; read: ImpossibleRead }
  | { holds: false; kind: "cycle"; cycle: readonly ViewConstraint[] }
  | {
      holds: false;
      kind: "exhausted";
      constraints: readonly ViewConstraint[];
      choices: readonly ViewChoice[];
      cut: boolean;
    }
  | { holds: null; budget: number };

type OrderWitness =
  | { holds: true; order: readonly number[] }
  | { holds: false; kind: "cycle"; cycle: readonly Conflict[] }
  | { holds: false; kind: "overtaken"; end: number; start: number; path: readonly Conflict[] };

type CommitOrderWitness =
  | { holds: true; order: readonly number[] }
  | { holds: false; kind: "cycle"; cycle: readonly Conflict[] }
  | { holds: false; kind: "endsFirst"; edge: Conflict; end: number };

type UnrecoverableRead = {
  commit: number;
  abort: null | number;
  from: number;
  to: number;
  item: string;
  first: number;
  second: number;
};

type LockableWitness =
  | { holds: true; placement: string }
  | { holds: false; kind: "neededAgain"; conflict: Conflict; again: number }
  | { holds: false; kind: "kept"; conflict: Conflict }
  | { holds: false; kind: "cycle"; cycle: readonly Conflict[] }
  | { holds: false; kind: "lateLock"; release: Conflict; needs: number }
  | { holds: false; kind: "lockPoint"; wait: Conflict; chain: readonly Conflict[] };

type Anomaly = {
  name: AnomalyName;
  operations: readonly number[];
  items: readonly string[];
  cycle?: readonly Conflict[];
  readOnly?: readonly number[];
};

type Witnesses = {
  edges: readonly Conflict[];
  cycle: null | readonly Conflict[];
  view: ViewWitness;
  serial: null | { before: number; between: number; after: number };
  orderPreserving: OrderWitness;
  commitOrderPreserving: CommitOrderWitness;
  recoverable: null | UnrecoverableRead;
  cascadeless: null | Conflict;
  strict: null | Conflict;
  rigorous: null | Conflict;
  cascades: readonly { aborted: number; reads: readonly Conflict[] }[];
  cascadesCut: boolean;
  lockable: LockableWitness;
  locks: null | {
    strict:
      | null
      | { kind: "uncovered"; at: number; item: string }
      | {
          kind: "downgrade" | "incompatible" | "lockAfterRelease" | "earlyRelease" | "lockAfterAccess";
          at: number;
          item: string;
          earlier: number;
        };
    rigorous:
      | null
      | { kind: "uncovered"; at: number; item: string }
      | {
          kind: "downgrade" | "incompatible" | "lockAfterRelease" | "earlyRelease" | "lockAfterAccess";
          at: number;
          item: string;
          earlier: number;
        };
    wellFormed:
      | null
      | { kind: "uncovered"; at: number; item: string }
      | {
          kind: "downgrade" | "incompatible" | "lockAfterRelease" | "earlyRelease" | "lockAfterAccess";
          at: number;
          item: string;
          earlier: number;
        };
    legal:
      | null
      | { kind: "uncovered"; at: number; item: string }
      | {
          kind: "downgrade" | "incompatible" | "lockAfterRelease" | "earlyRelease" | "lockAfterAccess";
          at: number;
          item: string;
          earlier: number;
        };
    twoPhase:
      | null
      | { kind: "uncovered"; at: number; item: string }
      | {
          kind: "downgrade" | "incompatible" | "lockAfterRelease" | "earlyRelease" | "lockAfterAccess";
          at: number;
          item: string;
          earlier: number;
        };
    conservative:
      | null
      | { kind: "uncovered"; at: number; item: string }
      | {
          kind: "downgrade" | "incompatible" | "lockAfterRelease" | "earlyRelease" | "lockAfterAccess";
          at: number;
          item: string;
          earlier: number;
        };
  };
  anomalies: readonly Anomaly[];
};

type PartialAnalyzeAnswer = {
  schedule?: string;
  edges?: readonly (readonly [number, number])[];
  conflictSerializable?: boolean;
  viewSerializable?: null | boolean;
  recoverable?: boolean;
  cascadeless?: boolean;
  strict?: boolean;
  rigorous?: boolean;
  twoPhaseLockable?: boolean;
  serial?: boolean;
  orderPreserving?: boolean;
  commitOrderPreserving?: boolean;
  serialOrders?: readonly (readonly number[])[];
  serialOrdersCut?: boolean;
  anomalies?: readonly AnomalyName[];
  locks?: null | {
    strict: boolean;
    rigorous: boolean;
    wellFormed: boolean;
    legal: boolean;
    twoPhase: boolean;
    conservative: boolean;
  };
  reasons?: {
    conflictSerializable: string;
    viewSerializable: string;
    recoverable: string;
    cascadeless: string;
    strict: string;
    rigorous: string;
    twoPhaseLockable: string;
    serial: string;
    orderPreserving: string;
    commitOrderPreserving: string;
    locks: null | {
      strict: string;
      rigorous: string;
      wellFormed: string;
      legal: string;
      twoPhase: string;
      conservative: string;
    };
    anomalies: {
      "aborted-read"?: string;
      "circular-information-flow"?: string;
      "dirty-read"?: string;
      "dirty-write"?: string;
      "intermediate-read"?: string;
      "lost-update"?: string;
      "non-repeatable-read"?: string;
      phantom?: string;
      "read-only-anomaly"?: string;
      "read-skew"?: string;
      "write-skew"?: string;
    };
  };
  witnesses?: Witnesses;
  warnings?: readonly Warning[];
};

type PartialRunAnswer = {
  schedule?: string;
  protocol?:
    | "locking"
    | "timestamp"
    | "multiversion"
    | "validation"
    | "isolation"
    | "tree"
    | "granularity"
    | "btree"
    | "nested"
    | "monitor";
  operations?: readonly RunOperation[];
  committed?: readonly number[];
  aborted?: readonly number[];
  restarted?: readonly number[];
  deadlocks?: readonly (readonly number[])[];
  unrecoverable?: readonly { reader: number; writer: number; item: string }[];
  timestamps?: { [key: string]: number };
  items?: { [key: string]: RunItem };
  steps?: readonly {
    event:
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
    tx: number;
    op?: string;
    position?: number;
    blockers?: readonly number[];
    reason: string;
    state?: unknown;
    waiting?: readonly RunWait[];
    readFrom?: number;
    rows?: { [key: string]: number };
    fromT0?: true;
  }[];
  state?: unknown;
  warnings?: readonly Warning[];
  [key: string]: unknown;
};

type SqlRow = readonly (null | string | number | boolean)[];

type SqlStatement = {
  session: number;
  sql: string;
  line: number;
  outcome: "done" | "rejected" | "skipped" | "waiting";
  waited: boolean;
  rows?: readonly SqlRow[];
  count?: number;
  error?:
    | "deadlock"
    | "check"
    | "serialization"
    | "duplicate-key"
    | "read-only"
    | "not-null"
    | "out-of-range"
    | "division-by-zero"
    | "too-many-rows";
};

type SqlStep = {
  event: string;
  session: number;
  statement?: number;
  blockers?: readonly number[];
  reason: string;
};

type PartialSqlAnswer = {
  model?: "locking" | "snapshot" | "postgresql" | "innodb";
  sessions?: { [key: string]: string };
  statements?: readonly SqlStatement[];
  committed?: readonly number[];
  aborted?: readonly number[];
  deadlocks?: readonly (readonly number[])[];
  tables?: { [key: string]: readonly SqlRow[] };
  certain?: boolean;
  doubts?: readonly ("race" | "victim" | "cleanup" | "twin-rows" | "large-table" | "plan")[];
  warnings?: readonly Warning[];
  steps?: readonly SqlStep[];
};

type Value = string | number;

type RecoverStep = { pass: "undo" | "redo" | "analysis" | "append"; record: null | number; reason: string };

type ItemOutcome = {
  method: "undo" | "redo" | "undo-redo";
  values: { [key: string]: Value };
  log: string;
  undo: readonly number[];
  redo: readonly number[];
  abortsAppended: readonly number[];
  appended: readonly string[];
  oldestRecord: number;
  steps: readonly RecoverStep[];
};

type AriesOutcome = {
  method: "aries";
  transactions: { [key: string]: number };
  statuses: { [key: string]: "committed" | "running" | "aborting" };
  dirtyPages: { [key: string]: number };
  redoFrom: null | number;
  redone: readonly number[];
  undone: readonly number[];
  compensations: readonly {
    lsn: number;
    transaction: number;
    page: string;
    undoes: number;
    undoNext: null | number;
  }[];
  log: string;
  undo: readonly number[];
  redo: readonly number[];
  abortsAppended: readonly number[];
  appended: readonly string[];
  oldestRecord: number;
  steps: readonly RecoverStep[];
};

export {};
