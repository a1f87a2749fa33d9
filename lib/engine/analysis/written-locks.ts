import { combineModes, compatibilityUnder, includesMode } from "../protocols/lock-modes.ts";
import type { AnalysisRules } from "../rules/groups/analysis.ts";
import type { LockingRules } from "../rules/groups/locking.ts";
import type { LockMode, LockRequest, TransactionId } from "../schedule/operation.ts";
import type { Access } from "./accesses.ts";
import type { History, Position } from "./history.ts";

export const LOCK_PROPERTIES = [
  "wellFormed",
  "legal",
  "twoPhase",
  "strict",
  "rigorous",
  "conservative",
] as const;
export type LockProperty = (typeof LOCK_PROPERTIES)[number];

/** The operation `at` breaks a rule. `earlier` is the lock, release or access that it breaks it against. */
export type LockBreak =
  | { readonly kind: "uncovered"; readonly at: Position; readonly item: string }
  | {
      readonly kind: "incompatible" | "lockAfterRelease" | "downgrade" | "earlyRelease" | "lockAfterAccess";
      readonly at: Position;
      readonly item: string;
      readonly earlier: Position;
    };

/** The earliest break of each property; a property holds when its entry is absent. */
export type LockBreaks = Readonly<Partial<Record<LockProperty, LockBreak>>>;

interface Held {
  readonly mode: LockMode;
  readonly since: Position;
}

interface Locker {
  readonly held: Map<string, Held>;
  readonly written: Set<string>;
  firstRelease?: Position;
  firstAccess?: Position;
}

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

/**
 * Judges the locks and unlocks that are written in the schedule. An end releases whatever is still held.
 * Asking for a lock that one has, or unlocking what one has not, changes nothing.
 */
export function judgeWrittenLocks(
  history: History,
  rules: AnalysisRules & Pick<LockingRules, "sharedAfterUpdate">,
): LockBreaks {
  const compatibility = compatibilityUnder(rules);
  const breaks: Partial<Record<LockProperty, LockBreak>> = {};
  const lockers = new Map<TransactionId, Locker>();
  // By mode, so that a request need not look at each of many compatible holders.
  const holders = new Map<string, Map<LockMode, Set<Locker>>>();
  const modesOn = (item: string) => entryOf(holders, item, () => new Map<LockMode, Set<Locker>>());
  const blame = (found: LockBreak, ...properties: LockProperty[]) => {
    for (const property of properties) breaks[property] ??= found;
  };

  function hold(locker: Locker, item: string, next: Held | undefined) {
    const held = locker.held.get(item);
    if (held) modesOn(item).get(held.mode)?.delete(locker);
    if (!next) return void locker.held.delete(item);
    locker.held.set(item, next);
    entryOf(modesOn(item), next.mode, () => new Set<Locker>()).add(locker);
  }

  function release(locker: Locker, item: string, held: Held, at: Position) {
    const found = { kind: "earlyRelease", at, item, earlier: held.since } as const;
    locker.firstRelease ??= at;
    blame(found, "rigorous");
    if (held.mode === "X" || rules.strictHolds === "all") blame(found, "strict");
  }

  function downgrade(locker: Locker, item: string, held: Held, at: Position) {
    if (rules.downgrade === "never")
      blame({ kind: "downgrade", at, item, earlier: held.since }, "twoPhase", "strict", "rigorous");
    if (rules.downgrade !== "unmodified" || locker.written.has(item)) release(locker, item, held, at);
    hold(locker, item, { mode: "S", since: at });
  }

  function lock(locker: Locker, { item, mode: wanted }: LockRequest, at: Position) {
    const held = locker.held.get(item);
    if (wanted === "S" && (held?.mode === "X" || held?.mode === "U"))
      return downgrade(locker, item, held, at);
    if (includesMode(held?.mode, wanted)) return;
    const mode = combineModes(held?.mode, wanted);
    hold(locker, item, undefined);
    for (const [theirs, others] of breaks.legal ? [] : modesOn(item)) {
      if (compatibility[theirs].includes(mode)) continue;
      const [other] = others;
      const earlier = other?.held.get(item)?.since;
      if (earlier !== undefined) blame({ kind: "incompatible", at, item, earlier }, "legal");
    }
    hold(locker, item, { mode, since: at });
    if (locker.firstRelease !== undefined)
      blame({ kind: "lockAfterRelease", at, item, earlier: locker.firstRelease }, "twoPhase", "strict");
    if (locker.firstAccess !== undefined)
      blame({ kind: "lockAfterAccess", at, item, earlier: locker.firstAccess }, "conservative");
  }

  function touch(locker: Locker, access: Access) {
    const { accesses } = history;
    const at = accesses.at(access);
    const writes = accesses.writes(access);
    const item = accesses.use(access).item.name;
    locker.firstAccess ??= at;
    if (writes) locker.written.add(item);
    // A range read needs locks only on the items that it finds.
    if (accesses.kind(access) === "range" && !accesses.finds(access)) return;
    if (!includesMode(locker.held.get(item)?.mode, writes ? "X" : "S"))
      blame({ kind: "uncovered", at, item }, "wellFormed");
  }

  const accessesOf = history.accesses.byOperation();
  history.schedule.forEach((op, at) => {
    const locker = entryOf(lockers, op.tx, (): Locker => ({ held: new Map(), written: new Set() }));
    for (const access of accessesOf(at)) touch(locker, access);
    if (op.kind === "lock") lock(locker, op, at);
    else if (op.kind === "unlock") {
      const held = locker.held.get(op.item);
      if (held) release(locker, op.item, held, at);
      hold(locker, op.item, undefined);
    } else if (op.kind === "commit" || op.kind === "abort") {
      locker.firstRelease ??= at;
      for (const item of locker.held.keys()) hold(locker, item, undefined);
    }
  });
  return breaks;
}
