import { useId } from "react";
import { plainText } from "@/lib/browser/phrase.ts";
import type { Cell, Column, Row, TableAnswer, TablePart } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { usePointer } from "../blocks/spotlight.tsx";
import { Words } from "../words.tsx";
import { toggled, type InputProps } from "./input-props.ts";

export const optionsAt = (row: Spoken<Row>, column: Spoken<Column>) =>
  row.options?.[column.id] ?? column.options;

export function RowLabel({ row }: { row: Spoken<Row> }) {
  return (
    <>
      {row.position !== undefined && (
        <span className="mr-2 inline-block w-4 text-right text-sm text-muted tabular-nums">
          {row.position + 1}
        </span>
      )}
      <Words of={row.label} />
    </>
  );
}

interface CellProps {
  row: Spoken<Row>;
  column: Spoken<Column>;
  value: Cell | undefined;
  onChange: (value: Cell | undefined) => void;
}

function CellInput({ row, column, value, onChange }: CellProps) {
  const labelId = useId();
  const options = optionsAt(row, column);
  if (options.length === 0) return <div className="hidden @lg:block" />;
  const ticked = typeof value === "object" ? value : [];
  return (
    <div data-cell={`${row.id}:${column.id}`} className="min-w-0 grow">
      <div id={labelId} className="text-sm text-muted @lg:sr-only">
        <Words of={column.label} />
      </div>
      {column.pick === "one" ? (
        <select
          aria-labelledby={labelId}
          value={typeof value === "string" ? value : ""}
          onChange={({ target }) => onChange(target.value || undefined)}
          className="input min-h-10 px-1.5"
        >
          <option value="">–</option>
          {options.map(({ id, label }) => (
            <option key={id} value={id}>
              {plainText(label)}
            </option>
          ))}
        </select>
      ) : (
        <div role="group" aria-labelledby={labelId} className="flex flex-wrap gap-1">
          {options.map(({ id, label }) => (
            <button
              key={id}
              type="button"
              value={id}
              aria-pressed={ticked.includes(id)}
              onClick={() => onChange(toggled(ticked, id))}
              className="toggle min-h-10 min-w-9 px-1.5 py-0 text-base"
            >
              <Words of={label} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

function without<T>(record: Readonly<Record<string, T>> | undefined, key: string): Record<string, T> {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([name]) => name !== key));
}

/** A grid where there is room, and a stack of labelled rows where there is not. */
export function TableInput({ part, value, onChange }: InputProps<TablePart, TableAnswer>) {
  const pointAt = usePointer();
  const id = useId();

  function setCell(row: string, column: string, cell: Cell | undefined) {
    const cells = cell === undefined ? without(value?.[row], column) : { ...value?.[row], [column]: cell };
    onChange({ ...value, [row]: cells });
  }

  return (
    <div className="@container">
      <div
        className="gap-x-3 @lg:grid"
        style={{ gridTemplateColumns: `auto repeat(${part.columns.length}, auto)` }}
      >
        <div
          aria-hidden
          className="col-span-full hidden grid-cols-subgrid items-end border-b border-edge pb-1 text-[0.9375rem] font-semibold text-muted @lg:grid"
        >
          {[part.rowHead, ...part.columns].map(({ label }, index) => (
            <Words key={index} of={label} />
          ))}
        </div>
        {part.rows.map((row) => (
          <div
            key={row.id}
            role="group"
            aria-labelledby={`${id}-${row.id}`}
            className="col-span-full flex grid-cols-subgrid flex-wrap items-center gap-y-1 border-b py-2 @max-lg:gap-x-2 @lg:grid @lg:py-1.5"
            {...pointAt(row.position === undefined ? undefined : [row.position])}
          >
            <div id={`${id}-${row.id}`} className="basis-full">
              <RowLabel row={row} />
            </div>
            {part.columns.map((column) => (
              <CellInput
                key={column.id}
                row={row}
                column={column}
                value={value?.[row.id]?.[column.id]}
                onChange={(cell) => setCell(row.id, column.id, cell)}
              />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
