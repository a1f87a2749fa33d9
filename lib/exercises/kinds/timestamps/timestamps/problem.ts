import * as z from "zod";
import { stampedSchema } from "../shared/stamped-schedule.ts";

export const problemSchema = stampedSchema.extend({
  /** From older versions, which offered "delayed" and "ignored" under any rules. */
  everyOutcome: z.literal(true).optional(),
});
export type Problem = z.infer<typeof problemSchema>;
