import * as z from "zod";
import { TOPICS } from "../../exercises/topics.ts";
import { survey } from "../../platform/database/sql.ts";
import { askScores, asksIn } from "./asks.ts";
import type { ClassView, Question } from "./scope.ts";
import { mean } from "./summary.ts";

/** A dropped question says nothing of any topic. */
export const topicsOf = (question: Question) =>
  question.dropped ? [] : asksIn(question).map(({ kind }) => kind.topic);

const masteryRow = z.object({ userId: z.string(), scores: z.record(z.string(), z.number()) });

/**
 * Over the questions that each student has answered: work that is missing is `findBehind`'s to report. Each ask counts
 * toward its own topic, by its share of the question's points.
 */
export async function measureMastery(view: ClassView) {
  const rows = await survey.rows(masteryRow)`
    SELECT "userId", json_object_agg(topic, score) AS scores FROM (
      SELECT "userId", topic, sum(points * score) / sum(points) AS score
      FROM ${askScores(view)} scores WHERE NOT dropped GROUP BY "userId", topic) mastery
    GROUP BY "userId"`;
  const topics = TOPICS.flatMap((topic) => {
    const scores = rows.flatMap((row) => row.scores[topic] ?? []);
    return scores.length > 0 ? { topic, students: scores.length, mean: mean(scores) ?? 0 } : [];
  });
  const byStudent = new Map(rows.map(({ userId, scores }) => [userId, scores]));
  return {
    topics,
    /** By student's id. */
    scoresIn: (topic: string) =>
      Object.fromEntries(rows.map(({ userId, scores }) => [userId, scores[topic]])),
    /** In the order of `topics`. */
    scoresOf: (userId: string) => topics.map(({ topic }) => byStudent.get(userId)?.[topic] ?? null),
  };
}

export type Mastery = Awaited<ReturnType<typeof measureMastery>>;
