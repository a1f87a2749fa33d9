import type { Random } from "../../../../engine/random.ts";
import { isUnfinished, outlineOf } from "../../../../engine/recovery/outline.ts";
import type { ItemLog, ItemMethod, ItemRecord, ItemUpdate } from "../../../../engine/recovery/records.ts";
import type { TransactionId } from "../../../../engine/schedule/operation.ts";
import { firstItems, firstTransactions } from "../../../generation.ts";
import type { Size } from "../../../size.ts";

export type Ending = "commit" | "abort" | "open";

export interface Program {
  readonly tx: TransactionId;
  readonly updates: number;
  readonly ending: Ending;
}

/** Each transaction updates at least once. One commits and one is left unfinished, whatever the others do. */
export function programsFor(
  random: Random,
  { transactions, operations }: Size,
  chances: { abort: number; open: number },
): Program[] {
  const other = (): Ending =>
    random.chance(chances.abort) ? "abort" : random.chance(chances.open) ? "open" : "commit";
  const ids = firstTransactions(transactions);
  const endings = random.shuffle(
    ids.map((_, index): Ending => (index === 0 ? "commit" : index === 1 ? "open" : other())),
  );
  const extras = Array.from({ length: operations - transactions }, () => random.pick(ids));
  return ids.map((tx, index) => ({
    tx,
    updates: 1 + extras.filter((id) => id === tx).length,
    ending: endings[index] ?? "open",
  }));
}

/** All different, so that a value tells which write it came from. */
function freshValues(random: Random): () => number {
  const used = new Set<number>();
  return () => {
    let value = random.integer(10, 99);
    while (used.has(value)) value++;
    used.add(value);
    return value;
  };
}

const MOST_AT_ONCE = 3;

/**
 * An undo-redo log of the programs under strict locking, or nothing if they deadlock. An aborted transaction keeps its
 * locks, as undoing it again would otherwise overwrite a later value.
 */
export function strictHistory(
  random: Random,
  programs: readonly Program[],
  itemCount: number,
  logsRollback: boolean,
): ItemRecord[] | undefined {
  const fresh = freshValues(random);
  const values = new Map(firstItems(itemCount).map((item) => [item, fresh()]));
  const holders = new Map<string, TransactionId>();
  const log: ItemRecord[] = [];
  const waiting = [...programs];
  let running: (Program & { done: ItemUpdate[] })[] = [];
  const itemsFor = (tx: TransactionId) =>
    [...values.keys()].filter((item) => (holders.get(item) ?? tx) === tx);

  function finish({ tx, ending, done }: (typeof running)[number]) {
    running = running.filter((other) => other.tx !== tx);
    if (ending === "open") return;
    if (ending === "commit") for (const { item } of done) holders.delete(item);
    else if (logsRollback)
      for (const { item, old = 0 } of done.toReversed()) log.push({ kind: "clr", tx, item, new: old });
    log.push({ kind: ending, tx });
  }

  while (waiting.length + running.length > 0) {
    const able = running.filter(
      ({ tx, updates, done }) => done.length === updates || itemsFor(tx).length > 0,
    );
    const starts = able.length === 0 || (running.length < MOST_AT_ONCE && random.chance(0.35));
    const next = starts ? waiting.shift() : undefined;
    if (next) {
      running.push({ ...next, done: [] });
      log.push({ kind: "start", tx: next.tx });
      continue;
    }
    if (able.length === 0) return undefined;
    const program = random.pick(able);
    const { tx, done } = program;
    if (done.length === program.updates) {
      finish(program);
      continue;
    }
    const item = random.pick(itemsFor(tx));
    const update: ItemUpdate = { kind: "update", tx, item, old: values.get(item), new: fresh() };
    values.set(item, Number(update.new));
    holders.set(item, tx);
    done.push(update);
    log.push(update);
  }
  return log;
}

export const CHECKPOINTS = ["none", "single", "paired", "unended"] as const;
export type CheckpointSort = (typeof CHECKPOINTS)[number];

export const activeAfter = (log: ItemLog, count: number) =>
  outlineOf(log.slice(0, count))
    .lives.filter(isUnfinished)
    .map(({ tx }) => tx);

/** With a checkpoint somewhere in the middle, or nothing if one that starts there could not end. */
export function withCheckpoint(
  random: Random,
  log: ItemLog,
  method: ItemMethod,
  sort: CheckpointSort,
): ItemLog | undefined {
  if (sort === "none") return log;
  const at = random.integer(Math.ceil(log.length / 4), Math.floor((2 * log.length) / 3));
  const active = activeAfter(log, at);
  const started = log.toSpliced(at, 0, {
    kind: sort === "single" ? "checkpoint" : "start-checkpoint",
    active,
  });
  if (sort !== "paired") return started;
  const listed = outlineOf(started).lives.filter(({ tx }) => active.includes(tx));
  const ends = method === "undo" ? listed.map(({ commit, abort }) => commit ?? abort ?? Infinity) : [];
  const earliest = Math.max(at + 1, ...ends) + 1;
  if (earliest > started.length) return undefined;
  return started.toSpliced(Math.min(started.length, earliest + random.integer(0, 2)), 0, {
    kind: "end-checkpoint",
  });
}
