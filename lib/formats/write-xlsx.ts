import ExcelJS from "exceljs";
import type { SheetCell } from "./csv.ts";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const NARROWEST = 8;
const WIDEST = 40;

/** One sheet with a header row. Text is formatted as text, so that not even editing a cell makes it a formula. */
export async function xlsxOf(
  title: string,
  rows: readonly (readonly SheetCell[])[],
): Promise<Uint8Array<ArrayBuffer>> {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet(title, { views: [{ state: "frozen", xSplit: 1, ySplit: 1 }] });
  for (const cells of rows) {
    sheet.addRow([...cells]).eachCell((cell, number) => {
      if (typeof cell.value === "string") cell.numFmt = "@";
      const column = sheet.getColumn(number);
      column.width = Math.min(WIDEST, Math.max(column.width ?? NARROWEST, cell.text.length + 2));
    });
  }
  sheet.getRow(1).font = { bold: true };
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
