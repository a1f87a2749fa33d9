import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Answer } from "../../exercises/parts/part.ts";
import type { Variant } from "../../exercises/variant.ts";
import { inTransaction, type Sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { refuse } from "../../platform/refusal.ts";
import { isCostly } from "./cost.ts";
import { markKeyOf } from "./last-drafts.ts";
import { deriveMark, deriveMarkOffThread } from "./marks.ts";

/* Marking on a request's behalf: a cheap answer on the spot, and a costly one on a thread. */

export interface ToMark {
  readonly variantId: string;
  readonly variant: Variant;
  readonly answer: Answer;
}

type Outcome = ReturnType<typeof deriveMark> | undefined;

/** A fault in marking, or work over the budget, must not lose the answer, so it gives no mark in place of an error. */
export async function markOrLog(
  owner: string,
  { variantId, variant, answer }: ToMark,
  now: Date,
): Promise<Outcome> {
  try {
    if (!isCostly(variant, answer)) return deriveMark(variant, answer, now);
    // With no time in the order, a second click shares the first one's work.
    return { ...(await deriveMarkOffThread(owner, variant, answer, new Date(0))), markedAt: now };
  } catch (error) {
    log.error({ err: error, variantId, kind: variant.kind }, "marking failed");
    return undefined;
  }
}

/** Gives their marks, in order. */
export type Marker = (answers: readonly ToMark[]) => Promise<Outcome[]>;

class NotMarkedYet extends Error {
  constructor(readonly answers: readonly ToMark[]) {
    super("Some answers are to be marked on a thread first");
  }
}

/** A further one is needed only if an answer or a key changes while it is being marked. */
const MOST_ROUNDS = 4;
const SLICE_MS = 15;

/**
 * A transaction that marks answers. To wait for a thread would hold its connection and its locks, so on meeting a costly
 * answer it is rolled back, and run again once that mark is ready. A mark depends on nothing but its problem and answer.
 */
export async function inMarkingTransaction<Result>(
  owner: string,
  now: Date,
  work: (sql: Sql, mark: Marker) => Promise<Result>,
  markedAhead: ReadonlyMap<string, Outcome> = new Map(),
): Promise<Result> {
  const ready = new Map(markedAhead);

  const mark: Marker = async (answers) => {
    const costly = answers.filter(({ variant, answer }) => isCostly(variant, answer));
    const wanted = costly.filter((one) => !ready.has(markKeyOf(one)));
    if (wanted.length > 0) throw new NotMarkedYet(wanted);
    const marks = [];
    let since = performance.now();
    for (const one of answers) {
      if (performance.now() - since > SLICE_MS) since = await letOthersRun().then(() => performance.now());
      const key = markKeyOf(one);
      marks.push(ready.has(key) ? ready.get(key) : await markOrLog(owner, one, now));
    }
    return marks;
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    try {
      return await inTransaction((sql) => work(sql, mark));
    } catch (error) {
      if (!(error instanceof NotMarkedYet)) throw error;
      for (const one of error.answers) ready.set(markKeyOf(one), await markOrLog(owner, one, now));
    }
  }
  throw refuse("unavailable", "refusal.unavailable");
}
