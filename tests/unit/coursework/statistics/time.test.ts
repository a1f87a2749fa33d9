import { expect, test } from "vitest";
import { summariseTime } from "@/lib/coursework/statistics/effort.ts";
import { countOverTime } from "@/lib/coursework/statistics/timeline.ts";

const answersAt = (...times) =>
  times.map(Date.parse).map((time) => ({ first: time, last: time, submissions: 1 }));

test("days are the course's own, one of 23 hours too, and empty ones are kept", () => {
  const { unit, bars } = countOverTime(
    answersAt("2030-03-30T22:59Z", "2030-03-30T23:00Z", "2030-03-31T21:59Z", "2030-04-01T22:00Z"),
    "Europe/Madrid",
  );
  expect(unit).toBe("days");
  expect(bars.map(({ from, submissions }) => [from.toISOString().slice(5, 13), submissions])).toEqual([
    ["03-29T23", 1],
    ["03-30T23", 2],
    ["03-31T22", 0],
    ["04-01T22", 1],
  ]);
});

test.each([
  ["2030-01-09T10:25Z", "minutes", "2030-01-09T10:20"],
  ["2030-01-09T20:00Z", "hours", "2030-01-09T10:00"],
  ["2030-04-01T00:00Z", "weeks", "2030-01-07T00:00"],
  ["2031-01-01T00:00Z", "months", "2030-01-01T00:00"],
])("work until %s is counted in %s", (last, unit, start) => {
  const timeline = countOverTime(answersAt("2030-01-09T10:25Z", last), "UTC");
  expect([timeline.unit, timeline.bars[0].from]).toEqual([unit, new Date(`${start}Z`)]);
});

test("times fall into bars of a round width", () => {
  const { median, bars } = summariseTime([45, 100]);
  expect(median).toBe(72.5);
  expect(bars.filter(({ students }) => students > 0).map(({ from, below }) => [from, below])).toEqual([
    [45, 60],
    [90, 105],
  ]);
});
