import { expect, test } from "vitest";
import { findBehind } from "@/lib/coursework/statistics/behind.ts";

const [PAST, NOW, LATER] = ["2030-01-01", "2030-02-01", "2030-03-01"].map((day) => new Date(day));

/** Each student's score on each assignment: null if they missed it, or "extended" if theirs is not due yet. */
function reasonsIn(scores) {
  const works = Object.entries(scores).flatMap(([name, own]) => {
    const student = { id: name, name };
    return own.map((given, index) => {
      const score = given === "extended" ? null : given;
      const terms = { dueAt: given === "extended" ? LATER : PAST };
      return {
        student,
        assignment: { id: String(index) },
        grade: { terms, points: 1, score, earned: score, questions: [] },
      };
    });
  });
  return findBehind(works, NOW).students.map(({ name, reasons }) => [name, ...reasons.map(({ key }) => key)]);
}

test("missing, low and slipping students are listed, lowest first", () => {
  expect(
    reasonsIn({
      steady: [0.8, 0.8, 0.8, 0.8],
      half: [0.5, 0.5, 0.5, 0.5],
      slipping: [1, 1, 1, 0.5],
      missing: [1, 1, null, 1],
      low: [0.4, 0.4, 0.4, 0.4],
      recovered: [null, 1, 1, 1],
      extended: [1, 1, 1, "extended"],
    }),
  ).toEqual([
    ["low", "behind.low"],
    ["missing", "behind.missed"],
    ["slipping", "behind.slipping"],
  ]);
});

test("a week that was hard for everyone flags nobody", () => {
  expect(reasonsIn({ one: [1, 0.5], other: [0.9, 0.4] })).toEqual([]);
});
