import { asksOf } from "../../exercises/asks/ask.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import type { Variant } from "../../exercises/variant.ts";

/*
 * Whether marking or explaining a problem could hold the request thread for long. It is a guess from sizes, made in
 * microseconds, and decides only where the work runs. `npm run bench -- marking` checks it.
 */

/** What a step of these kinds costs, where that of any other costs 1. */
const STEP_COSTS: Readonly<Record<string, number>> = {
  concept: 0,
  statements: 0,
  classify: 0.25,
  "conflict-equivalence": 0.25,
  "place-locks": 0.25,
  recoverability: 0.25,
  serializability: 0.5,
  "two-phase": 0.25,
  "lock-grants": 4,
  // It tries every order of its programs, however short they are.
  "fix-the-race": Infinity,
};

/** So that a question of many small asks adds up. */
const ASK_COST = 5;
const MOST_INLINE = 55;

/** A schedule, a log or a script is stored as text, with spaces between its steps. */
const stepsOf = (problem: unknown) => JSON.stringify(problem).split(" ").length;

/** A schedule that a student types needs no spaces, but each of its steps has a number. */
const stepsTypedIn = (answer: Answer) =>
  Object.values(answer).flatMap((given) => (typeof given === "string" && given.match(/\d+/g)) || []).length;

export function isCostly(variant: Variant, answer: Answer = {}): boolean {
  const costs = asksOf(variant).map(
    ({ kind, problem }) => ASK_COST + (STEP_COSTS[kind] ?? 1) * stepsOf(problem),
  );
  return costs.reduce((sum, cost) => sum + cost, stepsTypedIn(answer)) > MOST_INLINE;
}
