import type { ComponentProps } from "react";
import { optionsAt } from "@/lib/browser/table-cells.ts";
import type { Option } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { OptionLabel } from "../option-label.tsx";
import { cellAt, idOf, type Place } from "./cursor.ts";
import { isSpelledOut, keysOf } from "./keys.ts";
import type { TableEntry } from "./use-table-entry.ts";

interface Props extends ComponentProps<"button"> {
  partId: string;
  place: Place;
  option: Spoken<Option>;
  /** Shown in place of its label on a phone. */
  short?: string;
  entry: TableEntry;
}

/** One option of a cell, with what to type for it while the cursor is there. */
export function Key({ partId, place, option, short, entry, ...button }: Props) {
  const { id, label } = option;
  const isCurrent = entry.current && idOf(entry.current) === idOf(place);
  const key = isCurrent && !place.column.accepts && keysOf(optionsAt(place.row, place.column)).get(id);
  return (
    <button
      type="button"
      value={id}
      data-key-of={idOf(place)}
      aria-pressed={[cellAt(entry.answer, place)].flat().includes(id)}
      onClick={() => entry.tap(place, id)}
      className="toggle min-h-10 min-w-10 touch-manipulation gap-1.5 px-2 py-0.5 text-left text-base leading-tight"
      {...button}
    >
      {short && (
        <span aria-hidden className="sm:hidden">
          {short}
        </span>
      )}
      <span className={short ? "max-sm:sr-only" : "contents"}>
        <OptionLabel partId={partId} option={option} />
      </span>
      {key && !isSpelledOut(key, label) && (
        <kbd aria-hidden className="hidden font-sans text-xs text-muted uppercase sm:pointer-fine:inline">
          {key}
        </kbd>
      )}
    </button>
  );
}
