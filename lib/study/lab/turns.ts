import { setTimeout as rest } from "node:timers/promises";
import type { Staged } from "../../engine/staged.ts";
import { refuse } from "../../platform/refusal.ts";

const SLICE_MS = 4;
const MOST_IN_LINE = 40;

const inLine = new Set<string>();
let last: Promise<unknown> = Promise.resolve();

/** Rests for as long as it has worked, so that it takes half of this process's time at most. */
async function inSlices<Result>(work: Staged<Result>): Promise<Result> {
  for (let since = performance.now(); ;) {
    const stage = work.next();
    if (stage.done) return stage.value;
    const worked = performance.now() - since;
    if (worked < SLICE_MS) continue;
    await rest(worked);
    since = performance.now();
  }
}

/** Runs one piece of work at a time in this process, and lets nobody have two in line. Requests go on in between. */
export async function inTurn<Result>(owner: string, work: Staged<Result>): Promise<Result> {
  if (inLine.has(owner)) throw refuse("too-many", "lab.oneAtATime");
  if (inLine.size >= MOST_IN_LINE) throw refuse("unavailable", "lab.busy");
  inLine.add(owner);
  const result = last.then(() => inSlices(work)).finally(() => inLine.delete(owner));
  last = result.catch(() => {});
  return result;
}
