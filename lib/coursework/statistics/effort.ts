import type { Answered, Work } from "./class-work.ts";
import { median, sum, tally } from "./summary.ts";

export const OUTCOMES = ["first", "second", "later", "never"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The try that first earned full marks. */
export function outcomeOf({ tries }: Answered): Outcome {
  const index = tries.findIndex(({ mark }) => mark.score === 1);
  if (index < 0) return "never";
  return index === 0 ? "first" : index === 1 ? "second" : "later";
}

/** In the order of `OUTCOMES`. */
export const countOutcomes = (answers: readonly Answered[]) =>
  tally(
    answers.map((answer) => OUTCOMES.indexOf(outcomeOf(answer))),
    OUTCOMES.length,
  );

const MINUTE_MS = 60_000;
const LONGEST_GAP_MINUTES = 30;

/** An exam runs from start to finish. Homework is put down and picked up, so a long gap between answers is cut short. */
export function minutesTaken({ grade: { attempt }, answers }: Work): number | null {
  if (!attempt) return null;
  const start = attempt.startedAt.getTime();
  if (attempt.endsAt)
    return attempt.finishedAt && Math.max(0, attempt.finishedAt.getTime() - start) / MINUTE_MS;
  const times = answers
    .flatMap(({ tries }) => tries.map(({ submittedAt }) => submittedAt.getTime()))
    .sort((a, b) => a - b);
  const gaps = times.map((time, index) => Math.max(0, time - (times[index - 1] ?? start)) / MINUTE_MS);
  return gaps.length > 0 ? sum(gaps.map((gap) => Math.min(gap, LONGEST_GAP_MINUTES))) : null;
}

const MOST_BARS = 10;
const WIDTHS = [1, 2, 5, 10, 15, 20, 30, 60, 120];

export function summariseTime(works: readonly Work[]) {
  const minutes = works.flatMap((work) => minutesTaken(work) ?? []);
  const longest = minutes.reduce((most, one) => Math.max(most, one), 0);
  const width =
    WIDTHS.find((one) => longest < one * MOST_BARS) ?? 60 * (Math.floor(longest / MOST_BARS / 60) + 1);
  const counts = tally(
    minutes.map((one) => Math.floor(one / width)),
    minutes.length > 0 ? Math.floor(longest / width) + 1 : 0,
  );
  return {
    median: median(minutes),
    bars: counts.map((students, index) => ({ from: index * width, below: (index + 1) * width, students })),
  };
}
