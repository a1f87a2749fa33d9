import type { Step } from "../protocols/trace.ts";
import { DEFAULT_RULES } from "../rules/rules.ts";
import { initialItems, isWrite, type Schedule } from "../schedule/operation.ts";
import type { Verdict } from "./model.ts";
import type { IsolationState } from "./protocol.ts";
import { traceIsolation, type IsolationOptions } from "./run.ts";
import type { Version } from "./table.ts";

/** The first operation that goes otherwise than written. */
export interface Departure {
  readonly position: number;
  /** It waits, fails, finds no row to change, or reads another version. */
  readonly verdict: Verdict;
  /** For a read: the version it gets, and the position of the write that it would have read as written, if any. */
  readonly misread?: { readonly seen: Version; readonly written?: number };
}

export interface AsWritten {
  readonly possible: boolean;
  readonly departure?: Departure;
  /** Whether a real server would surely give the same answer. What happens after the departure has no part in it. */
  readonly certain: boolean;
}

/** The last write of the item before `position` whose transaction has not aborted by then. */
function writeBefore(schedule: Schedule, position: number, item: string): number | undefined {
  const before = schedule.slice(0, position);
  const aborted = new Set(before.filter(({ kind }) => kind === "abort").map(({ tx }) => tx));
  const found = before.findLastIndex((op) => isWrite(op) && op.item === item && !aborted.has(op.tx));
  return found < 0 ? undefined : found;
}

function departureAt(schedule: Schedule, step: Step<Verdict, IsolationState>): Departure | undefined {
  const { position, reason: verdict } = step;
  if (position === undefined || !verdict || verdict.kind === "write") return undefined;
  if (verdict.kind !== "read") return { position, verdict };
  for (const seen of verdict.seen) {
    const written = writeBefore(schedule, position, seen.item);
    if (written !== seen.position) return { position, verdict, misread: { seen, written } };
  }
  return undefined;
}

/** Whether a schedule can happen exactly as written: nobody waits or fails, and each read sees the write before it. */
export function happensAsWritten(schedule: Schedule, options: IsolationOptions): AsWritten {
  // Wound-wait would hide a wait by aborting the holder.
  const given = options.rules ?? DEFAULT_RULES;
  const rules = given.deadlock === "detect" ? given : { ...given, deadlock: "detect" as const };
  const items = [...initialItems(schedule, options.items)];
  const settings = Object.assign({}, options, { rules, items, snapshots: false });
  const { run, doubts } = traceIsolation(schedule, settings);
  for (const step of run.steps) {
    const departure = departureAt(schedule, step);
    if (!departure) continue;
    const certain =
      doubts.size === 0 ||
      traceIsolation(schedule.slice(0, departure.position + 1), settings).doubts.size === 0;
    return { possible: false, departure, certain };
  }
  return { possible: true, certain: doubts.size === 0 };
}
