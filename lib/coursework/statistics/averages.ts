import * as z from "zod";
import { fragment, survey } from "../../platform/database/sql.ts";
import { works } from "./relations.ts";
import type { ClassView, Question } from "./scope.ts";
import { BANDS, ROUNDING } from "./summary.ts";

/* Figures of the grades themselves. Averages are over those who have a grade. */

/** Of the summary `g`: 0 for 0–10%, 1 for 10–20% and so on. A band holds its lower edge, and the last holds 100% too. */
export const BAND = fragment`(CASE WHEN g.score IS NOT NULL
  THEN least(${BANDS - 1}::int, floor(g.score * ${BANDS}::int + ${ROUNDING}::float8)::int) END)`;

const assignmentRow = z.object({
  id: z.string(),
  /** Those for whom it counts. */
  students: z.int(),
  submitted: z.int(),
  /** Of those, the ones who are in no average yet. */
  awaiting: z.int(),
  mean: z.number().nullable(),
  median: z.number().nullable(),
});

const NOBODY = { students: 0, submitted: 0, awaiting: 0, mean: null, median: null };

export async function averageAssignments(view: ClassView) {
  const rows = await survey.rows(assignmentRow)`
    SELECT g."assignmentId" AS id, count(*)::int AS students,
      count(*) FILTER (WHERE g.earned IS NOT NULL OR g.awaiting)::int AS submitted,
      count(*) FILTER (WHERE g.awaiting)::int AS awaiting,
      avg(g.score) AS mean, percentile_cont(0.5) WITHIN GROUP (ORDER BY g.score) AS median
    FROM ${works(view)} GROUP BY g."assignmentId"`;
  return view.assignments.map(({ id, title }) => ({
    id,
    title,
    ...NOBODY,
    ...rows.find((row) => row.id === id),
  }));
}

const bandRow = z.object({ band: z.int().nullable(), students: z.int() });

export async function distributeGrades(view: ClassView): Promise<number[]> {
  const rows = await survey.rows(bandRow)`
    SELECT ${BAND} AS band, count(*)::int AS students FROM ${works(view)} GROUP BY 1`;
  return Array.from({ length: BANDS }, (_, index) => rows.find(({ band }) => band === index)?.students ?? 0);
}

const questionRow = z.object({
  index: z.int(),
  answered: z.int(),
  fullMarks: z.int(),
  mean: z.number().nullable(),
});

/** Gives the class's scores on a question of the view's one assignment. */
export async function averageQuestions(view: ClassView) {
  const rows = await survey.rows(questionRow)`
    SELECT place::int - 1 AS index, count(score)::int AS answered,
      count(*) FILTER (WHERE score::float8 = 1)::int AS "fullMarks", avg(score::float8) AS mean
    FROM (SELECT g.scores FROM ${works(view)}) work, jsonb_array_elements_text(work.scores) WITH ORDINALITY AS q(score, place)
    GROUP BY place`;
  return (question: Question) => {
    const row = rows.find(({ index }) => view.questions[index] === question);
    return { answered: row?.answered ?? 0, fullMarks: row?.fullMarks ?? 0, mean: row?.mean ?? null };
  };
}
