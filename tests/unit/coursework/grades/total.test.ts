import fc from "fast-check";
import { expect, test } from "vitest";
import { totalOf } from "@/lib/coursework/grades/total.ts";

const group = (title, weight, fields) => ({
  title,
  weight,
  dropLowest: 0,
  assignments: [],
  takes: [],
  ...fields,
});
const homework = (id, earned, points) => ({ id, sort: "homework", earned, points, missed: false });
const exam = (id, earned, points) => ({ ...homework(id, earned, points), sort: "exam" });
const missed = (id, points) => ({ ...homework(id, null, points), missed: true });

const fortySixty = (dropLowest = 0) => [
  group("Homework", 40, { takes: ["homework"], dropLowest }),
  group("Exams", 60, { takes: ["exam"] }),
];
const TERM = [homework("a", 30, 40), homework("b", 10, 50), homework("c", 27, 30), exam("m", 12, 20)];

/* Each expected value is worked out in its comment, and not by the code. */
test.each([
  // (30 + 10 + 27 + 12) / 140
  ["no groups add the points", [], TERM, 0.564286],
  // 0.4 × 67/120 + 0.6 × 12/20
  ["a small exam outweighs much homework", fortySixty(), TERM, 0.583333],
  // b goes: 0.4 × 57/70 + 0.36
  ["the lowest is dropped", fortySixty(1), TERM, 0.685714],
  // b and a go: 0.4 × 27/30 + 0.36
  ["one grade always stays", fortySixty(9), TERM, 0.72],
  // 5 of 5 stays though it has fewer points than 10 of 50
  ["lowest means by percentage", fortySixty(1), [homework("a", 5, 5), homework("b", 10, 50)], 1],
  // 50 of 100 goes, not 5 of 10: (5 + 10) / 20
  [
    "of two equal ones the larger goes",
    fortySixty(1),
    [homework("a", 5, 10), homework("b", 50, 100), homework("c", 10, 10)],
    0.75,
  ],
  // 0.4 × 30/80 + 0.36
  ["missed work is nothing", fortySixty(), [homework("a", 30, 40), missed("b", 40), exam("m", 12, 20)], 0.51],
  // 0.4 × 30/40 + 0.36
  [
    "missed work can be dropped",
    fortySixty(1),
    [homework("a", 30, 40), missed("b", 40), exam("m", 12, 20)],
    0.66,
  ],
  // The one with no figure uses up no drop, so b goes: 30/40
  [
    "what is excused is not the one dropped",
    fortySixty(1),
    [homework("a", 30, 40), homework("b", 1, 10), homework("c", null, 10)],
    0.75,
  ],
  // Nor does one that is out of nothing
  [
    "nor is one worth nothing",
    fortySixty(1),
    [homework("a", 30, 40), homework("b", 1, 10), homework("c", 0, 0)],
    0.75,
  ],
  // 67/120
  [
    "a group with no grade yet leaves its weight to the rest",
    fortySixty(),
    [...TERM.slice(0, 3), exam("m", null, 20)],
    0.558333,
  ],
  // (1 × 67/120 + 2 × 0.6) / 3
  [
    "weights need not add up to 100",
    [group("H", 1, { takes: ["homework"] }), group("E", 2, { takes: ["exam"] })],
    TERM,
    0.586111,
  ],
  // b is in the group that does not count: 0.4 × 57/70 + 0.36
  [
    "a group of weight 0 does not count",
    [...fortySixty(), group("Practice", 0, { assignments: ["b"] })],
    TERM,
    0.685714,
  ],
  // The quiz joins the first group: 0.4 × 31/41 + 0.36
  [
    "a sort that no group takes goes to the first",
    fortySixty(),
    [homework("a", 30, 40), { ...homework("q", 1, 1), sort: "quiz" }, exam("m", 12, 20)],
    0.662439,
  ],
])("%s", (_name, groups, grades, score) => {
  expect(totalOf(groups, grades).score).toBeCloseTo(score, 6);
});

test("there is no total until a group with a weight has a grade", () => {
  const groups = [group("Practice", 0, { takes: ["homework"] }), group("Exams", 1, { takes: ["exam"] })];
  expect(totalOf(groups, [homework("a", 5, 10), exam("m", null, 10)]).score).toBeNull();
});

test("dropping more never lowers a total, and the order of the grades does not matter", () => {
  const grade = fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 0, max: 4 }));
  fc.assert(
    fc.property(fc.array(grade, { minLength: 1, maxLength: 8 }), fc.nat(8), (pairs, drop) => {
      const grades = pairs.map(([points, quarters], at) =>
        homework(String(at), (points * quarters) / 4, points),
      );
      const { score } = totalOf(fortySixty(drop), grades);
      expect(totalOf(fortySixty(drop + 1), grades).score).toBeGreaterThanOrEqual(score - 1e-12);
      expect(totalOf(fortySixty(drop), grades.toReversed()).score).toBeCloseTo(score, 12);
    }),
    { seed: 1 },
  );
});
