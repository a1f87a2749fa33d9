import * as z from "zod";
import {
  covers,
  type Operation,
  type RangeRead,
  type Schedule,
} from "../../../../engine/schedule/operation.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { keysOf, play, scenarioSchema, type Scenario } from "../shared/scenario.ts";
import type { Setting } from "../shared/setting.ts";

export const problemSchema = scenarioSchema.extend({
  /** Inserts and deletes, each to be tried by itself against the first range read. Only the lock-based models have them. */
  probes: scheduleText.optional(),
});
export type Problem = z.infer<typeof problemSchema>;

export const rangeReads = (schedule: Schedule) =>
  schedule.flatMap((op, position) => (op.kind === "range" ? [{ op, position }] : []));

export function firstRangeRead(schedule: Schedule) {
  const [first] = rangeReads(schedule);
  if (!first) throw new Error("A problem about phantoms has a range read");
  return first;
}

/** A table left blank is no answer, so finding nothing has an option of its own. No item's name has a bracket. */
export const NOTHING = "(nothing)";

export const probesOf = ({ probes }: Problem): Schedule => (probes ? readSchedule(probes) : []);

/** The step at which a probe is judged, with the range read and nothing else before it. */
export function tryProbe(problem: Scenario, setting: Setting, range: RangeRead, probe: Operation) {
  return play(problem, setting, [range, probe]).steps.find(({ position }) => position === 1);
}

/** A row of the index, or the gap between two rows. The first and the last gap have only one end. */
export type Piece = { readonly row: string } | { readonly after?: string; readonly before?: string };

export function piecesOf(problem: Problem): Piece[] {
  const keys = keysOf(problem);
  return [
    ...keys.flatMap((row, index) => [{ after: keys[index - 1], before: row }, { row }]),
    { after: keys.at(-1) },
  ];
}

/** Whether a key in the range is this row, or could be inserted into this gap. */
export function meets(range: RangeRead, piece: Piece): boolean {
  if ("row" in piece) return covers(range, piece.row);
  const { after, before } = piece;
  return (after === undefined || after < range.to) && (before === undefined || range.from < before);
}
