import { Temporal } from "temporal-polyfill";
import type { Answered } from "./class-work.ts";
import { tally } from "./summary.ts";

const MOST_BARS = 21;
const MINUTE_MS = 60_000;
const HOUR_MS = 3_600_000;
const DAY_MS = 86_400_000;

const STEPS = [
  { unit: "minutes", size: 10, about: 10 * MINUTE_MS },
  { unit: "hours", size: 1, about: HOUR_MS },
  { unit: "days", size: 1, about: DAY_MS },
  { unit: "weeks", size: 1, about: 7 * DAY_MS },
] as const;
const LONGEST_STEP = { unit: "months", size: 1 } as const;
type Step = (typeof STEPS)[number] | typeof LONGEST_STEP;

function startOf({ unit, size }: Step, time: Temporal.ZonedDateTime): Temporal.ZonedDateTime {
  if (unit === "minutes" || unit === "hours")
    return time.round({ smallestUnit: unit, roundingIncrement: size, roundingMode: "floor" });
  const back = { days: 0, weeks: time.dayOfWeek - 1, months: time.day - 1 }[unit];
  return time.subtract({ days: back }).startOfDay();
}

/** Submissions by the course's own clock and calendar, in the finest unit that makes a readable chart. */
export function countOverTime(answers: readonly Answered[], timeZone: string) {
  const times = answers.flatMap(({ tries }) => tries.map(({ submittedAt }) => submittedAt.getTime()));
  if (times.length === 0) return { unit: "days" as const, bars: [] };
  const first = times.reduce((a, b) => Math.min(a, b));
  const last = times.reduce((a, b) => Math.max(a, b));
  const step = STEPS.find(({ about }) => last - first < about * (MOST_BARS - 1)) ?? LONGEST_STEP;

  const spans: { from: number; before: number }[] = [];
  let edge = startOf(step, Temporal.Instant.fromEpochMilliseconds(first).toZonedDateTimeISO(timeZone));
  while (edge.epochMilliseconds <= last) {
    const moved = edge.add({ [step.unit]: step.size });
    // Where daylight saving skips midnight a day starts at 01:00, and the next must not.
    const next = step.unit === "minutes" || step.unit === "hours" ? moved : moved.startOfDay();
    spans.push({ from: edge.epochMilliseconds, before: next.epochMilliseconds });
    edge = next;
  }
  const counts = tally(
    times.map((time) => spans.findIndex(({ before }) => time < before)),
    spans.length,
  );
  return {
    unit: step.unit,
    bars: spans.map(({ from, before }, index) => ({
      from: new Date(from),
      before: new Date(before),
      submissions: counts[index] ?? 0,
    })),
  };
}

export type Timeline = ReturnType<typeof countOverTime>;
