import { argumentOf, verbOf } from "../../language/notation.ts";
import type { Operation, Schedule } from "./operation.ts";

/** The canonical form: `r1(x)`, `c1`. */
export function formatOperation(op: Operation): string {
  const argument = argumentOf(op);
  return `${verbOf(op)}${op.tx}${argument === undefined ? "" : `(${argument})`}`;
}

export function formatSchedule(schedule: Schedule): string {
  return schedule.map(formatOperation).join(" ");
}
