import type { TransactionId } from "../schedule/operation.ts";
import type { Access, Accesses } from "./accesses.ts";
import type { History, Position } from "./history.ts";
import type { Conflict } from "./precedence.ts";

/** A read (`second`) whose transaction commits while the writer of what it read (`first`) has not. */
export interface UnrecoverableRead extends Conflict {
  readonly commit: Position;
  /** The writer's abort, if that came before the commit. */
  readonly abort: Position | null;
}

/** What breaks each property; a property holds when its entry is absent. Each is the earliest such break. */
export interface RecoveryBreaks {
  readonly recoverable: UnrecoverableRead | undefined;
  readonly cascadeless: Conflict | undefined;
  readonly strict: Conflict | undefined;
  readonly rigorous: Conflict | undefined;
}

export function conflictBetween(accesses: Accesses, earlier: Access, later: Access): Conflict {
  const { transaction, item } = accesses.use(later);
  const from = accesses.use(earlier).transaction.id;
  return {
    from,
    to: transaction.id,
    item: item.name,
    first: accesses.at(earlier),
    second: accesses.at(later),
  };
}

export function firstDirtyAccess({ accesses, hasDirtyAccess }: History, counts: (access: Access) => boolean) {
  if (!hasDirtyAccess) return undefined;
  for (const access of accesses) {
    const source = accesses.dirtySource(access);
    if (source && counts(access)) return conflictBetween(accesses, source, access);
  }
  return undefined;
}

/** The first write that `counts`, of an item that another, still active transaction has read in a way that `counts`. */
export function firstOverwrittenRead(
  history: History,
  counts: (access: Access) => boolean,
): Conflict | undefined {
  const { accesses, items } = history;
  const readers = new Array<Access[] | undefined>(items.length);
  for (const access of accesses) {
    const use = accesses.use(access);
    if (!counts(access)) continue;
    const reads = (readers[use.item.index] ??= []);
    if (!accesses.writes(access)) {
      reads.push(access);
      continue;
    }
    // Unless one is still active, only the writer's own first read can matter from here on.
    let own: Access | undefined;
    for (const read of reads) {
      const reader = accesses.use(read);
      if (reader === use) own ??= read;
      else if (reader.transaction.end > accesses.at(access)) return conflictBetween(accesses, read, access);
    }
    readers[use.item.index] = own ? [own] : [];
  }
  return undefined;
}

/** Only a commit that is written down can break recoverability: a reader that is still active may yet wait, or abort. */
function unrecoverableRead({ accesses, hasDirtyAccess }: History): UnrecoverableRead | undefined {
  if (!hasDirtyAccess) return undefined;
  let earliest: UnrecoverableRead | undefined;
  for (const access of accesses) {
    const source = accesses.writes(access) ? undefined : accesses.dirtySource(access);
    if (!source) continue;
    const reader = accesses.use(access).transaction;
    if (reader.aborts || reader.end >= (earliest?.commit ?? Infinity)) continue;
    const writer = accesses.use(source).transaction;
    if (!writer.aborts && writer.end < reader.end) continue;
    const abort = writer.end < reader.end ? writer.end : null;
    const { from, to, item, first, second } = conflictBetween(accesses, source, access);
    earliest = { from, to, item, first, second, commit: reader.end, abort };
  }
  return earliest;
}

export function recoveryBreaks(history: History): RecoveryBreaks {
  // Until the first break an item has at most one active writer, its last, so looking at sources is enough.
  const strict = firstDirtyAccess(history, () => true);
  const overwritten = firstOverwrittenRead(history, () => true);
  return {
    recoverable: unrecoverableRead(history),
    cascadeless: firstDirtyAccess(history, (access) => !history.accesses.writes(access)),
    strict,
    rigorous: overwritten && overwritten.second < (strict?.second ?? Infinity) ? overwritten : strict,
  };
}

/** For each pair of writer and reader, the first read. */
export function readsFrom({ accesses }: History): Conflict[] {
  const reads = new Map<string, Conflict>();
  for (const access of accesses) {
    const source = accesses.source(access);
    if (accesses.writes(access) || !source || accesses.use(source) === accesses.use(access)) continue;
    const read = conflictBetween(accesses, source, access);
    const pair = `${read.from} ${read.to}`;
    if (!reads.has(pair)) reads.set(pair, read);
  }
  return [...reads.values()];
}

/** Who an abort drags down: one read for each, `to` having read from `from`, nearest first. */
export interface Cascade {
  readonly aborted: TransactionId;
  readonly reads: readonly Conflict[];
}

/** Gives the cascade of any transaction's abort, whether or not the schedule has that abort. */
export function cascadesIn(history: History): (aborted: TransactionId) => Cascade {
  const bySource = new Map<TransactionId, Conflict[]>();
  for (const read of readsFrom(history)) {
    const reads = bySource.get(read.from);
    if (reads) reads.push(read);
    else bySource.set(read.from, [read]);
  }
  return (aborted) => {
    const reached = new Set([aborted]);
    const reads = [];
    for (const writer of reached) {
      for (const read of bySource.get(writer) ?? []) {
        if (reached.has(read.to)) continue;
        reached.add(read.to);
        reads.push(read);
      }
    }
    return { aborted, reads };
  };
}

/** Each cascade can be as long as the schedule, so listing them all would grow with its square. */
const MAX_CASCADES = 20;

/** The cascades of the aborts that drag anyone down, and whether there are more than are listed. */
export function cascadesOfAborts(history: History): { listed: Cascade[]; cut: boolean } {
  const aborts = history.schedule.filter(({ kind }) => kind === "abort");
  const listed: Cascade[] = [];
  if (aborts.length === 0) return { listed, cut: false };
  const cascadeOf = cascadesIn(history);
  for (const { tx } of aborts) {
    const cascade = cascadeOf(tx);
    if (cascade.reads.length === 0) continue;
    if (listed.length === MAX_CASCADES) return { listed, cut: true };
    listed.push(cascade);
  }
  return { listed, cut: false };
}
