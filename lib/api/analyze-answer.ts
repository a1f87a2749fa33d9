import type { Property } from "../engine/analysis/analyze.ts";
import type { Anomaly, AnomalyName } from "../engine/analysis/anomalies/index.ts";
import type { LockableVerdict } from "../engine/analysis/lockable.ts";
import type { Conflict } from "../engine/analysis/precedence.ts";
import type { Cascade, UnrecoverableRead } from "../engine/analysis/recovery.ts";
import type { ViewVerdict } from "../engine/analysis/view.ts";
import type { LockBreak, LockProperty } from "../engine/analysis/written-locks.ts";
import type { TransactionId } from "../engine/schedule/operation.ts";

/** The public answer of `analyze`, described in docs/command-line.md. Fields may be added, never changed. */
export interface AnalyzeAnswer {
  /** In canonical form. */
  readonly schedule: string;
  readonly edges: readonly (readonly [from: TransactionId, to: TransactionId])[];
  readonly conflictSerializable: boolean;
  /** `null` when the search ran out of budget. */
  readonly viewSerializable: boolean | null;
  readonly recoverable: boolean;
  readonly cascadeless: boolean;
  readonly strict: boolean;
  readonly rigorous: boolean;
  readonly twoPhaseLockable: boolean;
  readonly serialOrders: readonly (readonly TransactionId[])[];
  readonly serialOrdersCut: boolean;
  readonly anomalies: readonly AnomalyName[];
  /** `null` when the schedule has no lock operations. */
  readonly locks: Readonly<Record<LockProperty, boolean>> | null;
  /** Each verdict in words. The wording is for people, and may change. */
  readonly reasons: Readonly<Record<Property, string>> & {
    readonly locks: Readonly<Record<LockProperty, string>> | null;
    readonly anomalies: Readonly<Partial<Record<AnomalyName, string>>>;
  };
  /** Each verdict as data. Operations are named by their position in `schedule`, from 0. */
  readonly witnesses: {
    readonly edges: readonly Conflict[];
    readonly cycle: readonly Conflict[] | null;
    readonly view: ViewVerdict;
    readonly recoverable: UnrecoverableRead | null;
    readonly cascadeless: Conflict | null;
    readonly strict: Conflict | null;
    readonly rigorous: Conflict | null;
    readonly cascades: readonly Cascade[];
    readonly cascadesCut: boolean;
    readonly lockable:
      { readonly holds: true; readonly placement: string } | Extract<LockableVerdict, { holds: false }>;
    readonly locks: Readonly<Record<LockProperty, LockBreak | null>> | null;
    readonly anomalies: readonly Anomaly[];
  };
}
