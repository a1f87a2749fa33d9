import { optionsAt, stepsAside } from "@/lib/browser/table-cells.ts";
import type { Accepts } from "@/lib/browser/typed-value.ts";
import { ValueField } from "../value-input.tsx";
import { nameOf } from "./cell.tsx";
import { cellAt, idOf, type Place } from "./cursor.ts";
import type { TableEntry } from "./use-table-entry.ts";

/** The other keys edit the text. */
const MOVING_KEYS = ["Enter", "ArrowUp", "ArrowDown"];

/** Each is a stop for the Tab key, as the arrows to left and right belong to its text. */
export function TypedCell({ place, accepts, entry }: { place: Place; accepts: Accepts; entry: TableEntry }) {
  const cell = cellAt(entry.answer, place);
  const looks = stepsAside(entry.answer, place.row, place.column)
    ? "border-transparent bg-transparent text-muted"
    : `bg-sheet font-medium ${cell ? "border-rule" : "border-dashed border-edge"}`;
  return (
    <ValueField
      data-cell={idOf(place)}
      data-holds={JSON.stringify(cell ?? null)}
      aria-label={nameOf(place)}
      aria-current={entry.current !== undefined && idOf(entry.current) === idOf(place)}
      enterKeyHint="next"
      size={4}
      accepts={accepts}
      options={optionsAt(place.row, place.column)}
      value={typeof cell === "string" ? cell : undefined}
      onChange={(typed) => entry.set(place, typed)}
      onFocus={({ target }) => {
        target.select();
        entry.arrive(place);
      }}
      onKeyDown={(event) => MOVING_KEYS.includes(event.key) && entry.press(place, event)}
      className={`block min-h-8 w-full min-w-14 rounded-md border px-1 text-center text-base tabular-nums -outline-offset-1 aria-invalid:border-bad aria-[current=true]:border-solid aria-[current=true]:border-accent aria-[current=true]:bg-accent-wash ${looks}`}
    />
  );
}
