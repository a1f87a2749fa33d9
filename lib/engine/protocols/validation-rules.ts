import type { TimestampRules } from "../rules/groups/timestamps.ts";
import type { TransactionId } from "../schedule/operation.ts";

/** A transaction as validation sees it. Times are positions in the order of happening. */
export interface Footprint {
  readonly tx: TransactionId;
  readonly started: number;
  readonly validated?: number;
  readonly finished?: number;
  /** When it first read each item. A range read counts for every name in its range. */
  readonly reads: ReadonlyMap<string, number>;
  readonly writes: ReadonlySet<string>;
}

export type Test =
  /** RS(T) ∩ WS(U) */
  | "reads-writes"
  /** WS(T) ∩ WS(U) */
  | "writes-writes"
  /** WS(T) ∩ RS(U) */
  | "writes-reads"
  /** What T read while U was between its validation and its commit, ∩ WS(U) */
  | "reads-in-write-phase"
  /** U has not finished. It fails whatever the sets hold. */
  | "unfinished";

/** One comparison of the validating transaction with another. `items` is the intersection. */
export interface Check {
  readonly other: TransactionId;
  readonly test: Test;
  readonly items: readonly string[];
  readonly passed: boolean;
}

/** The decisions of validation. Each can be replaced to see what a different rule would do. */
export interface ValidationDecisions {
  /** The tests against one that validated earlier, was not aborted, and had not finished when `self` started. */
  againstValidated(self: Footprint, other: Footprint, rules: TimestampRules): readonly Test[];
  /** The tests against an active transaction that has not validated. They are asked for under `forward` only. */
  againstUnvalidated(self: Footprint, other: Footprint): readonly Test[];
  intersect(test: Test, self: Footprint, other: Footprint): readonly string[];
}

const common = (items: Iterable<string>, other: { has(item: string): boolean }) =>
  [...items].filter((item) => other.has(item)).sort();

export const VALIDATION_DECISIONS: ValidationDecisions = {
  againstValidated(_self, { finished }, { validation }) {
    const writing = finished === undefined;
    if (validation === "overlap") return writing ? ["reads-writes", "writes-writes"] : ["reads-writes"];
    if (validation === "serial") return writing ? ["reads-writes", "unfinished"] : ["reads-writes"];
    // The books' forward validation lets nothing come between `v` and `c`. A schedule can, so that gap is guarded.
    return writing ? ["reads-in-write-phase", "writes-writes"] : ["reads-in-write-phase"];
  },
  againstUnvalidated: () => ["writes-reads"],
  intersect(test, self, other) {
    const { validated = Infinity, finished = Infinity } = other;
    switch (test) {
      case "reads-writes":
        return common(self.reads.keys(), other.writes);
      case "writes-writes":
        return common(self.writes, other.writes);
      case "writes-reads":
        return common(self.writes, other.reads);
      case "reads-in-write-phase": {
        const during = [...self.reads].filter(([, time]) => validated < time && time < finished);
        return common(new Map(during).keys(), other.writes);
      }
      case "unfinished":
        return [];
    }
  },
};
