import { bullets, heading, paragraph, type Block } from "../../exercises/blocks.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import {
  explanationOf,
  generateVariant,
  sheetOf,
  solutionOf,
  type Variant,
} from "../../exercises/variant.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { blockLines } from "./block-lines.ts";
import { readOrder } from "./generate-order.ts";
import type { GenerateOptions } from "./generate.ts";
import { terminalLocale } from "./language.ts";
import { say } from "./messages/index.ts";
import { print, refusingBadInput } from "./output.ts";
import { partLines } from "./part-lines.ts";

/** Which of a command's variants this is. */
interface Origin {
  readonly seed: string;
  readonly number: number;
}

function asJson(variant: Variant, origin: Origin, answers: boolean): string {
  const { problem } = variant;
  const schedule =
    typeof problem === "object" && problem && "schedule" in problem ? problem.schedule : undefined;
  return JSON.stringify({
    ...origin,
    schedule,
    ...variant,
    ...(answers && { solution: solutionOf(variant) }),
  });
}

function forPeople(variant: Variant, origin: Origin, answers: boolean): string {
  const speaker = createSpeaker(terminalLocale(), variant.preset);
  const { statement, rules, parts } = sheetOf(variant);
  const set = (blocks: readonly Block[]) => blocks.map((block) => blockLines(block, speaker));
  const sections = [
    ...set([
      heading(say("exerciseCommands.title", { ...origin, title: kindOf(variant.kind).title })),
      ...statement,
    ]),
    ...(rules.length > 0 ? [set([paragraph(say("exerciseCommands.rules")), bullets(rules)]).flat()] : []),
    ...parts.map((part) => partLines(part, parts, speaker)),
    ...set(answers ? [heading(say("exerciseCommands.solution")), ...explanationOf(variant)] : []),
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

export function printVariants(options: GenerateOptions): Promise<void> {
  const { json = false, answers = false } = options;
  return refusingBadInput(json, async () => {
    const { order, count } = readOrder(options);
    for (let number = 1; number <= count; number++) {
      // A seed each, so that a greater count only adds variants.
      const variant = generateVariant({ ...order, seed: `${order.seed} ${number}` });
      await print((json ? asJson : forPeople)(variant, { seed: order.seed, number }, answers));
    }
  });
}
