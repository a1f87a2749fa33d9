import { topologicalOrders } from "../graph.ts";
import type { AnalysisRules } from "../rules/groups/analysis.ts";
import type { Schedule, TransactionId } from "../schedule/operation.ts";
import type { Access } from "./accesses.ts";
import type { History, Position, Transaction, Use } from "./history.ts";
import { placeLocks } from "./lock-placement.ts";
import type { Conflict } from "./precedence.ts";
import { ReasonedGraph } from "./reasoned-graph.ts";
import { conflictBetween } from "./recovery.ts";

export interface LockableRules extends Pick<AnalysisRules, "lockPlacement" | "downgrade"> {
  /** For strict two-phase locking: the locks that stay until their transaction ends. */
  readonly keeps?: AnalysisRules["strictHolds"];
}

/** In each `Conflict` here, `from` needs its lock until `first` and must give it up for `second`. */
export type LockableVerdict =
  | { readonly holds: true; readonly placement: Schedule }
  /** The holder needs the item again, at `again`, after it had to give it up. */
  | {
      readonly holds: false;
      readonly kind: "neededAgain";
      readonly conflict: Conflict;
      readonly again: Position;
    }
  /** The holder has not ended by then, and keeps the lock until it does. */
  | { readonly holds: false; readonly kind: "kept"; readonly conflict: Conflict }
  | { readonly holds: false; readonly kind: "cycle"; readonly cycle: readonly Conflict[] }
  /** With locks taken just in time, the one that `needs` takes comes after the release. */
  | { readonly holds: false; readonly kind: "lateLock"; readonly release: Conflict; readonly needs: Position }
  /** `wait.to` cannot have all its locks until after `wait.first`. Each of `chain` unlocks after the one before, and the last must do so earlier than that. */
  | {
      readonly holds: false;
      readonly kind: "lockPoint";
      readonly wait: Conflict;
      readonly chain: readonly Conflict[];
    };

function isKept(use: Use, { keeps }: LockableRules): boolean {
  return keeps === "all" || (keeps === "exclusive" && use.firstWrite !== undefined);
}

/** Until when a use needs its exclusive lock. Without downgrades, that is as long as it needs any. */
function exclusiveUntil(use: Use, rules: LockableRules): Position {
  return rules.downgrade === "never" ? use.last : (use.lastWrite ?? use.last);
}

/** The last operation for which a transaction needs a lock that it does not have yet. */
function lastLockNeeded({ uses }: Transaction): Position {
  let last = -1;
  for (const use of uses.values()) last = Math.max(last, use.firstWrite ?? use.first);
  return last;
}

/** Where a lock must pass from one transaction to another. Neighbours on each item are enough: they imply the rest. */
function handoversOf(history: History, rules: LockableRules): Conflict[] | LockableVerdict {
  const { accesses, items } = history;
  const handovers = [];
  const holders = items.map(() => ({ write: undefined as Access | undefined, reads: [] as Access[] }));
  for (const access of accesses) {
    const taker = accesses.use(access);
    const writes = accesses.writes(access);
    const held = holders[taker.item.index];
    if (!held) continue;
    const rivals = writes ? held.reads : [];
    if (held.write) rivals.push(held.write);
    for (const rival of rivals) {
      const use = accesses.use(rival);
      if (use === taker) continue;
      const kept = isKept(use, rules);
      const needed = writes ? use.last : exclusiveUntil(use, rules);
      const until = kept ? use.transaction.end : needed;
      const conflict = conflictBetween(accesses, rival, access);
      if (until > conflict.second) {
        return kept
          ? { holds: false, kind: "kept", conflict }
          : { holds: false, kind: "neededAgain", conflict, again: until };
      }
      handovers.push({ ...conflict, first: until });
    }
    if (writes) {
      held.write = access;
      held.reads.length = 0;
    } else held.reads.push(access);
  }
  return handovers;
}

/**
 * Each transaction has a lock point, between its last lock and its first unlock. A handover puts the giver's before
 * the taker's, the giver's before the taker's operation, and the taker's after the giver's last use. Setting each as late
 * as is of any use, from the last transaction back, satisfies all three if anything does.
 *
 * Aborted transactions held locks too, so they always count. Lock operations in the schedule do not.
 */
export function judgeLockable(history: History, rules: LockableRules): LockableVerdict {
  const handovers = handoversOf(history, rules);
  if (!Array.isArray(handovers)) return handovers;
  const passing = new ReasonedGraph<Conflict>();
  for (const handover of handovers) passing.add(handover);
  const [order] = topologicalOrders(passing.graph(history.transactions.keys()), 1);
  if (!order) return { holds: false, kind: "cycle", cycle: passing.cycle() ?? [] };

  /** The lock point lies just before `before`; `because` is the handover that forced it so early. */
  const lockPoints = new Map<TransactionId, { before: Position; because?: Conflict }>();
  for (const transaction of order.toReversed().flatMap((id) => history.transactions.get(id) ?? [])) {
    const needs = lastLockNeeded(transaction);
    let point: { before: Position; because?: Conflict } = { before: needs };
    for (const release of passing.reasonsFrom(transaction.id)) {
      const before = Math.min(release.second, lockPoints.get(release.to)?.before ?? Infinity);
      if (before >= point.before) continue;
      if (rules.lockPlacement === "just-in-time") return { holds: false, kind: "lateLock", release, needs };
      point = { before, because: release };
    }
    lockPoints.set(transaction.id, point);
  }

  const wait = handovers.find(({ to, first }) => (lockPoints.get(to)?.before ?? Infinity) <= first);
  if (wait) {
    const chain = [];
    for (let link = lockPoints.get(wait.to)?.because; link; link = lockPoints.get(link.to)?.because) {
      chain.push(link);
      if (link.second <= wait.first) break;
    }
    return { holds: false, kind: "lockPoint", wait, chain };
  }
  const points = order.map((id) => [id, lockPoints.get(id)?.before ?? -1] as const);
  const releasing = { mayDowngrade: rules.downgrade !== "never", isKept: (use: Use) => isKept(use, rules) };
  return { holds: true, placement: placeLocks(history, new Map(points), releasing) };
}
