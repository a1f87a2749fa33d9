import { tableIn } from "../../../answer.ts";
import type { Answer, Cell, Column, Credit, Row, TableAnswer, TablePart } from "../../../parts/part.ts";
import { markTable, optionsAt } from "../../../parts/table.ts";

/**
 * A table filled blindly can be consistent too. So past this many rows with a slip of their own,
 * follow-through is for those who have at least as many rows of the first table wholly right.
 */
const SLIPS_ALWAYS_FOLLOWED = 2;

type Cells = Record<string, Record<string, Cell>>;
export type Tables = Readonly<Record<string, TableAnswer>>;

interface FilledRow {
  readonly part: TablePart;
  readonly row: Row;
  readonly cells: readonly { readonly column: Column; readonly cell: Cell | undefined }[];
}

const textOf = (cell: Cell | undefined) => (typeof cell === "object" ? cell.toSorted().join() : cell);

const agrees = (tables: Tables, { part, row }: FilledRow, { column, cell }: FilledRow["cells"][number]) =>
  textOf(cell) === textOf(tables[part.id]?.[row.id]?.[column.id]);

/** For each cell, by row id, what follows from the student's cells before it. */
function consequentOf(
  rows: readonly FilledRow[],
  truth: Tables,
  replay: (own: TableAnswer) => Tables,
): Cells {
  const right = new Set(rows.filter((filled) => filled.cells.every((each) => agrees(truth, filled, each))));
  const evidence = [...right].filter(({ part }) => part === rows[0]?.part).length;
  const consequent: Cells = {};
  const own: Cells = {};
  const slipped = new Set<FilledRow>();
  let expected = truth;
  for (const filled of rows) {
    const { part, row } = filled;
    for (const each of filled.cells) {
      const due = expected[part.id]?.[row.id]?.[each.column.id];
      if (due !== undefined) (consequent[row.id] ??= {})[each.column.id] = due;
      if (each.cell === undefined || agrees(expected, filled, each)) continue;
      if (!right.has(filled)) slipped.add(filled);
      if (slipped.size > Math.max(SLIPS_ALWAYS_FOLLOWED, evidence)) return {};
      (own[row.id] ??= {})[each.column.id] = each.cell;
      expected = replay(own);
    }
  }
  return consequent;
}

/**
 * Marks tables that are filled in order, cell by cell, and share no row id. `replay` gives the answer of a run
 * that takes the cells passed to it as given, so that what comes after them follows from the student's own.
 */
export function markFollowingThrough(
  parts: readonly TablePart[],
  given: Answer,
  replay: (own: TableAnswer) => Tables,
): Record<string, Credit> {
  const answered = parts.flatMap((part) => {
    const mine = tableIn(given, part.id);
    return mine ? [{ part, mine }] : [];
  });
  const rows = answered.flatMap(({ part, mine }) =>
    part.rows.map((row) => ({
      part,
      row,
      cells: part.columns
        .filter((column) => optionsAt(row, column).length > 0)
        .map((column) => ({
          column,
          cell: mine[row.id]?.[column.id] ?? (column.pick === "many" ? [] : undefined),
        })),
    })),
  );
  const truth = replay({});
  const consequent = consequentOf(rows, truth, replay);
  return Object.fromEntries(
    answered.map(({ part, mine }) => [part.id, markTable(part, mine, truth[part.id] ?? {}, consequent)]),
  );
}
