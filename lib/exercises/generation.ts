import type { Random } from "../engine/random.ts";
import { itemsOf, type Operation, type TransactionId } from "../engine/schedule/operation.ts";
import type { Brief } from "./kind.ts";
import { isResized, type Size } from "./size.ts";
import { readSchedule } from "./stored-schedule.ts";

/** Far more than any generator needs; it is there so that a fault cannot hang the server. */
const MOST_CANDIDATES = 50_000;

/** Calls `propose` until it returns something. Choose the answer first, outside, or common answers win. */
export function search<T>(propose: () => T | undefined): T {
  for (let tried = 0; tried < MOST_CANDIDATES; tried++) {
    const found = propose();
    if (found !== undefined) return found;
  }
  throw new Error("No problem fits the brief");
}

/** What a generator asks of a candidate beyond its being a fair question. */
export interface Demands {
  /** It has the answer that was chosen first. */
  readonly aim: boolean;
  /** It has the traps and the look that its difficulty calls for. */
  readonly polish: boolean;
}

/** How many candidates are tried before a demand is dropped. A difficulty's own size hardly ever needs so many. */
const PATIENCE = { usual: 6000, resized: 400 };

/** Like `search`. A size that an instructor set is met exactly, and may leave no room for some demands. */
export function searchSized<Problem extends { readonly schedule: string }>(
  brief: Pick<Brief, "size">,
  { items }: Size,
  propose: (demands: Demands) => Problem | undefined,
): Problem {
  const patience = isResized(brief) ? PATIENCE.resized : PATIENCE.usual;
  let tried = 0;
  return search(() => {
    const problem = propose({ polish: tried < patience, aim: tried++ < 2 * patience });
    const isShort = problem && brief.size?.items && items > itemsOf(readSchedule(problem.schedule)).length;
    return isShort ? undefined : problem;
  });
}

/** The best of a few proposals, the earliest on a tie. */
export function bestOf<T>(count: number, propose: () => T, merit: (candidate: T) => number): T {
  return Array.from({ length: count }, propose)
    .map((candidate) => ({ candidate, merit: merit(candidate) }))
    .reduce((best, next) => (next.merit > best.merit ? next : best)).candidate;
}

export const firstTransactions = (count: number): TransactionId[] =>
  Array.from({ length: count }, (_, index) => index + 1);

/**
 * No item reads as an operation (a, c, r, w), a lock mode (`X(X)`, `S(S)`), a transaction, or a Spanish conjunction
 * ("x, y y z").
 */
export const firstItems = (count: number): string[] => ["f", "g", "h", "k", "m", "n"].slice(0, count);

/** How many operations each transaction gets: `least` where there are enough to go round, and never over `most`. */
export function shareOut(
  random: Random,
  total: number,
  transactions: number,
  least: number,
  most: number,
): number[] {
  const shares = Array<number>(transactions).fill(Math.min(least, Math.floor(total / transactions)));
  const places = shares.map((_, index) => index);
  for (let left = total - shares.reduce((sum, share) => sum + share); left > 0; left--) {
    const taker = random.pick(places.filter((index) => (shares[index] ?? 0) < most));
    shares[taker] = (shares[taker] ?? 0) + 1;
  }
  return shares;
}

/** Merges programs at random, keeping each one's own order. Every merge is equally likely. */
export function interleave(random: Random, programs: readonly (readonly Operation[])[]): Operation[] {
  // Plain loops: a generator calls this hundreds of times, and flatMap is slow.
  const turns: { readonly program: readonly Operation[]; taken: number }[] = [];
  for (const program of programs) {
    const queue = { program, taken: 0 };
    for (let left = program.length; left > 0; left--) turns.push(queue);
  }
  const schedule: Operation[] = [];
  for (const queue of random.shuffle(turns)) schedule.push(queue.program[queue.taken++] as Operation);
  return schedule;
}

/** How often the schedule passes from one transaction to another; a serial one does so least. */
export function switchesIn(schedule: readonly Operation[]): number {
  return schedule.filter((op, index) => index > 0 && op.tx !== schedule[index - 1]?.tx).length;
}

/** Merges programs at random, taking only steps after which the schedule still `holds`. Gives nothing if it gets stuck. */
export function interleaveKeeping(
  random: Random,
  programs: readonly (readonly Operation[])[],
  holds: (schedule: readonly Operation[]) => boolean,
): Operation[] | undefined {
  const queues = programs.map((program) => [...program]);
  const schedule: Operation[] = [];
  while (queues.some((queue) => queue.length > 0)) {
    const next = random.shuffle(queues).find(([op]) => op && holds([...schedule, op]));
    if (!next) return undefined;
    schedule.push(...next.splice(0, 1));
  }
  return schedule;
}
