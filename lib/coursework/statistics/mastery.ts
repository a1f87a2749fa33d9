import { kindOf } from "../../exercises/kinds/index.ts";
import { TOPICS } from "../../exercises/topics.ts";
import type { Answered, ClassWork } from "./class-work.ts";
import { groupBy, mean, sum } from "./summary.ts";

/** A dropped question says nothing of any topic. */
export const topicOf = ({ question }: Answered) =>
  question.dropped ? undefined : kindOf(question.kind).topic;

function masteryIn(answers: readonly Answered[] | undefined): number | null {
  if (!answers) return null;
  const points = sum(answers.map(({ question }) => question.points));
  return sum(answers.map(({ question, best }) => question.points * best)) / points;
}

/** Over the questions that each student has answered: work that is missing is `findBehind`'s to report. */
export function measureMastery({ students, answers }: Pick<ClassWork, "students" | "answers">) {
  const met = new Set(answers.map(topicOf));
  const topics = TOPICS.filter((topic) => met.has(topic));
  const byStudent = groupBy(answers, ({ student }) => student.id);
  const rows = students.map(({ id, name, email, section }) => {
    const byTopic = groupBy(byStudent.get(id) ?? [], topicOf);
    return { id, name, email, section, scores: topics.map((topic) => masteryIn(byTopic.get(topic))) };
  });
  return {
    students: rows,
    topics: topics.map((topic, index) => {
      const scores = rows.flatMap((row) => row.scores[index] ?? []);
      return { topic, students: scores.length, mean: mean(scores) ?? 0 };
    }),
  };
}

export type Mastery = ReturnType<typeof measureMastery>;
