import fc from "fast-check";
import { expect, test } from "vitest";
import { analyseItems } from "@/lib/coursework/statistics/item-analysis.ts";
import { readingOf } from "@/lib/coursework/statistics/readings.ts";
import { say } from "@/lib/language/catalogue.ts";

/** A row for each student. */
const analyse = (maxima, rows) =>
  analyseItems(maxima.map((max, at) => ({ max, marks: rows.map((row) => row[at]) })));
const valuesOf = ({ facility, discrimination, efficiency }) => [
  facility.value,
  discrimination.value,
  efficiency.value,
];
const near = (values) => values.map((value) => expect.closeTo(value, 8));

test("a case small enough for pencil and paper", () => {
  // x = 0 1 2 3 and X = 1 0 3 2: each variance is 5/3, the covariance 1, sorted 5/3. T = 1 1 5 5 has variance 16/3.
  const { items, alpha } = analyse(
    [4, 3],
    [
      [0, 1],
      [1, 0],
      [2, 3],
      [3, 2],
    ],
  );
  expect(valuesOf(items[0])).toEqual(near([1.5 / 4, 3 / 5, 3 / 5]));
  expect(alpha.value).toBeCloseTo(2 * (1 - 10 / 16), 8);
});

test("unequal weights and a backwards item agree with NumPy", () => {
  // From numpy.corrcoef, numpy.cov and numpy.sort; α from the trace and the sum of the items' covariance matrix.
  const { items, alpha } = analyse(
    [10, 5, 2, 1],
    [
      [10, 4, 2, 0],
      [7.5, 5, 1, 1],
      [5, 2.5, 2, 1],
      [10, 5, 2, 0],
      [0, 1, 0, 1],
      [2.5, 0, 1, 1],
      [6, 4, 0, 0],
      [9, 3, 1.5, 0.5],
    ],
  );
  expect(items.map(valuesOf)).toEqual(
    [
      [0.625, 0.855084523, 0.874055416],
      [0.6125, 0.747131386, 0.757575758],
      [0.59375, 0.586452338, 0.595604396],
      [0.5625, -0.65242562, -0.732394366],
    ].map(near),
  );
  expect(alpha.value).toBeCloseTo(0.547039557, 8);
});

test.each([
  ["nobody", [1, 1], [], "fewStudents", "fewStudents"],
  [
    "two students",
    [1, 1],
    [
      [0, 1],
      [1, 1],
    ],
    "fewStudents",
    "fewStudents",
  ],
  ["one question", [1], [[0], [1], [1]], "oneItem", "oneItem"],
  [
    "equal marks that sum inexactly",
    [1, 1],
    [
      [0.1, 0],
      [0.1, 1],
      [0.1, 0.3],
    ],
    "sameMark",
    undefined,
  ],
  [
    "equal marks on the rest",
    [1, 1],
    [
      [0.2, 0.1],
      [0.7, 0.1],
      [1, 0.1],
    ],
    "sameRest",
    undefined,
  ],
  [
    "equal totals",
    [1, 1],
    [
      [0.1, 0.2],
      [0.3, 0],
      [0, 0.3],
    ],
    undefined,
    "sameTotal",
  ],
])("with %s it says why there is no figure", (_, maxima, rows, ofItem, ofAlpha) => {
  const { items, alpha } = analyse(maxima, rows);
  expect([items[0].discrimination.lack, items[0].efficiency.lack, alpha.lack]).toEqual([
    ofItem,
    ofItem,
    ofAlpha,
  ]);
});

test("no marks give NaN, an infinity or a correlation beyond 1", () => {
  const row = fc.array(fc.constantFrom(0, 0.1, 1 / 3, 0.7, 1), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 6 }), fc.constantFrom(1, 7, 1000), (rows, max) => {
      const { items, alpha } = analyse(
        [max, 1, 1],
        rows.map(([first, ...rest]) => [first * max, ...rest]),
      );
      for (const value of [alpha.value, ...items.flatMap(valuesOf)])
        expect(Number.isFinite(value ?? 0)).toBe(true);
      for (const { discrimination } of items) expect(Math.abs(discrimination.value)).toBeLessThan(1 + 1e-9);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  ["facility", 0.19, 30, "veryHard", true],
  ["facility", 0.896, 30, "veryEasy", false],
  ["discrimination", -0.2, 30, "backwards", true],
  ["discrimination", -0.001, 30, "separatesLittle", false],
  ["discrimination", -0.9, 9, "tooFewToJudge", false],
  ["efficiency", 0.5, 30, "efficient", false],
  ["alpha", -2, 30, "inconsistent", false],
])("%s of %d over %d students reads as %s", (scale, value, students, key, concern) => {
  expect(readingOf(scale, { value }, students)).toEqual({ value, text: say(`reading.${key}`), concern });
});
