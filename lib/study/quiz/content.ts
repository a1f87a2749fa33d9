import * as z from "zod";
import { designOf, titleOf } from "../../coursework/questions/plan.ts";
import { say } from "../../language/catalogue.ts";
import type { Wording } from "../../language/message.ts";

/** How much of a question is asked: all of it, one part by its id in the question, or one step of an ask's solution. */
export const focusSchema = z.union([
  z.strictObject({ part: z.string() }),
  z.strictObject({ ask: z.int().min(0), step: z.int().min(0) }),
  z.strictObject({}),
]);
export type Focus = z.infer<typeof focusSchema>;

const typed = z.string().refine((text) => !text.includes("\0"));

/** A run of the playground, by its address, and the step at which it is paused. */
export const pausedRunSchema = z.strictObject({
  of: z.enum(["schedule", "sql", "log"]),
  query: z.record(typed, typed.optional()),
  /** Which of two runs side by side. */
  side: z.int().min(0).max(1),
  step: z.int().min(0),
});
export type PausedRun = z.infer<typeof pausedRunSchema>;

const contentSchema = z.union([
  z.strictObject({
    /** As a Question stores it, so that another problem can be drawn. */
    plan: z.unknown(),
    /** As in Variant. */
    variant: z.unknown(),
    focus: focusSchema,
  }),
  z.strictObject({ run: pausedRunSchema }),
]);

/** What a poll stores. */
export type Content = z.infer<typeof contentSchema>;

export const readContent = (stored: unknown): Content => contentSchema.parse(stored);

export const nameOf = (content: Content): Wording =>
  "run" in content ? say("quiz.whatNext") : titleOf(designOf(content.plan));
