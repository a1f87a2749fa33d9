import * as z from "zod";
import { remembered } from "../../../remembered.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { hierarchyOf, parentsSchema } from "../shared/item-tree.ts";

/** Three situations on one tree, which have nothing else to do with each other. */
export const problemSchema = z.strictObject({
  parents: parentsSchema,
  /** One transaction's reads and writes. */
  accesses: scheduleText,
  /** Locks that are held, and requests that are each judged against them. */
  held: scheduleText,
  requests: scheduleText,
  /** One transaction's reads and writes, which escalate. */
  escalating: scheduleText,
  escalateAt: z.int().min(2),
});
export type Problem = z.infer<typeof problemSchema>;

export const read = remembered((problem: Problem) => ({
  hierarchy: hierarchyOf(problem.parents),
  accesses: readSchedule(problem.accesses),
  held: readSchedule(problem.held),
  requests: readSchedule(problem.requests),
  escalating: readSchedule(problem.escalating),
}));
