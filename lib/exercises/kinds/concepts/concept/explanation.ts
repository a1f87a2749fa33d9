import { list } from "../../../../language/message.ts";
import { paragraph, type Block, type Line } from "../../../blocks.ts";
import { markdownBlocks, markdownLine } from "../../../markdown.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";

export function hints(): Line[] {
  return [];
}

export function explain({ format, options, explanation }: Problem): Block[] {
  const right =
    format === "short"
      ? list(
          options.map(({ content }) => content),
          "or",
        )
      : list(options.filter((option) => option.right).map(({ content }) => markdownLine(content)));
  return [paragraph(say("concept.right", { right })), ...markdownBlocks(explanation)];
}
