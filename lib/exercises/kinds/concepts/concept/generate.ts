import type { Brief } from "../../../kind.ts";
import { conceptSchema, type Concept } from "./problem.ts";

export function generate({ random, authored }: Brief): Concept {
  const question = conceptSchema.parse(authored);
  return question.shuffle && question.format !== "short"
    ? { ...question, options: random.shuffle(question.options) }
    : question;
}
