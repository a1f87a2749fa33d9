import type { AnalysisRules } from "../../rules/groups/analysis.ts";
import type { Access } from "../accesses.ts";
import type { History } from "../history.ts";
import { firstOverwrittenRead } from "../recovery.ts";
import { witnessOf, type AnomalyWitness } from "./witness.ts";

type Reading = Pick<AnalysisRules, "anomalyReading">;

/** What one of the two anomalies watches: which reads, which write each one sees, and when two of them differ. */
interface Watch {
  readonly reads: (read: Access) => boolean;
  readonly seen: (read: Access) => Access | undefined;
  readonly differ: (earlier: Access, later: Access) => boolean;
}

/** Two successive reads that differ through another transaction: the first, that one's write or abort, the second. */
function changedReread({ accesses, useCount }: History, watch: Watch): AnomalyWitness | undefined {
  const previous = new Array<Access | undefined>(useCount);
  for (const read of accesses) {
    if (accesses.writes(read) || !watch.reads(read)) continue;
    const use = accesses.use(read);
    const earlier = previous[use.index];
    previous[use.index] = read;
    if (!earlier || !watch.differ(earlier, read)) continue;
    const before = watch.seen(earlier);
    const after = watch.seen(read);
    // An older write shows again only when the newer one has been undone.
    const undone = before && (!after || after < before);
    const cause = undone ? before : after;
    if (!cause || accesses.use(cause) === use) continue;
    const change = undone ? accesses.use(cause).transaction.end : accesses.at(cause);
    return { operations: [accesses.at(earlier), change, accesses.at(read)], items: [use.item.name] };
  }
  return undefined;
}

/** Under the broad reading the second read need not happen, and the witness may be just the read and the write. */
export function nonRepeatableRead(history: History, rules: Reading): AnomalyWitness | undefined {
  const { accesses } = history;
  const isRange = (access: Access) => accesses.kind(access) === "range";
  const readsValue = (read: Access) =>
    accesses.kind(read) === "read" || (isRange(read) && accesses.finds(read));
  const narrow = changedReread(history, {
    reads: readsValue,
    seen: (read) => accesses.source(read),
    differ: (earlier, later) => accesses.source(earlier) !== accesses.source(later),
  });
  if (narrow || rules.anomalyReading === "narrow") return narrow;
  // An insert or delete under a range read is a phantom instead.
  return witnessOf(
    firstOverwrittenRead(history, (access) => !isRange(access)) ??
      firstOverwrittenRead(history, (access) => accesses.kind(access) === "write" || readsValue(access)),
  );
}

export function phantom(history: History, rules: Reading): AnomalyWitness | undefined {
  const { accesses, schedule } = history;
  if (!schedule.some(({ kind }) => kind === "range")) return undefined;
  const narrow = changedReread(history, {
    reads: (read) => accesses.kind(read) === "range",
    seen: (read) => accesses.presence(read),
    differ: (earlier, later) => accesses.finds(earlier) !== accesses.finds(later),
  });
  if (narrow || rules.anomalyReading === "narrow") return narrow;
  const concernsPresence = (access: Access) => !["read", "write"].includes(accesses.kind(access));
  return witnessOf(firstOverwrittenRead(history, concernsPresence));
}
