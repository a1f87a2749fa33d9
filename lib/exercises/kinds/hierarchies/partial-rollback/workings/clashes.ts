import { settleContest, type Contest, type Contestant } from "../../../../../engine/nested/contest.ts";
import type { ItemAccess, TransactionId } from "../../../../../engine/schedule/operation.ts";
import type { Past, Problem } from "../problem.ts";

export interface Clash {
  readonly write: ItemAccess;
  readonly contest: Contest;
}

export type Cast = Pick<Problem, "critical" | "finished">;

/** The contest that a write would start, if it could come next, gets its lock, and meets exactly one reader. */
export function clashOf(past: Past, cast: Cast, write: ItemAccess): Clash | undefined {
  const { item, tx } = write;
  if (past.committed.includes(tx) || cast.finished.includes(tx)) return undefined;
  const others = past.accesses.filter(
    ({ op }) => op.item === item && op.tx !== tx && !past.committed.includes(op.tx),
  );
  const [rival, ...more] = new Set(others.map(({ op }) => op.tx));
  if (rival === undefined || more.length > 0 || others.some(({ op }) => op.kind !== "read")) return undefined;

  const standing = (id: TransactionId): Contestant => ({
    tx: id,
    priority: cast.critical.includes(id) ? "critical" : "optional",
    finished: cast.finished.includes(id),
    writes: past.writes.filter(({ op }) => op.tx === id).length + Number(id === tx),
    ts: past.schedule.findIndex((op) => op.tx === id),
  });
  const reader = standing(rival);
  const writer = standing(tx);
  return { write, contest: { item, reader, writer, ...settleContest(reader, writer) } };
}
