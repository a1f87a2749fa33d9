import * as z from "zod";
import { fragment, survey } from "../../platform/database/sql.ts";
import { marks, numbered, works } from "./relations.ts";
import type { ClassView, Question } from "./scope.ts";
import { median, sum, tally } from "./summary.ts";

export const OUTCOMES = ["first", "second", "later", "never"] as const;
export type Outcome = (typeof OUTCOMES)[number];

const outcomeRow = z.object({
  questionId: z.string(),
  outcome: z.enum(OUTCOMES),
  students: z.int(),
  tries: z.int(),
});

/** Gives a question's students by outcome, in the order of `OUTCOMES`, and their mean number of tries. */
export async function countTries(view: ClassView) {
  const rows = await survey.rows(outcomeRow)`
    SELECT "questionId", outcome, count(*) FILTER (WHERE ordinal = 1)::int AS students, count(*)::int AS tries
    FROM ${numbered(marks(view))} t WHERE counts GROUP BY "questionId", outcome`;
  return ({ id }: Question) => {
    const own = rows.filter(({ questionId }) => questionId === id);
    const outcomes = OUTCOMES.map((wanted) => own.find(({ outcome }) => outcome === wanted)?.students ?? 0);
    return {
      outcomes,
      meanTries: own.length > 0 ? sum(own.map(({ tries }) => tries)) / sum(outcomes) : null,
    };
  };
}

const LONGEST_GAP_MINUTES = 30;

/**
 * Of the attempt `a`. An exam runs from start to finish. Homework is put down and picked up, so a long gap between
 * answers is cut short.
 */
export const MINUTES_TAKEN = fragment`(date_part('epoch', CASE
  WHEN a."endsAt" IS NULL THEN (
    SELECT sum(least(greatest(gap, '0'), make_interval(mins => ${LONGEST_GAP_MINUTES}::int))) FROM (
      SELECT s."submittedAt" - lag(s."submittedAt", 1, a."startedAt") OVER (ORDER BY s."submittedAt") AS gap
      FROM "Variant" v JOIN "Submission" s ON s."variantId" = v.id JOIN "Mark" m ON m."submissionId" = s.id
      WHERE v."attemptId" = a.id) gaps)
  WHEN a."finishedAt" IS NOT NULL THEN greatest(a."finishedAt" - a."startedAt", '0')
  END) / 60)`;

const minutesRow = z.object({ userId: z.string(), minutes: z.number().nullable() });

/** On one assignment, by student's id. Those who have no time yet are left out. */
export async function minutesTaken(view: ClassView): Promise<ReadonlyMap<string, number>> {
  const rows = await survey.rows(
    minutesRow,
  )`SELECT g."userId", ${MINUTES_TAKEN} AS minutes FROM ${works(view)}`;
  return new Map(
    rows.flatMap(({ userId, minutes }) => (minutes === null ? [] : [[userId, minutes] as const])),
  );
}

const MOST_BARS = 10;
const WIDTHS = [1, 2, 5, 10, 15, 20, 30, 60, 120];

export function summariseTime(minutes: readonly number[]) {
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
