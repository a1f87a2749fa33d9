import { setTimeout as rest } from "node:timers/promises";
import { refuse } from "../../platform/refusal.ts";

export const MOST_WAITING = 200;

let waiting = 0;
let free: Promise<unknown> = Promise.resolve();

/** Analyses go one at a time, each followed by a rest as long as it took, so that no script can crowd out an exam. */
export async function paced<Result>(work: () => Result): Promise<Result> {
  if (waiting >= MOST_WAITING) throw refuse("too-many", "playground.busy");
  waiting++;
  let began = 0;
  const result = free.then(() => {
    waiting--;
    began = performance.now();
    return work();
  });
  const pause = () => rest(performance.now() - began);
  free = result.then(pause, pause);
  return result;
}
