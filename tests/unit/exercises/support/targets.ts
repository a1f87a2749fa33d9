import { percentOf } from "./students.ts";

/**
 * What marking and diagnosis promise of each simulated student, in percent: for each kind, and over all of them.
 * `chance` is about two standard errors of one kind's figure on the tests' small sample. The benchmark allows none.
 */
const TARGETS = [
  {
    figure: "namedDespiteSlip",
    claim: "one misconception and one slip, diagnosed",
    each: { atLeast: 70, chance: 10 },
    overall: { atLeast: 85 },
  },
  { figure: "namedOneOfTwo", claim: "two misconceptions, one is named", overall: { atLeast: 85 } },
  {
    figure: "slipBlamed",
    claim: "one slip, firmly given a misconception",
    each: { atMost: 10 },
    overall: { atMost: 3 },
  },
  {
    figure: "guessBlamed",
    claim: "a guess, firmly given a misconception",
    each: { atMost: 5, chance: 5 },
    overall: { atMost: 2 },
  },
  { figure: "kindestRuleScore", claim: "one misconception, highest mean score", each: { atMost: 80 } },
  {
    figure: "slipScore",
    claim: "one slip, mean score",
    each: { atLeast: 80, chance: 6 },
    overall: { atLeast: 80 },
  },
  {
    figure: "guessScore",
    claim: "three guesses, mean score",
    each: { atMost: 35, chance: 8 },
    overall: { atMost: 35 },
  },
  {
    figure: "guessFullMarks",
    claim: "three guesses, full marks",
    each: { atMost: 2.99, chance: 8 },
    overall: { atMost: 2.99 },
  },
];

/** `figures` is what `measureStudents` gives. */
export const targetsOfKind = (kind, figures) =>
  TARGETS.filter(({ each, figure }) => each && figures[figure] !== undefined).map(
    ({ figure, claim, each }) => ({ claim: `${kind}: ${claim}`, measured: figures[figure], ...each }),
  );

/** Every kind that has a figure counts alike. */
export const overallTargets = (allFigures) =>
  TARGETS.flatMap(({ figure, claim, overall }) => {
    const measured = percentOf(
      allFigures.flatMap((figures) => figures[figure] ?? []).map((one) => one / 100),
    );
    return overall && measured !== undefined ? { claim: `overall: ${claim}`, measured, ...overall } : [];
  });
