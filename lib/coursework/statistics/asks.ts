import * as z from "zod";
import type { Kind } from "../../exercises/kind.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { list, type Wording } from "../../language/message.ts";
import { fragment, survey } from "../../platform/database/sql.ts";
import { designOf } from "../questions/plan.ts";
import { marks } from "./relations.ts";
import type { ClassView, Question } from "./scope.ts";
import { sum } from "./summary.ts";

interface AskOfQuestion {
  readonly kind: Kind;
  /** With the options that tell it from another ask of its kind. */
  readonly title: Wording;
  /** Of the question, from 0 to 1. */
  readonly share: number;
}

const known = new WeakMap<Question, readonly AskOfQuestion[]>();

function describeAsks(question: Question): AskOfQuestion[] {
  const { asks } = designOf(question);
  const total = sum(asks.map(({ weight = 1 }) => weight));
  return asks.map(({ kind: id, options, weight = 1 }) => {
    const kind = kindOf(id);
    const chosen = (kind.options ?? []).flatMap((option) =>
      option.values.filter((value) => value.id === options[option.id]).map(({ label }) => label),
    );
    return { kind, title: list([kind.title, ...chosen], "comma"), share: weight / total };
  });
}

/** Worked out once for a question, and not once for each student. */
export function asksIn(question: Question): readonly AskOfQuestion[] {
  const asks = known.get(question) ?? describeAsks(question);
  known.set(question, asks);
  return asks;
}

/**
 * What each ask earned in each student's best try. Late credit says nothing of what they know, so it is left out.
 * A score that staff set is for the whole question, and stands for each ask.
 */
export function askScores(view: ClassView) {
  const asks = view.questions.flatMap((question) =>
    asksIn(question).map(({ kind, share }, index) => ({
      questionId: question.id,
      ask: index + 1,
      topic: kind.topic,
      points: question.points * share,
      dropped: question.dropped,
    })),
  );
  // Arrays compare by their first elements, so the greatest is the last of the best tries.
  return fragment`(
    SELECT answer."userId", k.*, coalesce(answer.asks[k.ask], answer.best) AS score
    FROM (
      SELECT t."userId", t."questionId", coalesce(o.score, max(t.score)) AS best,
        (max(ARRAY[t.score, t.problem, t.number] || t.asks)
          FILTER (WHERE t.asks <> '{}' AND t.score = coalesce(o.score, t.score)))[4:] AS asks
      FROM ${marks(view)} t
      LEFT JOIN "ScoreOverride" o ON o."questionId" = t."questionId" AND o."userId" = t."userId"
      WHERE t.counts
      GROUP BY t."userId", t."questionId", o.score) answer
    JOIN jsonb_to_recordset(${JSON.stringify(asks)}::jsonb)
      AS k("questionId" uuid, ask int, topic text, points float8, dropped boolean) USING ("questionId"))`;
}

const askRow = z.object({
  questionId: z.string(),
  ask: z.int(),
  answered: z.int(),
  fullMarks: z.int(),
  mean: z.number(),
});

/** Gives the class on each ask of a question. */
export async function summariseAsks(view: ClassView) {
  const rows = await survey.rows(askRow)`
    SELECT "questionId", ask, count(*)::int AS answered, count(*) FILTER (WHERE score = 1)::int AS "fullMarks",
      avg(score) AS mean
    FROM ${askScores(view)} scores GROUP BY "questionId", ask`;
  return (question: Question) =>
    asksIn(question).map(({ title }, index) => {
      const row = rows.find(({ questionId, ask }) => questionId === question.id && ask === index + 1);
      return { title, answered: row?.answered ?? 0, fullMarks: row?.fullMarks ?? 0, mean: row?.mean ?? null };
    });
}
