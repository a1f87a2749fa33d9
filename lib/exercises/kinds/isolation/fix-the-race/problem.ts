import * as z from "zod";
import { SQL_LEVELS } from "../../../../engine/isolation/levels.ts";

export const RACE_MODELS = ["postgresql", "innodb", "locking"] as const;
export const RACE_LEVELS = ["read-committed", "repeatable-read", "serializable"] as const;
export const STORIES = ["stock", "transfer", "doctors", "overdraft", "seats", "rooms", "audit"] as const;
export type Story = (typeof STORIES)[number];

/** All that the programs are judged by. */
const raceSchema = z.strictObject({
  /** The set-up and the programs, one after another, then the invariant. */
  text: z.string(),
  model: z.enum(RACE_MODELS),
  level: z.enum(SQL_LEVELS),
});
export type RaceSpec = z.infer<typeof raceSchema>;

export const problemSchema = raceSchema.extend({
  story: z.enum(STORIES).optional(),
  /** An order that breaks the invariant, as the programs' turns. */
  breaks: z.array(z.int()),
  /** One of the cheapest mends: by step, the way that it takes. Steps that stay as they are have no entry. */
  mend: z.record(z.string(), z.string()),
});
export type Problem = z.infer<typeof problemSchema>;

/** The one column of the table in which a mend is given. */
export const WAY = "way";
