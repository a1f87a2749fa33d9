// Field by field and with no spread of the engine's objects, so that a rename there stops here and never reaches the JSON.
import type { Analysis } from "../../engine/analysis/analyze.ts";
import type { Anomaly } from "../../engine/analysis/anomalies/index.ts";
import type { LockableVerdict } from "../../engine/analysis/lockable.ts";
import type { Conflict } from "../../engine/analysis/precedence.ts";
import type { UnrecoverableRead } from "../../engine/analysis/recovery.ts";
import type { CommitOrderVerdict, OrderVerdict } from "../../engine/analysis/timing.ts";
import type { ViewConstraint, ViewVerdict } from "../../engine/analysis/view.ts";
import type { LockBreak, LockProperty } from "../../engine/analysis/written-locks.ts";
import { formatSchedule } from "../../engine/schedule/format.ts";
import type * as Public from "../answers/witnesses.ts";

export function perLockProperty<Value>(
  valueOf: (property: LockProperty) => Value,
): Record<Public.LockProperty, Value> {
  return {
    wellFormed: valueOf("wellFormed"),
    legal: valueOf("legal"),
    twoPhase: valueOf("twoPhase"),
    strict: valueOf("strict"),
    rigorous: valueOf("rigorous"),
    conservative: valueOf("conservative"),
  };
}

function conflictOf({ from, to, item, first, second }: Conflict): Public.Conflict {
  return { from, to, item, first, second };
}

function unrecoverableReadOf(read: UnrecoverableRead): Public.UnrecoverableRead {
  const { from, to, item, first, second, commit, abort } = read;
  return { from, to, item, first, second, commit, abort };
}

function constraintOf({ kind, from, to, item, first, second }: ViewConstraint): Public.ViewConstraint {
  return { kind, from, to, item, first, second };
}

function viewWitnessOf(view: ViewVerdict): Public.ViewWitness {
  if (view.holds === null) return { holds: null, budget: view.budget };
  if (view.holds) return { holds: true, order: view.order };
  switch (view.kind) {
    case "read": {
      const { kind, item, read, seen, other } = view.read;
      return { holds: false, kind: "read", read: { kind, item, read, seen, other } };
    }
    case "cycle":
      return { holds: false, kind: "cycle", cycle: view.cycle.map(constraintOf) };
    case "exhausted":
      return {
        holds: false,
        kind: "exhausted",
        constraints: view.constraints.map(constraintOf),
        choices: view.choices.map(({ item, write, read, rival }) => ({ item, write, read, rival })),
        cut: view.cut,
      };
  }
}

function orderWitnessOf(verdict: OrderVerdict): Public.OrderWitness {
  if (verdict.holds) return { holds: true, order: verdict.order };
  const { holds, kind } = verdict;
  if (kind === "cycle") return { holds, kind, cycle: verdict.cycle.map(conflictOf) };
  return { holds, kind, end: verdict.end, start: verdict.start, path: verdict.path.map(conflictOf) };
}

function commitOrderWitnessOf(verdict: CommitOrderVerdict): Public.CommitOrderWitness {
  if (verdict.holds) return { holds: true, order: verdict.order };
  const { holds, kind } = verdict;
  if (kind === "cycle") return { holds, kind, cycle: verdict.cycle.map(conflictOf) };
  return { holds, kind, edge: conflictOf(verdict.edge), end: verdict.end };
}

function lockableWitnessOf(verdict: LockableVerdict): Public.LockableWitness {
  if (verdict.holds) return { holds: true, placement: formatSchedule(verdict.placement) };
  const { holds, kind } = verdict;
  switch (kind) {
    case "neededAgain":
      return { holds, kind, conflict: conflictOf(verdict.conflict), again: verdict.again };
    case "kept":
      return { holds, kind, conflict: conflictOf(verdict.conflict) };
    case "cycle":
      return { holds, kind, cycle: verdict.cycle.map(conflictOf) };
    case "lateLock":
      return { holds, kind, release: conflictOf(verdict.release), needs: verdict.needs };
    case "lockPoint":
      return { holds, kind, wait: conflictOf(verdict.wait), chain: verdict.chain.map(conflictOf) };
  }
}

function lockBreakOf(broken: LockBreak | undefined): Public.LockBreak | null {
  if (!broken) return null;
  const { kind, at, item } = broken;
  return kind === "uncovered" ? { kind, at, item } : { kind, at, item, earlier: broken.earlier };
}

function anomalyOf({ name, operations, items, cycle, readOnly }: Anomaly): Public.Anomaly {
  return {
    name,
    operations,
    items,
    ...(cycle && { cycle: cycle.map(conflictOf) }),
    ...(readOnly && { readOnly }),
  };
}

export function publishWitnesses(analysis: Analysis): Public.Witnesses {
  const { precedence, view, interruption, cascades, lockable, locks, anomalies } = analysis;
  const { recoverable, cascadeless, strict, rigorous } = analysis.recovery;
  return {
    edges: precedence.edges.map(conflictOf),
    cycle: precedence.cycle?.map(conflictOf) ?? null,
    view: viewWitnessOf(view),
    serial: interruption
      ? { before: interruption.before, between: interruption.between, after: interruption.after }
      : null,
    orderPreserving: orderWitnessOf(analysis.order),
    commitOrderPreserving: commitOrderWitnessOf(analysis.commitOrder),
    recoverable: recoverable ? unrecoverableReadOf(recoverable) : null,
    cascadeless: cascadeless ? conflictOf(cascadeless) : null,
    strict: strict ? conflictOf(strict) : null,
    rigorous: rigorous ? conflictOf(rigorous) : null,
    cascades: cascades.listed.map(({ aborted, reads }) => ({ aborted, reads: reads.map(conflictOf) })),
    cascadesCut: cascades.cut,
    lockable: lockableWitnessOf(lockable),
    locks: locks ? perLockProperty((property) => lockBreakOf(locks[property])) : null,
    anomalies: anomalies.map(anomalyOf),
  };
}
