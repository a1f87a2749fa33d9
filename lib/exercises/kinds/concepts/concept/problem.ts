import * as z from "zod";
import { LONGEST_SHORT_ANSWER } from "../../../../browser/short-answer.ts";
import { storable } from "../../../../browser/typed-schedule.ts";
import type { MessageKey } from "../../../../language/catalogue.ts";
import { essenceOf } from "../../../parts/text.ts";

const because = (key: MessageKey) => ({ error: key });
const words = (min: number, max: number, key: MessageKey) =>
  z.string(because(key)).overwrite(storable).trim().min(min, because(key)).max(max, because(key));

/** A question that an instructor wrote. For a short answer, `options` are the answers to accept. */
export const problemSchema = z
  .strictObject({
    format: z.enum(["single", "multiple", "short"]),
    prompt: words(1, 5000, "conceptForm.badPrompt"),
    options: z
      .array(
        z.strictObject({
          content: words(1, LONGEST_SHORT_ANSWER, "conceptForm.badOption"),
          right: z.boolean(),
        }),
      )
      .max(40, because("conceptForm.badCount")),
    shuffle: z.boolean(),
    explanation: words(0, 5000, "conceptForm.badExplanation"),
  })
  .refine(
    ({ format, options }) => options.length >= (format === "short" ? 1 : 2),
    because("conceptForm.badCount"),
  )
  .refine(
    ({ format, options }) => format !== "single" || options.filter(({ right }) => right).length === 1,
    because("conceptForm.needsOneRight"),
  )
  .refine(
    ({ format, options }) => format !== "multiple" || options.some(({ right }) => right),
    because("conceptForm.needsSomeRight"),
  )
  .refine(
    ({ format, options }) =>
      format === "short"
        ? options.every(({ content }) => essenceOf(content))
        : new Set(options.map(({ content }) => content)).size === options.length,
    because("conceptForm.sameOptions"),
  );

export type Problem = z.infer<typeof problemSchema>;
