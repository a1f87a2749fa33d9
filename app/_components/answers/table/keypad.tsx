import { asideAt, optionsAt } from "@/lib/browser/table-cells.ts";
import type { Option, Row, TablePart } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { useSubjectOf } from "../../question/subject.tsx";
import { Words } from "../../words.tsx";
import { OptionsOnTree, treeFor } from "../options-on-tree.tsx";
import { nameOf } from "./cell.tsx";
import { inPlay, type Place } from "./cursor.ts";
import { Key } from "./key.tsx";
import { leadOf, PairedKeys } from "./paired-keys.tsx";
import type { TableEntry } from "./use-table-entry.ts";

interface Props {
  part: Spoken<TablePart>;
  row: Spoken<Row>;
  entry: TableEntry;
}

/** A value that was carried down may be wrong, so the cursor on it brings its options back. */
function offeredIn({ part, row, entry: { answer, current } }: Props): Place[] {
  const playing = inPlay(part, answer, row).map(({ column }) => column.id);
  const overruled = current?.row.id === row.id && asideAt(row, current.column)?.carried && current.column.id;
  return part.columns
    .filter(
      (column) =>
        (playing.includes(column.id) || column.id === overruled) && optionsAt(row, column).length > 0,
    )
    .map((column) => ({ row, column }));
}

/** The options for one row's cells, a line for each. */
export function Keypad(props: Props) {
  const { part, entry } = props;
  const { tree } = useSubjectOf(part.id);
  const places = offeredIn(props);
  const onTree = places.find(({ row, column }) => treeFor(tree, optionsAt(row, column)));
  if (places.length === 0) return null;

  function line(place: Place) {
    if (leadOf(place, places, entry)) return null;
    const ticks = places.find((other) => leadOf(other, places, entry) === place);
    if (ticks)
      return <PairedKeys key={place.column.id} partId={part.id} lead={place} ticks={ticks} entry={entry} />;
    const options = optionsAt(place.row, place.column);
    const chip = (option: Spoken<Option>, short?: string) => (
      <Key key={option.id} partId={part.id} place={place} option={option} short={short} entry={entry} />
    );
    return (
      <div
        key={place.column.id}
        role="group"
        aria-label={nameOf(place)}
        className="flex flex-wrap items-center gap-1"
      >
        <span
          aria-hidden
          className="mr-1 min-w-7 text-sm font-semibold text-muted @lg:w-28 @lg:leading-tight"
        >
          <Words of={place.column.label} />
        </span>
        {place === onTree && tree ? (
          <OptionsOnTree tree={tree} options={options} render={chip} />
        ) : (
          options.map((option) => chip(option))
        )}
      </div>
    );
  }

  return (
    <div data-keypad className="my-1 scroll-mb-20 space-y-1.5 rounded-lg bg-wash p-2 text-left print:hidden">
      {props.row.help && (
        <p>
          <Words of={props.row.help} />
        </p>
      )}
      {places.map(line)}
    </div>
  );
}
