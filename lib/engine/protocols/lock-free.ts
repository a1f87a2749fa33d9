import { InputError } from "../errors.ts";
import { formatOperation } from "../schedule/format.ts";
import type { Schedule } from "../schedule/operation.ts";
import { say } from "./messages/index.ts";

/** For protocols that have no locks, where running on as if the operation were not there would mislead. */
export function refuseLockOperations(schedule: Schedule, protocol: string): void {
  const op = schedule.find(({ kind }) => kind === "lock" || kind === "unlock");
  if (op) throw new InputError(say("input.locksUnsupported", { op: formatOperation(op), protocol }));
}
