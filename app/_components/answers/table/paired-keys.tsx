import { hasPair } from "@/lib/browser/paired-cells.ts";
import { plainText } from "@/lib/browser/phrase.ts";
import { optionsAt } from "@/lib/browser/table-cells.ts";
import { Words } from "../../words.tsx";
import { nameOf } from "./cell.tsx";
import { cellAt, type Place } from "./cursor.ts";
import { Key } from "./key.tsx";
import type { TableEntry } from "./use-table-entry.ts";

interface Props {
  partId: string;
  lead: Place;
  ticks: Place;
  entry: TableEntry;
}

/** The place whose options these ticks are offered beside, unless it holds one that they do not go with. */
export function leadOf(ticks: Place, places: readonly Place[], { answer }: TableEntry): Place | undefined {
  const { beside } = ticks.column;
  const lead = places.find(({ column }) => column.id === beside?.column);
  const held = lead && cellAt(answer, lead);
  return typeof held === "string" && beside?.is?.includes(held) === false ? undefined : lead;
}

/** Each option of one cell with the ticks of another beside it, so that one tap gives both. */
export function PairedKeys({ partId, lead, ticks, entry }: Props) {
  const leads = optionsAt(lead.row, lead.column);
  const takesTicks = ({ id }: { id: string }) => ticks.column.beside?.is?.includes(id) ?? true;
  const alone = leads.filter((option) => !takesTicks(option));
  const pairs = entry.pairsAt(lead, ticks);
  const shared = { partId, entry };
  return (
    <div
      role="group"
      aria-label={nameOf(lead)}
      className="grid grid-cols-[auto_1fr] items-start justify-items-start gap-x-2 gap-y-1"
    >
      {[lead, ticks].map(({ column }) => (
        <span key={column.id} aria-hidden className="self-end text-sm leading-tight font-semibold text-muted">
          <Words of={column.label} />
        </span>
      ))}
      {leads.filter(takesTicks).map((first) => (
        <div key={first.id} className="contents">
          <Key {...shared} place={lead} option={first} />
          <div
            role="group"
            aria-label={`${plainText(first.label)}, ${plainText(ticks.column.label)}`}
            data-beside={first.id}
            className="flex flex-wrap gap-1 border-l border-edge pl-2 max-sm:*:min-w-8 max-sm:*:px-1"
          >
            {optionsAt(ticks.row, ticks.column).map((option) => (
              <Key
                key={option.id}
                {...shared}
                place={ticks}
                option={option}
                aria-pressed={hasPair(pairs, [first.id, option.id])}
                onClick={() => entry.tapPair(lead, ticks, [first.id, option.id])}
              />
            ))}
          </div>
        </div>
      ))}
      <div className="col-span-2 flex flex-wrap gap-1 empty:hidden">
        {alone.map((option) => (
          <Key key={option.id} {...shared} place={lead} option={option} />
        ))}
      </div>
    </div>
  );
}
