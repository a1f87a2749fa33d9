import { Temporal } from "temporal-polyfill";
import * as z from "zod";
import { survey } from "../../platform/database/sql.ts";
import { marks } from "./relations.ts";
import type { ClassView } from "./scope.ts";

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

/** Some submissions that no bar's edge can come between, with the times of the first and the last. */
interface Burst {
  readonly first: number;
  readonly last: number;
  readonly submissions: number;
}

/** Submissions by the course's own clock and calendar, in the finest unit that makes a readable chart. `bursts` are in order. */
export function countOverTime(bursts: readonly Burst[], timeZone: string) {
  const first = bursts[0]?.first;
  const last = bursts.at(-1)?.last;
  if (first === undefined || last === undefined) return { unit: "days" as const, bars: [] };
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
  const counts = spans.map(() => 0);
  for (const { first, submissions } of bursts) {
    const index = spans.findIndex(({ before }) => first < before);
    counts[index] = (counts[index] ?? 0) + submissions;
  }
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

const burstRow = z.object({ first: z.number(), last: z.number(), submissions: z.int() });

/**
 * Every zone's offset is a multiple of 15 minutes. So a bar starts on a multiple of 5, or of 15 if it is an hour or
 * longer, as it is for work that spans a day.
 */
export async function loadTimeline(view: ClassView): Promise<Timeline> {
  const bursts = await survey.rows(burstRow)`
    WITH fine AS (
      SELECT date_part('epoch', min("submittedAt")) AS first, date_part('epoch', max("submittedAt")) AS last, count(*)
      FROM ${marks(view)} t WHERE counts GROUP BY floor(date_part('epoch', "submittedAt") / 300))
    SELECT round(1000 * min(first)) AS first, round(1000 * max(last)) AS last, sum(count)::int AS submissions FROM fine
    GROUP BY floor(first / (SELECT CASE WHEN max(last) - min(first) < 86400 THEN 300 ELSE 900 END FROM fine))
    ORDER BY 1`;
  return countOverTime(bursts, view.course.timeZone);
}
