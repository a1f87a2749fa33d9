/** A longer cell runs over its column rather than widening every row. */
const WIDEST_COLUMN = 60;

const widthOf = (cell: string) => [...cell.replace(/\p{M}/gu, "")].length;

/** Lines with the cells in columns. `header` rules off the first row. */
export function formatTable(rows: readonly (readonly string[])[], { header = false } = {}): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, Math.min(widthOf(cell), WIDEST_COLUMN));
    });
  }
  const padded = (cell: string, column: number) =>
    cell + " ".repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
  const lines = rows.map((row) => row.map(padded).join("  ").trimEnd());
  if (header) lines.splice(1, 0, widths.map((width) => "─".repeat(width)).join("  "));
  return lines;
}
