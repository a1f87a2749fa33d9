import { stringify } from "csv-stringify/sync";

export type SheetCell = string | number | null;

export const CSV_TYPE = "text/csv; charset=utf-8";

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. The mark tells Excel that it is UTF-8. */
export function csvOf(rows: readonly (readonly SheetCell[])[], { bom = true } = {}): string {
  const asText = (cell: SheetCell) =>
    typeof cell === "string" && /^[\s]*[=+\-@＝＋－＠]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  // Quoting a semicolon keeps it in its cell where a spreadsheet takes that for the separator.
  return stringify(
    rows.map((row) => row.map(asText)),
    { bom, record_delimiter: "windows", quoted_match: /[;\t\n\r]/ },
  );
}
