import type { Rules } from "../../../../../engine/rules/rules.ts";
import type { Operation, Schedule } from "../../../../../engine/schedule/operation.ts";
import { meetsAll, type Claim } from "./goals.ts";
import { movesOf } from "./variations.ts";

/** Each transaction's steps, in the order in which the transactions first appear. */
export const programsIn = (schedule: Schedule): Operation[][] =>
  [...new Set(schedule.map(({ tx }) => tx))].map((id) => schedule.filter(({ tx }) => tx === id));

export interface Arrangement {
  readonly schedule: Schedule;
  /** From where the search began. */
  readonly moves: number;
}

/** Every interleaving of the schedule's transactions, starting with itself, those fewest moves away first. */
function* arrangementsOf(start: Schedule): Generator<Arrangement> {
  const turnsOf = (schedule: Schedule) => schedule.map(({ tx }) => tx).join();
  const first = { schedule: start, moves: 0 };
  const found = new Map<string, Arrangement>([[turnsOf(start), first]]);
  yield first;
  // A map is walked to its end even as it grows.
  for (const from of found.values()) {
    for (const schedule of movesOf(from.schedule)) {
      const turns = turnsOf(schedule);
      if (found.has(turns)) continue;
      const next = { schedule, moves: from.moves + 1 };
      found.set(turns, next);
      yield next;
    }
  }
}

const MOST_ARRANGEMENTS = 20_000;

/** The nearest interleaving that meets the claims; "none" if there is none, and "too-far" if the search gave up. */
export function nearest(
  start: Schedule,
  claims: readonly Claim[],
  rules: Rules,
): Arrangement | "none" | "too-far" {
  let tried = 0;
  for (const arrangement of arrangementsOf(start)) {
    if (meetsAll(claims, arrangement.schedule, rules)) return arrangement;
    if (++tried > MOST_ARRANGEMENTS) return "too-far";
  }
  return "none";
}
