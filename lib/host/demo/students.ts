import type { Random } from "../../engine/random.ts";
import { atRandom, guess } from "../../exercises/guessing.ts";
import { KINDS } from "../../exercises/kinds/index.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import type { DemoProblem } from "./problems.ts";

export interface Temperament {
  /** The chance of making no slip in one part of an answer. */
  readonly skill: number;
  /** The chance of starting an assignment, and of taking each try. */
  readonly diligence: number;
  /** Minutes for a first try. */
  readonly pace: number;
  /** The ids of the wrong rules that they hold, until a wrong answer shakes one off. */
  readonly beliefs: Set<string>;
}

/** A class has its favourite mistakes. Any other is held by few. */
const POPULARITY: Readonly<Record<string, number>> = {
  "reads-conflict": 0.7,
  "read-stamp-without-maximum": 0.9,
  "waits-for-backwards": 0.5,
};
const MISCONCEPTIONS = [
  ...new Set(KINDS.flatMap(({ misconceptions }) => misconceptions.map(({ id }) => id))),
];

export function drawTemperament(random: Random): Temperament {
  const skill = random.pick([0.1, 0.2, 0.35, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95]);
  return {
    skill,
    diligence: random.pick(skill < 0.5 ? [0.6, 0.8, 0.9, 1] : [0.95, 1, 1, 1]),
    pace: random.integer(4, 11),
    beliefs: new Set(MISCONCEPTIONS.filter((id) => random.chance((POPULARITY[id] ?? 0.2) * (1.1 - skill)))),
  };
}

/** By a wrong rule if they hold one that bites, and with guesses where they slip. The real marking decides what it earns. */
export function simulateAnswer(
  random: Random,
  { skill, beliefs }: Temperament,
  { parts, solution, wrongRules, profile }: DemoProblem,
  earlierTries: number,
): Answer {
  // Deadlocks are made harder on purpose, so that the fairness chart has something to find.
  const care = (profile.features.deadlock === true ? skill / 4 : skill) + 0.12 * earlierTries;
  const guesses = Object.fromEntries(parts.map((part) => [part.id, guess(part, atRandom(random))]));
  const known = Object.fromEntries(Object.entries(solution).filter(() => random.chance(care)));
  const wrong = wrongRules.find(({ id }) => beliefs.has(id));
  if (wrong && random.chance(0.3 * skill)) beliefs.delete(wrong.id);
  return { ...guesses, ...known, ...wrong?.answer };
}
