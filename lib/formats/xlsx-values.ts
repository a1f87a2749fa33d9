import { columnIndex, columnName } from "./xlsx-parts.ts";

export const MOST_COLUMNS = 500;
/** The reader takes a hundred times this much memory for a piece. */
const PIECE_LENGTH = 500_000;
const HAS_VALUE = /<v>[^<]|<is>/;

/**
 * A sheet's rows in pieces, cut down to the values of their cells. The reader builds a tree of all that it is given, parses formulas, expands
 * ranges cell by cell, and follows links to parts that are not kept.
 */
export function valuesOnly(written: string) {
  // Microsoft's own library for writing workbooks gives every element a prefix.
  const sheet = written.replace(/(<\/?)\w+:/g, "$1");
  const start = sheet.indexOf("<sheetData");
  if (start < 0 || !sheet.includes("</worksheet>")) throw new SyntaxError("It is not a whole worksheet");
  const all = sheet
    .slice(start, Math.max(start, sheet.lastIndexOf("</sheetData>")))
    .split(/(?=<row[\s>/])/)
    .slice(1);
  let number = 0;
  const rows = all.flatMap((row) => {
    number = Number(/^<row[^<>]*?\sr=["'](\d+)/.exec(row)?.[1] ?? number + 1);
    return HAS_VALUE.test(row) ? [`<row r="${number}">${cellsIn(row, number)}</row>`] : [];
  });
  const pieces = [""];
  for (const row of rows) {
    if ((pieces.at(-1) ?? "").length > PIECE_LENGTH) pieces.push("");
    pieces[pieces.length - 1] += row;
  }
  return { pieces, count: rows.length };
}

/** A cell need not say where it is, but the reader needs it to. */
function cellsIn(row: string, number: number): string {
  let column = -1;
  const cells = row.split(/(?=<c[\s>/])/).slice(1);
  return cells
    .map((cell) => {
      const tag = cell.slice(0, cell.indexOf(">"));
      const letters = /\sr=["']([A-Z]+)/.exec(tag)?.[1];
      column = letters ? columnIndex(letters) : column + 1;
      const start = cell.search(HAS_VALUE);
      if (start < 0 || column >= MOST_COLUMNS) return "";
      const typeAndStyle = tag.match(/\s[st]=["']\w*["']/g)?.join("") ?? "";
      return `<c r="${columnName(column)}${number}"${typeAndStyle}>${cell.slice(start, cell.lastIndexOf("</c>"))}</c>`;
    })
    .join("");
}
