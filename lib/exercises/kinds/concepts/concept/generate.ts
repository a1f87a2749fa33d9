import type { Brief } from "../../../kind.ts";
import { problemSchema, type Problem } from "./problem.ts";

export function generate({ random, authored }: Brief): Problem {
  const question = problemSchema.parse(authored);
  return question.shuffle && question.format !== "short"
    ? { ...question, options: random.shuffle(question.options) }
    : question;
}
