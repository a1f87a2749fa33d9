import { InputError } from "../errors.ts";
import type { TimestampRules } from "../rules/groups/timestamps.ts";
import { formatOperation } from "../schedule/format.ts";
import { isEnd, isWrite, type Schedule, type TransactionId } from "../schedule/operation.ts";
import { KEPT } from "./limits.ts";
import { refuseLockOperations } from "./lock-free.ts";
import { entryOf } from "./maps.ts";
import { say } from "./messages/index.ts";
import type { Decision, ProtocolFactory, Request } from "./protocol.ts";
import { countLeading } from "./sorted.ts";
import {
  VALIDATION_DECISIONS,
  type Check,
  type Footprint,
  type ValidationDecisions,
} from "./validation-rules.ts";
import { observe, WriteHistory, type Value } from "./write-history.ts";

/** A commit wrote items that a transaction had already read. */
export interface Mark {
  readonly reader: TransactionId;
  readonly by: TransactionId;
  readonly items: readonly string[];
}

export interface Verdict {
  readonly rule: TimestampRules["validation"];
  readonly checks: readonly Check[];
}

export type ValidationReason =
  | { readonly kind: "read" }
  | { readonly kind: "kept-private"; readonly item: string }
  | ({ readonly kind: "validated" | "invalid" } & Verdict)
  /** `verdict` is there when the commit validated too. */
  | {
      readonly kind: "installed";
      readonly items: readonly string[];
      readonly marks: readonly Mark[];
      readonly verdict?: Verdict;
    }
  | ({ readonly kind: "marked" } & Mark);

export interface ValidationState {
  readonly transactions: readonly {
    readonly tx: TransactionId;
    readonly phase: "reading" | "validated" | "finished" | "aborted";
    readonly readSet: readonly string[];
    readonly writeSet: readonly string[];
    readonly marked: boolean;
  }[];
}

interface Workspace extends Footprint {
  validated?: number;
  finished?: number;
  readonly reads: Map<string, number>;
  readonly writes: Set<string>;
  /** Its private writes of each item, oldest first. */
  readonly drafts: Map<string, Request[]>;
  /** By position, the items that a read added to the read set. */
  readonly firstReads: Map<number, readonly string[]>;
  /** The first commit to overwrite each item that it had read. */
  readonly markedBy: Map<string, TransactionId>;
}

/** After `v` a transaction is in its write phase: it may write and end, no more. */
function refuseLateOperations(schedule: Schedule): void {
  const validated = new Set<TransactionId>();
  for (const op of schedule) {
    if (validated.has(op.tx) && !isWrite(op) && !isEnd(op)) {
      throw new InputError(say("input.afterValidation", { op: formatOperation(op), tx: op.tx }));
    }
    if (op.kind === "validate") validated.add(op.tx);
  }
}

export function validation(
  replaced: Partial<ValidationDecisions> = {},
): ProtocolFactory<ValidationReason, ValidationState> {
  const decisions = { ...VALIDATION_DECISIONS, ...replaced };
  return (context) => {
    const { rules, items } = context;
    const rule = rules.validation;
    const marking = rule === "die" || rule === "kill";
    refuseLockOperations(context.schedule, "validation");
    refuseLateOperations(context.schedule);
    const database = new WriteHistory(context);
    const workspaces = new Map<TransactionId, Workspace>();
    const reading = new Set<Workspace>();
    const writing = new Set<Workspace>();
    const finished: Workspace[] = [];
    let now = 0;

    function workspaceOf(tx: TransactionId): Workspace {
      return entryOf(workspaces, tx, () => ({
        tx,
        started: now,
        reads: new Map(),
        writes: new Set(),
        drafts: new Map(),
        firstReads: new Map(),
        markedBy: new Map(),
      }));
    }

    function valueFor(self: Workspace, item: string): Value {
      const draft = self.drafts.get(item)?.at(-1);
      return draft ? { writer: self.tx, present: draft.op.kind !== "delete" } : database.current(item);
    }

    function read(self: Workspace, { op, position }: Request): Decision<ValidationReason> {
      const added = items.touchedBy(op).filter((item) => !self.reads.has(item));
      for (const item of added) self.reads.set(item, now);
      self.firstReads.set(position, added);
      const seen = observe(op, context, (item) => valueFor(self, item));
      return { outcome: "done", reason: { kind: "read" }, ...seen };
    }

    function checksOf(self: Workspace): Check[] {
      if (marking) return [];
      const overlapping = finished.slice(
        countLeading(finished, (other) => (other.finished ?? 0) < self.started),
      );
      const pairs = [
        ...[...overlapping, ...writing].map((other) => ({
          other,
          tests: decisions.againstValidated(self, other, rules),
        })),
        ...(rule === "forward" ? [...reading] : [])
          .filter((other) => other !== self)
          .map((other) => ({ other, tests: decisions.againstUnvalidated(self, other) })),
      ];
      context.spend(pairs.length * (KEPT + self.reads.size + self.writes.size));
      return pairs
        .sort((a, b) => a.other.tx - b.other.tx)
        .flatMap(({ other, tests }) =>
          tests.map((test) => {
            const shared = decisions.intersect(test, self, other);
            return {
              other: other.tx,
              test,
              items: shared,
              passed: shared.length === 0 && test !== "unfinished",
            };
          }),
        );
    }

    function validate(self: Workspace, position: number): Verdict & { kind: "validated" | "invalid" } {
      // The writes that stand between `v` and `c` are its write phase, so their items are known by now.
      for (const later of context.script(self.tx)) {
        if (later.position > position && isWrite(later.op)) self.writes.add(later.op.item);
      }
      const checks = checksOf(self);
      if (checks.some(({ passed }) => !passed)) return { kind: "invalid", rule, checks };
      self.validated = now;
      reading.delete(self);
      writing.add(self);
      return { kind: "validated", rule, checks };
    }

    function markReaders(self: Workspace): Mark[] {
      if (!marking || self.writes.size === 0) return [];
      context.spend((reading.size + writing.size) * self.writes.size);
      const marks = [...reading, ...writing].flatMap((other) => {
        const shared = decisions.intersect("writes-reads", self, other);
        for (const item of shared) entryOf(other.markedBy, item, () => self.tx);
        return shared.length > 0 ? [{ reader: other.tx, by: self.tx, items: shared }] : [];
      });
      context.spend(marks.length * KEPT);
      return marks.sort((a, b) => a.reader - b.reader);
    }

    function install(self: Workspace, verdict?: Verdict): Decision<ValidationReason> {
      for (const draft of [...self.drafts.values()].flat()) database.add(draft);
      self.finished = now;
      writing.delete(self);
      finished.push(self);
      const marks = markReaders(self);
      const victims = marks.map((mark) => ({
        tx: mark.reader,
        reason: { kind: "marked" as const, ...mark },
      }));
      return {
        outcome: "done",
        reason: { kind: "installed", items: [...self.writes].sort(), marks, ...(verdict && { verdict }) },
        ...(rule === "kill" && { victims }),
      };
    }

    function validateOrCommit(self: Workspace, { op, position }: Request): Decision<ValidationReason> {
      // A mark that comes after `v` is met at `c`.
      const [by] = self.markedBy.values();
      if (by !== undefined) {
        const stale = [...self.markedBy].filter(([, writer]) => writer === by).map(([item]) => item);
        return { outcome: "rejected", reason: { kind: "marked", reader: self.tx, by, items: stale } };
      }
      if (self.validated !== undefined) return install(self);
      const reason = validate(self, position);
      if (reason.kind === "invalid") return { outcome: "rejected", reason };
      return op.kind === "commit"
        ? install(self, { rule, checks: reason.checks })
        : { outcome: "done", reason };
    }

    function undo(self: Workspace, undone: readonly Request[]): void {
      for (const { op, position } of undone) {
        for (const item of self.firstReads.get(position) ?? []) {
          self.reads.delete(item);
          self.markedBy.delete(item);
        }
        if (!isWrite(op)) continue;
        const drafts = self.drafts.get(op.item) ?? [];
        drafts.pop();
        if (drafts.length === 0) self.writes.delete(op.item);
      }
    }

    function describe(self: Workspace): ValidationState["transactions"][number] {
      const living = reading.has(self) ? "reading" : writing.has(self) ? "validated" : undefined;
      context.spend(self.reads.size);
      return {
        tx: self.tx,
        phase: living ?? (self.finished === undefined ? "aborted" : "finished"),
        readSet: [...self.reads.keys()].sort(),
        writeSet: [...self.writes].sort(),
        marked: self.markedBy.size > 0,
      };
    }

    return {
      begin(tx) {
        now++;
        workspaces.delete(tx);
        reading.add(workspaceOf(tx));
      },
      decide(request) {
        const { op } = request;
        const self = workspaceOf(op.tx);
        now++;
        if (op.kind === "read" || op.kind === "range") return read(self, request);
        if (op.kind === "validate" || op.kind === "commit") return validateOrCommit(self, request);
        if (!isWrite(op)) return { outcome: "done" };
        self.writes.add(op.item);
        entryOf(self.drafts, op.item, () => []).push(request);
        return { outcome: "done", reason: { kind: "kept-private", item: op.item } };
      },
      abort(tx) {
        reading.delete(workspaceOf(tx));
        writing.delete(workspaceOf(tx));
        return {};
      },
      undo(tx, undone) {
        undo(workspaceOf(tx), undone);
        return {};
      },
      snapshot: () => ({ transactions: [...workspaces.values()].sort((a, b) => a.tx - b.tx).map(describe) }),
      summarize: (item) => ({ writer: database.current(item).writer }),
    };
  };
}
