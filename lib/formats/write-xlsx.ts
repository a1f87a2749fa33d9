import { Zip, ZipDeflate } from "fflate";
import { escapeMarkup } from "./markup.ts";
import { inChunks, type SheetCell, type SheetRow, type SheetRows } from "./sheet-rows.ts";
import { columnName, DECLARATION, NAMESPACE, partsAround, SHEET_PATH, STYLE } from "./xlsx-parts.ts";

export { XLSX_TYPE } from "./xlsx-parts.ts";

const NARROWEST = 8;
const WIDEST = 40;
const FROZEN =
  '<sheetViews><sheetView workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>';

function cellXml(cell: SheetCell, column: number, row: number): string {
  if (cell === null) return "";
  const place = `r="${columnName(column)}${row}"`;
  if (typeof cell === "number")
    return Number.isFinite(cell) ? `<c ${place} s="${STYLE.number}"><v>${cell}</v></c>` : "";
  // A spreadsheet reads `_x0041_` as "A" unless its first sign is written in that way too.
  const text = escapeMarkup(cell).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  const style = row === 1 ? STYLE.heading : STYLE.text;
  return `<c ${place} s="${style}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

const rowXml = (cells: SheetRow, row: number) =>
  `<row r="${row}">${cells.map((cell, column) => cellXml(cell, column, row)).join("")}</row>`;

/** Widths come before the rows in the file, so they fit the first rows. */
function opening(first: readonly SheetRow[]): string {
  const columns = Array.from({ length: Math.max(1, ...first.map((row) => row.length)) }, (_, index) => {
    const longest = Math.max(...first.map((row) => String(row[index] ?? "").length));
    const width = Math.min(WIDEST, Math.max(NARROWEST, longest + 2));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return `<worksheet ${NAMESPACE}>${FROZEN}<cols>${columns.join("")}</cols><sheetData>`;
}

async function* sheetXml(rows: SheetRows): AsyncGenerator<string> {
  let written = 0;
  for await (const chunk of inChunks(rows)) {
    if (written === 0) yield opening(chunk);
    yield chunk.map((cells) => rowXml(cells, ++written)).join("");
  }
  yield `${written === 0 ? opening([]) : ""}</sheetData></worksheet>`;
}

/**
 * One sheet with a header row, written as its rows arrive. Text is formatted as text, so that not even editing a cell
 * makes it a formula.
 */
export async function* xlsxStream(title: string, rows: SheetRows): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    if (bytes.length > 0) ready.push(bytes);
  });
  async function* part(path: string, pieces: AsyncIterable<string> | Iterable<string>) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    file.push(Buffer.from(DECLARATION));
    for await (const piece of pieces) {
      file.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  for (const [path, xml] of Object.entries(partsAround(title))) yield* part(path, [xml]);
  yield* part(SHEET_PATH, sheetXml(rows));
  zip.end();
  yield* ready;
}
