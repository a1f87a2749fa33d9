import * as z from "zod";
import { isAsked } from "../../browser/table-cells.ts";
import { canonicalValue } from "../../browser/typed-value.ts";
import { followThrough } from "../follow-through.ts";
import { say } from "../messages/index.ts";
import { idsOf } from "./options.ts";
import type { AnswerType, Cell, Column, Credit, Row, TableAnswer, TablePart } from "./part.ts";
import { isTypable } from "./value.ts";

export const optionsAt = (row: Row, column: Column) => row.options?.[column.id] ?? column.options;

/** A cell as text that is equal for equal answers; undefined where a choice was needed and not made. */
function cellValue(answer: TableAnswer, row: Row, column: Column): string | undefined {
  const cell = answer[row.id]?.[column.id];
  if (column.accepts && typeof cell === "string")
    return canonicalValue(cell, column.accepts) ?? (cell.trim() || undefined);
  if (column.pick === "one") return typeof cell === "string" ? cell : undefined;
  return JSON.stringify(typeof cell === "object" ? cell.toSorted() : []);
}

const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * Rows with the same right answer share one slice of the column's marks, so giving the commonest answer
 * throughout earns one slice only. With just two slices that would still be half, so there it earns nothing.
 */
function columnScore(
  cells: readonly { readonly right: string | undefined; readonly earned: boolean }[],
): number {
  const slices = [...new Set(cells.map((cell) => cell.right))].map((right) =>
    mean(cells.filter((cell) => cell.right === right).map((cell) => Number(cell.earned))),
  );
  return slices.length === 2 ? Math.max(0, 2 * mean(slices) - 1) : mean(slices);
}

function markCells(part: TablePart, given: TableAnswer, right: TableAnswer, consequent: TableAnswer): Credit {
  const slips: string[] = [];
  const followed: string[] = [];
  let earnedWeight = 0;
  let totalWeight = 0;
  for (const column of part.columns) {
    const cells = part.rows
      .filter((row) => isAsked(row, column))
      .map((row) => {
        const value = cellValue(given, row, column);
        const truth = cellValue(right, row, column);
        const follows =
          consequent[row.id]?.[column.id] !== undefined && value === cellValue(consequent, row, column);
        if (value !== truth) (follows ? followed : slips).push(`${row.id}:${column.id}`);
        return { right: truth, earned: value === truth || follows };
      });
    if (cells.length === 0) continue;
    earnedWeight += (column.weight ?? 1) * columnScore(cells);
    totalWeight += column.weight ?? 1;
  }
  const notes = followed.length > 0 ? [say("marking.cellsFollowed", { count: followed.length })] : [];
  return { score: earnedWeight / totalWeight, slips, followed, notes };
}

/** `consequent` holds what follows from the student's own earlier rows. Matching it is forgiven, as far as `trust` goes. */
export function markTable(
  part: TablePart,
  given: TableAnswer,
  right: TableAnswer,
  consequent: TableAnswer = {},
  trust = 1,
): Credit {
  const forgiving = markCells(part, given, right, consequent);
  return trust === 1 ? forgiving : followThrough(trust, markCells(part, given, right, {}), forgiving);
}

function fitsCell(row: Row, column: Column | undefined, cell: Cell): boolean {
  if (!column || !isAsked(row, column)) return false;
  if (column.accepts) return typeof cell === "string" && isTypable(cell);
  const ids = idsOf(optionsAt(row, column));
  if (typeof cell === "string") return column.pick === "one" && ids.includes(cell);
  return column.pick === "many" && new Set(cell).size === cell.length && cell.every((id) => ids.includes(id));
}

function fitsTable({ rows, columns }: TablePart, answer: TableAnswer): boolean {
  return Object.entries(answer).every(([rowId, cells]) => {
    const row = rows.find(({ id }) => id === rowId);
    const columnOf = (columnId: string) => columns.find(({ id }) => id === columnId);
    return row && Object.entries(cells).every(([columnId, cell]) => fitsCell(row, columnOf(columnId), cell));
  });
}

const cellsDiffering = ({ columns }: TablePart, row: Row, one: TableAnswer, other: TableAnswer) =>
  columns
    .filter((column) => isAsked(row, column) && cellValue(one, row, column) !== cellValue(other, row, column))
    .map((column) => `${row.id}:${column.id}`);

const anyTable = z.record(z.string(), z.record(z.string(), z.union([z.string(), z.array(z.string())])));

export const table: AnswerType<TablePart, TableAnswer> = {
  schema: anyTable,
  fits: fitsTable,
  mark: markTable,
  firstDifference: (part, one, other) =>
    part.rows.find((row) => cellsDiffering(part, row, one, other).length > 0)?.label,
  differences: (part, one, other) => part.rows.flatMap((row) => cellsDiffering(part, row, one, other)),
  entries: ({ rows, columns }) =>
    rows.flatMap((row) => columns.filter((column) => isAsked(row, column))).length,
};
