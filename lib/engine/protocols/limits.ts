import { InputError } from "../errors.ts";
import { say } from "./messages/index.ts";

/** A state per step grows with the square of the schedule, so longer runs keep only the final one. */
export const MAX_SNAPSHOT_OPERATIONS = 300;

/** Waits-for edges looked at, items scanned by range reads, and the like. An ordinary step costs next to none. */
export const MAX_RUN_WORK = 20_000_000;

/** What something costs, beside a mere look at it, when it is kept in the trace. */
export const KEPT = 10;

export function createBudget(maxWork = MAX_RUN_WORK): (work: number) => void {
  let left = maxWork;
  return (work) => {
    left -= work;
    if (left < 0) throw new InputError(say("input.runTooEntangled"));
  };
}
