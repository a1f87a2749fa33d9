import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { isPoolCrowded } from "./database/pool.ts";

/*
 * A thread that begins every request as it comes makes them all slow together, saves included. So those that can wait
 * begin one at a time, a few turns of the event loop apart. An idle loop turns in microseconds, and a busy one first
 * serves what it has in hand. Nothing is held, so a slow request keeps nobody waiting.
 */

/** About as many as a save needs from start to end. */
const TURNS_APART = 6;
const LOOK_MS = 5;
/** So that the line still moves while a lock holds every connection. */
const LONGEST_WAIT_MS = 50;

let last: Promise<void> = Promise.resolve();

async function letOthersGoOn(): Promise<void> {
  for (let turn = 0; turn < TURNS_APART; turn++) await nextTurn();
  // The loop also idles while everything in hand waits for the database.
  for (let waited = 0; waited < LONGEST_WAIT_MS && isPoolCrowded(); waited += LOOK_MS) await sleep(LOOK_MS);
}

/** Ends when it is the caller's turn to begin. */
export function passTurnstile(): Promise<void> {
  const mine = last;
  last = mine.then(letOthersGoOn);
  return mine;
}
