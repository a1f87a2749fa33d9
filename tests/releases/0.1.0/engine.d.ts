export declare function analyze(request: AnalyzeRequest, options?: Options): AnalyzeAnswer | Refusal;

export declare function run(request: RunRequest, options?: Options): Refusal | RunAnswer;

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
  serialOrders: readonly (readonly number[])[];
  serialOrdersCut: boolean;
  anomalies: readonly (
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
    | "write-skew"
  )[];
  locks: null | {
    strict: boolean;
    wellFormed: boolean;
    legal: boolean;
    twoPhase: boolean;
    rigorous: boolean;
    conservative: boolean;
  };
  reasons: {
    strict: string;
    rigorous: string;
    conflictSerializable: string;
    viewSerializable: string;
    recoverable: string;
    cascadeless: string;
    twoPhaseLockable: string;
    locks: null | {
      strict: string;
      wellFormed: string;
      legal: string;
      twoPhase: string;
      rigorous: string;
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
  witnesses: {
    edges: readonly Conflict[];
    cycle: null | readonly Conflict[];
    view: ViewVerdict;
    recoverable: null | UnrecoverableRead;
    cascadeless: null | Conflict;
    strict: null | Conflict;
    rigorous: null | Conflict;
    cascades: readonly Cascade[];
    cascadesCut: boolean;
    lockable:
      | { holds: true; placement: string }
      | { holds: false; kind: "neededAgain"; conflict: Conflict; again: number }
      | { holds: false; kind: "kept"; conflict: Conflict }
      | { holds: false; kind: "cycle"; cycle: readonly Conflict[] }
      | { holds: false; kind: "lateLock"; release: Conflict; needs: number }
      | { holds: false; kind: "lockPoint"; wait: Conflict; chain: readonly Conflict[] };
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
      rigorous:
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
  operations: readonly {
    op: string;
    outcome: Outcome;
    waited: boolean;
    readFrom?: number;
    rows?: { [key: string]: number };
  }[];
  committed: readonly number[];
  aborted: readonly number[];
  restarted: readonly number[];
  deadlocks: readonly (readonly number[])[];
  unrecoverable: readonly { reader: number; writer: number; item: string }[];
  timestamps: { [key: string]: number };
  items: { [key: string]: ItemSummary };
  steps: readonly RunStep[];
  state: unknown;
  [key: string]: unknown;
};

export type RunRequest =
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: PartialRules;
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "locking";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: PartialRules;
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "timestamp";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: PartialRules;
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "multiversion";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: PartialRules;
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "validation";
      timeout?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: PartialRules;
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
      rules?: PartialRules;
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "tree";
      timeout?: number;
      parents: { [key: string]: string | number };
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: PartialRules;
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
      rules?: PartialRules;
      timestamps?: { [key: string]: number };
      items?: readonly string[];
      protocol: "btree";
      timeout?: number;
      capacity?: number;
    }
  | {
      schedule: string;
      preset?: "standard" | "silberschatz" | "elmasri" | "garcia-molina" | "ramakrishnan" | "gama-moreno";
      rules?: PartialRules;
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
      rules?: PartialRules;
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
  rules?: PartialRules;
  timestamps?: { [key: string]: number };
  items?: readonly string[];
};

export type Options = { locale?: "en" | "es" };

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

type ViewVerdict =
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

type UnrecoverableRead = {
  commit: number;
  abort: null | number;
  from: number;
  to: number;
  item: string;
  first: number;
  second: number;
};

type Cascade = { aborted: number; reads: readonly Conflict[] };

type Anomaly = {
  name:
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
  operations: readonly number[];
  items: readonly string[];
  cycle?: readonly Conflict[];
  readOnly?: readonly number[];
};

type Outcome = "rejected" | "done" | "ignored" | "skipped" | "undone" | "waiting";

type ItemSummary = { writer: number; readTs?: number; writeTs?: number };

type StepEvent =
  | "rejected"
  | "done"
  | "ignored"
  | "waits"
  | "queued"
  | "skipped"
  | "aborted"
  | "deadlock"
  | "unrecoverable"
  | "restarted"
  | "rewound";

type Wait = { tx: number; position: number; blockers: readonly number[] };

type RunStep = {
  event: StepEvent;
  tx: number;
  op?: string;
  position?: number;
  blockers?: readonly number[];
  reason: string;
  state?: unknown;
  waiting?: readonly Wait[];
  readFrom?: number;
  rows?: { [key: string]: number };
};

type PartialRules = {
  validation?: "overlap" | "serial" | "forward" | "die" | "kill";
  deadlock?: "detect" | "none" | "wait-die" | "wound-wait" | "timeout";
  victim?: "youngest" | "requester" | "fewest-locks" | "least-work";
  abortedInGraph?: boolean;
  lockPlacement?: "any" | "just-in-time";
  downgrade?: "never" | "shrinking" | "unmodified";
  strictHolds?: "exclusive" | "all";
  anomalyReading?: "narrow" | "broad";
  timestampOrder?: "number" | "start";
  cascade?: boolean;
  restart?: boolean;
  release?: "end" | "shared-early" | "early";
  acquire?: "on-use" | "upfront";
  grant?: "fifo" | "compatible";
  upgrade?: "front" | "back";
  sharedAfterUpdate?: boolean;
  waitsFor?: "all" | "holders";
  thomas?: boolean;
  uncommitted?: "allow" | "commit-bit" | "strict" | "buffered";
  lateVersion?: "insert" | "reject";
  innodbSnapshotIsolation?: boolean;
  lostUpdateUpTo?: "read-committed" | "repeatable-read" | "none";
  phantomGuard?: "none" | "range" | "index-leaf" | "relation";
  treeUnlock?: "end" | "any-time";
  btreeDescent?: "exclusive" | "shared";
  nestedReads?: "shared" | "ancestors";
  nesting?: "closed" | "open";
  abortedLocks?: "released" | "inherited";
};

export {};
