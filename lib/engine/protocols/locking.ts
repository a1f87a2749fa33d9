import type { LockingRules } from "../rules/groups/locking.ts";
import { isItemAccess, type LockMode, type Operation, type TransactionId } from "../schedule/operation.ts";
import { compatibilityUnder, includesMode } from "./lock-modes.ts";
import { planLocks, type LockPlan } from "./lock-plan.ts";
import { LockTable, type Grant, type Lock, type LockTableState, type Obstacle } from "./lock-table.ts";
import { entryOf } from "./maps.ts";
import type { Decision, ProtocolFactory, Request } from "./protocol.ts";
import { rangeOverlaps, rangeResource } from "./range-locks.ts";
import { observe, startOf, WriteHistory } from "./write-history.ts";

export type LockingReason =
  | {
      readonly kind: "granted";
      readonly locks: readonly Grant[];
      /** They are all the locks it will need. */
      readonly upfront: boolean;
      /** Let go right after the operation, under an early `release`. */
      readonly released: readonly Lock[];
    }
  | { readonly kind: "already-held"; readonly lock: Lock; readonly released: readonly Lock[] }
  | {
      readonly kind: "blocked";
      readonly wanted: readonly Grant[];
      readonly upfront: boolean;
      readonly obstacles: readonly Obstacle[];
    }
  | { readonly kind: "downgraded"; readonly resource: string }
  | { readonly kind: "released"; readonly locks: readonly Lock[] }
  | { readonly kind: "not-held"; readonly resource: string }
  /** The schedule has its own lock operations, and none of them covers this access. */
  | { readonly kind: "unprotected"; readonly lock: Lock };

/** The decisions of two-phase locking. Each can be replaced to see what a different rule would do. */
export interface LockingDecisions {
  modeFor(access: Operation): LockMode;
  compatible(held: LockMode, wanted: LockMode, rules: LockingRules): boolean;
  /** Whether a lock that is no longer needed goes before the transaction ends. */
  releasesEarly(mode: LockMode, rules: LockingRules): boolean;
}

export const LOCKING_DECISIONS: LockingDecisions = {
  modeFor: ({ kind }) => (kind === "read" || kind === "range" ? "S" : "X"),
  compatible: (held, wanted, rules) => compatibilityUnder(rules)[held].includes(wanted),
  releasesEarly: (mode, { release }) => release === "early" || (release === "shared-early" && mode === "S"),
};

export function locking(
  replaced: Partial<LockingDecisions> = {},
): ProtocolFactory<LockingReason, LockTableState> {
  const decisions = { ...LOCKING_DECISIONS, ...replaced };
  return (context) => {
    const { rules, schedule } = context;
    const explicit = schedule.some(({ kind }) => kind === "lock" || kind === "unlock");
    const history = new WriteHistory(context);
    const plans = new Map<TransactionId, LockPlan>();
    const table = new LockTable(context, {
      compatible: (held, wanted) => decisions.compatible(held, wanted, rules),
      overlapping: rangeOverlaps(context),
    });

    function lockFor(op: Operation): Lock | undefined {
      if (op.kind === "range") return { resource: rangeResource(op), mode: decisions.modeFor(op) };
      return isItemAccess(op) ? { resource: op.item, mode: decisions.modeFor(op) } : undefined;
    }

    /** Asks for `locks`, and once they are held calls `use`, which gives the locks that it then let go. */
    function withLocks(
      tx: TransactionId,
      needed: Lock,
      allLocks?: readonly Lock[],
      use: () => readonly Lock[] = () => [],
    ): Decision<LockingReason> {
      const upfront = allLocks !== undefined;
      const answer = table.acquire(tx, allLocks ?? [needed]);
      if (!answer.granted) {
        const { wanted, obstacles, blockers } = answer;
        return { outcome: "wait", blockers, reason: { kind: "blocked", wanted, upfront, obstacles } };
      }
      const lock = { ...needed, mode: table.modeOf(tx, needed.resource) ?? needed.mode };
      const released = use();
      const { locks } = answer;
      return {
        outcome: "done",
        reason:
          locks.length > 0
            ? { kind: "granted", locks, upfront, released }
            : { kind: "already-held", lock, released },
      };
    }

    function lockOnDemand({ op: { tx }, position }: Request, needed: Lock): Decision<LockingReason> {
      const upfront = rules.acquire === "upfront";
      const plan = entryOf(plans, tx, () => planLocks(context.script(tx), lockFor, upfront));
      return withLocks(tx, needed, upfront && position === plan.firstAccess ? plan.locks : undefined, () =>
        (plan.spare.get(position) ?? []).flatMap((resource) => {
          const mode = table.modeOf(tx, resource);
          return (mode && decisions.releasesEarly(mode, rules) && table.release(tx, resource)) || [];
        }),
      );
    }

    function checkCover(op: Operation, needed: Lock): Decision<LockingReason> {
      const resources =
        op.kind === "range"
          ? context.items.touchedBy(op).filter((item) => history.current(item).present)
          : [needed.resource];
      const bare = resources.find((resource) => !includesMode(table.modeOf(op.tx, resource), needed.mode));
      if (bare !== undefined) {
        return { outcome: "done", reason: { kind: "unprotected", lock: { ...needed, resource: bare } } };
      }
      const mode = table.modeOf(op.tx, needed.resource);
      if (!mode) return { outcome: "done" };
      return { outcome: "done", reason: { kind: "already-held", lock: { ...needed, mode }, released: [] } };
    }

    function access(request: Request, needed: Lock): Decision<LockingReason> {
      const decision = explicit ? checkCover(request.op, needed) : lockOnDemand(request, needed);
      if (decision.outcome !== "done") return decision;
      history.add(request);
      return { ...decision, ...observe(request.op, context, (item) => history.current(item)) };
    }

    function lock(tx: TransactionId, resource: string, mode: LockMode): Decision<LockingReason> {
      if (mode !== "S" || table.modeOf(tx, resource) !== "X") return withLocks(tx, { resource, mode });
      table.assign(tx, resource, mode);
      return { outcome: "done", reason: { kind: "downgraded", resource } };
    }

    function unlock(tx: TransactionId, resource: string): LockingReason {
      const released = table.release(tx, resource);
      return released ? { kind: "released", locks: [released] } : { kind: "not-held", resource };
    }

    function releaseAll(tx: TransactionId): { reason?: LockingReason } {
      const locks = table.releaseAll(tx);
      return locks.length > 0 ? { reason: { kind: "released", locks } } : {};
    }

    return {
      locks: table,
      decide(request) {
        const { op } = request;
        const needed = lockFor(op);
        if (needed) return access(request, needed);
        if (op.kind === "lock") return lock(op.tx, op.item, op.mode);
        if (op.kind === "unlock") return { outcome: "done", reason: unlock(op.tx, op.item) };
        return { outcome: "done", ...(op.kind === "commit" && releaseAll(op.tx)) };
      },
      abort(tx) {
        history.takeBack(tx);
        return releaseAll(tx);
      },
      // The locks stay: letting go of one and then taking another would not be two-phase.
      undo(tx, undone) {
        history.takeBack(tx, startOf(undone));
        return {};
      },
      snapshot: () => table.snapshot(),
      summarize: (item) => ({ writer: history.lastCommitted(item) }),
    };
  };
}
