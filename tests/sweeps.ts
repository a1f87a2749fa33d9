/*
 * What `npm test` leaves to `npm test -- --sweeps`: the same check over hundreds of seeds, or over every kind or page.
 * Running Vitest or Playwright yourself leaves nothing out. A test that is renamed comes back into `npm test`.
 */

export const QUICK = Boolean(process.env.INTERLEAVE_TEST_QUICK);

/** The kinds that stand for the rest in `npm test`. Between them they have most sorts of answer. */
const SAMPLE_KINDS = ["serializability", "lock-grants", "timestamps", "construct", "statements"];
const OTHER_KIND = `(?!(?:${SAMPLE_KINDS.join("|")}) )[a-z-]+`;

export const SWEEP_FILES = [
  "tests/unit/exercises/no-pattern.test.ts",
  "tests/unit/exercises/students.test.ts",
  // These two compile the whole project, several times.
  "tests/unit/releases/engine-types.test.ts",
  "tests/unit/scripts/compile.test.ts",
];

/** By a test's full name, in Vitest. */
export const SWEEP_NAMES = [
  "is sound at (?:easy|hard) under every preset",
  "no fixed strategy (?:averages|pays)",
  "the verdict is yes in 40 to 60 in 100",
  "each mistake in the lesson on",
  "prints the same fields for 'fix-the-race'",
  "every schedule of up to",
  ...[
    "is sound under every option",
    "makes a sound problem of an instructor's text",
    "a seed gives the same problem again",
    "each misconception shows on some problems",
    "shows in an exam every switch",
    "gives no verdict away",
  ].map((name) => `^ ?${OTHER_KIND} ${name}`),
];

/** Sizes of samples that may be smaller without failing. */
export const QUICK_SIZES = {
  EXAM_MODEL_RUNS: "2",
  FUZZ_RUNS: "300",
  OWN_TEXTS: "2",
  RECOVERY_SEEDS: "2",
  SIZES_TRIED: "1",
};

export const BROWSER_SWEEPS = [
  new RegExp(` ${OTHER_KIND} is answered by keyboard`),
  /each page is accessible, obeys its security policy/,
  /each (?:page opens only to|server action acts only for) those it is for/,
  /is set in under 60 clicks/,
  /Ctrl-C during the build/,
];
