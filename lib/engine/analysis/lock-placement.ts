import type { Operation, Schedule, TransactionId } from "../schedule/operation.ts";
import type { History, Position, Transaction, Use } from "./history.ts";

/**
 * The schedule with locks and unlocks written in. `lockPoints` says before which operation each transaction must have
 * all its locks, and lists givers before takers. Locks are taken as late and given up as early as that allows.
 */
export function placeLocks(
  history: History,
  lockPoints: ReadonlyMap<TransactionId, Position>,
  { mayDowngrade, isKept }: { mayDowngrade: boolean; isKept: (use: Use) => boolean },
): Schedule {
  const placed: Operation[] = [];
  const held = new Array<"S" | "X" | undefined>(history.useCount);
  const shrinking = new Set<Transaction>();
  const due = new Map<Position, Transaction[]>();
  for (const [id, before] of lockPoints) {
    const transaction = history.transactions.get(id);
    if (!due.has(before)) due.set(before, []);
    if (transaction) due.get(before)?.push(transaction);
  }

  function hold(use: Use, mode: "S" | "X" | undefined) {
    if (held[use.index] === mode) return;
    held[use.index] = mode;
    const tx = use.transaction.id;
    const item = use.item.name;
    placed.push(mode ? { kind: "lock", tx, item, mode } : { kind: "unlock", tx, item });
  }

  /** Gives up what is not needed from `next` on. */
  function shrink(use: Use, next: Position) {
    if (isKept(use)) return;
    if (use.last < next) hold(use, undefined);
    else if (mayDowngrade && (use.lastWrite ?? -1) < next) hold(use, "S");
  }

  function lockAll(transaction: Transaction) {
    for (const use of transaction.uses.values()) hold(use, use.firstWrite === undefined ? "S" : "X");
  }

  function startShrinking(transaction: Transaction, next: Position) {
    shrinking.add(transaction);
    for (const use of transaction.uses.values()) shrink(use, next);
  }

  const { accesses, schedule } = history;
  const accessesOf = accesses.byOperation();
  schedule.forEach((op, at) => {
    if (op.kind === "lock" || op.kind === "unlock") return;
    const made = accessesOf(at);
    let own: Transaction | undefined;
    for (const transaction of due.get(at) ?? []) {
      if (transaction.id === op.tx) own = transaction;
      else {
        lockAll(transaction);
        startShrinking(transaction, at);
      }
    }
    for (const access of made) {
      const use = accesses.use(access);
      if (accesses.writes(access)) hold(use, "X");
      else if (!held[use.index]) hold(use, "S");
    }
    placed.push(op);
    if (own) startShrinking(own, at + 1);
    for (const access of made) {
      const use = accesses.use(access);
      if (shrinking.has(use.transaction)) shrink(use, at + 1);
    }
  });
  return placed;
}
