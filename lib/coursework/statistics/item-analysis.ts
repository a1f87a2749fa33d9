import { offThread } from "../../platform/workers/off-thread.ts";
import { groupBy, ROUNDING, covariance, sum, variance } from "./summary.ts";

/* Classical item analysis, by Moodle's definitions: x is an item's mark, T the total, and X = T − x. */

export type Lack = "fewStudents" | "oneItem" | "sameMark" | "sameRest" | "sameTotal";

/** A number, or why there is none. */
export type Figure = { readonly value: number } | { readonly value: null; readonly lack: Lack };

export interface Item {
  readonly max: number;
  /** In points, one for each student, in the same order for every item. Null for one who was not dealt it. */
  readonly marks: readonly (number | null)[];
  /** Students get different items of a pool, so for reliability the pool counts as one item. */
  readonly pool?: string | undefined;
}

/** Any two students correlate perfectly. */
const FEWEST_STUDENTS = 3;

const lacking = (lack: Lack): Figure => ({ value: null, lack });
const isConstant = (values: readonly number[]) => Math.sqrt(variance(values)) < ROUNDING;
const ascending = (values: readonly number[]) => Array.from(Float64Array.from(values).sort());

/** The figures are in the order of `items`. */
export function analyseItems(items: readonly Item[]) {
  const students = items[0]?.marks.length ?? 0;
  const totalsOn = (some: readonly Item[]) =>
    Array.from({ length: students }, (_, index) => sum(some.map(({ marks }) => marks[index] ?? 0)));
  const totals = totalsOn(items);
  const slots = [...groupBy(items, (item) => item.pool ?? item).values()];
  const scantFor = (students: number, items: number) =>
    students < FEWEST_STUDENTS ? "fewStudents" : items < 2 ? "oneItem" : undefined;

  function analyse(item: Item) {
    const x = item.marks.filter((mark) => mark !== null);
    const rest = item.marks.flatMap((mark, index) => (mark === null ? [] : (totals[index] ?? 0) - mark));
    const students = x.length;
    const lack =
      scantFor(students, items.length) ??
      (isConstant(x) ? "sameMark" : isConstant(rest) ? "sameRest" : undefined);
    const over = (denominator: () => number): Figure =>
      lack ? lacking(lack) : { value: covariance(x, rest) / denominator() };
    const facility: Figure =
      students === 0 ? lacking("fewStudents") : { value: sum(x) / students / item.max };
    return {
      students,
      facility,
      discrimination: over(() => Math.sqrt(variance(x) * variance(rest))),
      efficiency: over(() => covariance(ascending(x), ascending(rest))),
    };
  }

  function alpha(): Figure {
    const lack = scantFor(students, slots.length) ?? (isConstant(totals) ? "sameTotal" : undefined);
    if (lack) return lacking(lack);
    const within = sum(slots.map((slot) => variance(totalsOn(slot))));
    return { value: (slots.length / (slots.length - 1)) * (1 - within / variance(totals)) };
  }

  return { students, alpha: alpha(), items: items.map(analyse) };
}

export const analyseOffThread = offThread(import.meta.url, analyseItems);
