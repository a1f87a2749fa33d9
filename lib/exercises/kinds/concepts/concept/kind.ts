import { list } from "../../../../language/message.ts";
import { paragraph } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { markdownBlocks, markdownLine } from "../../../markdown.ts";
import type { Part } from "../../../parts/part.ts";
import { essenceOf } from "../../../parts/text.ts";
import { say } from "./messages.ts";
import { conceptSchema, type Concept } from "./question.ts";

function partOf({ format, options }: Concept): Part {
  const base = { id: "answer", weight: 1, label: say(`concept.ask-${format}`) };
  if (format === "short") return { ...base, type: "text" };
  // Ids are places after the shuffle, so they say nothing of the order that the instructor wrote.
  return {
    ...base,
    type: format === "single" ? "choice" : "set",
    options: options.map(({ content }, index) => ({ id: String(index), label: markdownLine(content) })),
  };
}

/** Written by an instructor and never generated, so it is in no catalogue, practice or lesson. */
export const concept: Kind<Concept> = {
  id: "concept",
  version: 1,
  markerVersion: 1,
  topic: "concepts",
  title: say("concept.title"),
  summary: say("concept.summary"),
  lesson: [],
  switches: [],
  problemSchema: conceptSchema,
  misconceptions: [],

  generate({ random, authored }) {
    const question = conceptSchema.parse(authored);
    return question.shuffle && question.format !== "short"
      ? { ...question, options: random.shuffle(question.options) }
      : question;
  },

  pose: (problem) => ({
    statement: markdownBlocks(problem.prompt),
    rules: [{ text: say(`concept.rule-${problem.format}`) }],
    parts: [partOf(problem)],
  }),

  solve({ format, options }) {
    const right = options.flatMap((option, index) => (option.right ? [String(index)] : []));
    return {
      answer: format === "multiple" ? right : ((format === "single" ? right[0] : options[0]?.content) ?? ""),
    };
  },

  mark({ format, options }, _rules, { answer }) {
    if (format !== "short" || typeof answer !== "string") return {};
    return {
      answer: { score: options.some(({ content }) => essenceOf(content) === essenceOf(answer)) ? 1 : 0 },
    };
  },

  hints: () => [],

  explain({ format, options, explanation }) {
    const right =
      format === "short"
        ? list(
            options.map(({ content }) => content),
            "or",
          )
        : list(options.filter((option) => option.right).map(({ content }) => markdownLine(content)));
    return [paragraph(say("concept.right", { right })), ...markdownBlocks(explanation)];
  },

  features: () => ({}),
};
