import { stringify } from "csv-stringify/sync";
import { inChunks, type SheetCell, type SheetRow, type SheetRows } from "./sheet-rows.ts";

export type { SheetCell };

export const CSV_TYPE = "text/csv; charset=utf-8";

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. The mark tells Excel that it is UTF-8. */
export function csvOf(rows: readonly SheetRow[], { bom = true } = {}): string {
  const asText = (cell: SheetCell) =>
    typeof cell === "string" && /^[\s]*[=+\-@＝＋－＠]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  // Quoting a semicolon keeps it in its cell where a spreadsheet takes that for the separator.
  return stringify(
    rows.map((row) => row.map(asText)),
    { bom, record_delimiter: "windows", quoted_match: /[;\t\n\r]/ },
  );
}

/** The same file, written as its rows arrive. */
export async function* csvStream(rows: SheetRows, { bom = true } = {}): AsyncGenerator<Uint8Array> {
  if (bom) yield Buffer.from("\uFEFF");
  for await (const chunk of inChunks(rows)) yield Buffer.from(csvOf(chunk, { bom: false }));
}
