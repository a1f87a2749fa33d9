import * as z from "zod";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule, TransactionId } from "../../../../engine/schedule/operation.ts";
import { scheduleText } from "../../../stored-schedule.ts";

export const problemSchema = z.strictObject({ schedule: scheduleText });
export type Problem = z.infer<typeof problemSchema>;

/** Only these rules tell a validation from the commit that follows it. */
export const hasWritePhase = ({ validation: rule }: Pick<Rules, "validation">) =>
  rule === "overlap" || rule === "serial";

/** Each transaction's `v`, or else its `c`, in order. */
export function validationsIn(schedule: Schedule): { tx: TransactionId; position: number }[] {
  return schedule
    .flatMap(({ kind, tx }, position) => (kind === "validate" || kind === "commit" ? { tx, position } : []))
    .filter(({ tx }, index, all) => all.findIndex((other) => other.tx === tx) === index);
}
