import { setImmediate as nextTurn } from "node:timers/promises";

/*
 * A thread that begins every request as it comes makes them all slow together, saves included. So those that can wait
 * begin one at a time, a few turns of the event loop apart. An idle loop turns in microseconds, and a busy one first
 * serves what it has in hand. Nothing is held, so a slow request keeps nobody waiting.
 */

/** About as many as a save needs from start to end. */
const TURNS_APART = 6;

let last: Promise<void> = Promise.resolve();

async function letOthersGoOn(): Promise<void> {
  for (let turn = 0; turn < TURNS_APART; turn++) await nextTurn();
}

/** Ends when it is the caller's turn to begin. */
export function passTurnstile(): Promise<void> {
  const mine = last;
  last = mine.then(letOthersGoOn);
  return mine;
}
