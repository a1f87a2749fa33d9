import { runSchedule } from "../../../../engine/protocols/driver.ts";
import { timestamp, type TimestampReason } from "../../../../engine/protocols/timestamp.ts";
import type { Run } from "../../../../engine/protocols/trace.ts";
import { formatSchedule } from "../../../../engine/schedule/format.ts";
import { isWrite, type Operation, type Schedule } from "../../../../engine/schedule/operation.ts";
import { firstItems, firstTransactions, interleave, searchSized, switchesIn } from "../../../generation.ts";
import type { Brief } from "../../../kind.ts";
import { extent, sizeFor } from "../../../size.ts";
import { fatesOf, readsUndoneWrite } from "../shared/arrivals.ts";
import { randomPrograms } from "../shared/programs.ts";
import { drawTimestamps, type Timestamps } from "../shared/stamped-schedule.ts";
import type { Problem } from "./problem.ts";

export const sizes = {
  transactions: extent([2, 6], 3, 4, 4),
  items: extent([1, 5], 2, 2, 3),
  operations: extent([4, 18], 7, 10, 13),
};

/** One of `rejections` is drawn first, so that their number tells nothing. */
const LEVELS = {
  easy: { rejections: [1], leastFates: 2 },
  medium: { rejections: [1, 1, 2, 2, 3], leastFates: 3 },
  hard: { rejections: [1, 2, 2, 3], leastFates: 3 },
} as const;

/** The places where a wrong rule shows. */
function trapsIn({ steps }: Run<TimestampReason, unknown>) {
  const reasons = steps.flatMap(({ reason }) => reason ?? []);
  const has = (...kinds: TimestampReason["kind"][]) => reasons.some(({ kind }) => kinds.includes(kind));
  return {
    olderRead: reasons.some(
      (reason) => reason.kind === "read" && reason.items.some(({ ts, readTs }) => ts < readTs),
    ),
    obsoleteWrite: has("obsolete", "ignored"),
    wait: has("uncommitted"),
  };
}

/** The accesses to the same item that younger transactions made before this position. */
function youngerBefore(schedule: Schedule, position: number, timestamps: Timestamps): Operation[] {
  const late = schedule[position];
  if (!late || !("item" in late)) return [];
  const ts = timestamps[late.tx] ?? 0;
  return schedule.filter(
    (op, index) => index < position && "item" in op && op.item === late.item && (timestamps[op.tx] ?? 0) > ts,
  );
}

/** Few random schedules have an obsolete write that no read shadows, and this look is much cheaper than a run. */
function mayHaveObsoleteWrite(schedule: Schedule, timestamps: Timestamps): boolean {
  return schedule.some(({ kind }, position) => {
    const younger = kind === "write" ? youngerBefore(schedule, position, timestamps) : [];
    return younger.length > 0 && younger.every(isWrite);
  });
}

/** Likewise for a read that follows a younger one. It holds only where nothing waits, and so changes the order. */
const mayHaveOlderRead = (schedule: Schedule, timestamps: Timestamps) =>
  schedule.some(
    ({ kind }, position) => kind === "read" && !youngerBefore(schedule, position, timestamps).every(isWrite),
  );

/** An abort that brings an ignored write back into force is more than any book asks. */
export function revivesIgnoredWrite({ steps }: Run<TimestampReason, unknown>): boolean {
  const ignored = steps.flatMap(({ reason }) => (reason?.kind === "ignored" ? [reason] : []));
  return steps.some(
    ({ cleanup }) =>
      cleanup?.kind === "stamps-restored" &&
      cleanup.items.some(({ item, writeTs }) =>
        ignored.some((write) => write.item === item && write.ts === writeTs),
      ),
  );
}

/** Some books wake an operation as soon as the item's bit is set, even by another writer than the one it waits for. */
export function setsBitUnderWaiter({ steps }: Run<TimestampReason, unknown>): boolean {
  const waits = new Map<number, { item: string; writer: number }>();
  return steps.some(({ tx, reason, resumed }) => {
    if (resumed) waits.delete(tx);
    if (reason?.kind === "uncommitted") waits.set(tx, reason);
    const set = reason?.kind === "bits-set" ? reason.items : [];
    return [...waits.values()].some(({ item, writer }) => writer !== tx && set.includes(item));
  });
}

export function generate(brief: Brief): Problem {
  const { random, difficulty, rules } = brief;
  const level = LEVELS[difficulty];
  const size = sizeFor(sizes, brief);
  const rejections = Math.min(random.pick<number>(level.rejections), size.transactions - 1);
  const waiting = rules.uncommitted !== "allow";
  const ids = firstTransactions(size.transactions);
  const timestamps = drawTimestamps(random, ids, difficulty === "easy");
  // An easy problem has room for one trap beside the wait; which one is left to chance.
  const olderRead = difficulty !== "easy" || (!rules.thomas && random.chance(0.5));
  const obsoleteWrite =
    difficulty === "easy" ? !olderRead : rejections === 1 || (rejections === 2 && random.chance(0.6));
  // Under the commit bit, an obsolete write would otherwise nearly always be delayed and not ignored.
  const ignores = obsoleteWrite && rules.thomas && waiting && rejections === 1;
  const quitter = waiting && difficulty === "hard" && random.chance(0.5) ? random.pick(ids) : undefined;

  return searchSized(brief, size, ({ aim, polish }) => {
    // Where nobody waits for a commit, commits would only lengthen the table.
    const programs = randomPrograms(random, ids, firstItems(size.items), size.operations).map(
      (accesses, index): Operation[] => {
        const tx = index + 1;
        return waiting ? [...accesses, { kind: tx === quitter ? "abort" : "commit", tx }] : accesses;
      },
    );
    const schedule = interleave(random, programs);
    if (polish && switchesIn(schedule) < 0.6 * schedule.length) return undefined;
    if (polish && obsoleteWrite && !mayHaveObsoleteWrite(schedule, timestamps)) return undefined;
    if (polish && olderRead && !waiting && !mayHaveOlderRead(schedule, timestamps)) return undefined;
    const run = runSchedule(schedule, timestamp(), { rules, timestamps, snapshots: false });
    const traps = trapsIn(run);
    const hasTraps =
      (!olderRead || traps.olderRead) && (!obsoleteWrite || traps.obsoleteWrite) && traps.wait === waiting;
    if (polish && !hasTraps) return undefined;
    const fates = fatesOf(run);
    const count = (...wanted: string[]) => fates.filter((fate) => wanted.includes(fate)).length;
    const rejected = run.steps.filter(({ event }) => event === "rejected").length;
    const isFair =
      count("rejected") > 0 &&
      run.deadlocks.length === 0 &&
      !revivesIgnoredWrite(run) &&
      !setsBitUnderWaiter(run);
    const isPolished =
      (!ignores || count("ignored") > 0) &&
      new Set(fates).size >= level.leastFates &&
      count("not-run", "delayed") <= 0.4 * schedule.length &&
      (difficulty === "hard" || !readsUndoneWrite(run));
    const fits = isFair && (!aim || rejected === rejections) && (!polish || isPolished);
    return fits ? { schedule: formatSchedule(schedule), timestamps } : undefined;
  });
}
