import { expect, test } from "vitest";
import { minutesTaken, summariseTime } from "@/lib/coursework/statistics/effort.ts";
import { countOverTime } from "@/lib/coursework/statistics/timeline.ts";

const answersAt = (...times) => [{ tries: times.map((time) => ({ submittedAt: new Date(time) })) }];
const at = (clock) => new Date(`2030-01-07T${clock}Z`);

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

test("a break in homework counts for half an hour, and an exam runs from start to finish", () => {
  const answers = answersAt(at("09:10"), at("09:15"), at("20:00"));
  const work = (attempt) => ({
    answers,
    grade: { attempt: { startedAt: at("09:00"), endsAt: null, ...attempt } },
  });
  const homework = work({});
  const exam = work({ endsAt: at("11:00"), finishedAt: at("10:40") });
  const running = work({ endsAt: at("11:00"), finishedAt: null });
  expect([homework, exam, running].map(minutesTaken)).toEqual([45, 100, null]);
  const { median, bars } = summariseTime([homework, exam, running]);
  expect(median).toBe(72.5);
  expect(bars.filter(({ students }) => students > 0).map(({ from, below }) => [from, below])).toEqual([
    [45, 60],
    [90, 105],
  ]);
});
