import { buffer } from "node:stream/consumers";
import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import type { SheetRows } from "@/lib/formats/sheet-rows.ts";
import { xlsxStream } from "@/lib/formats/write-xlsx.ts";

/** Read back by a library that shares no code with the writer. */
async function sheetOf(title: string, rows: SheetRows) {
  const bytes = new Uint8Array(await buffer(xlsxStream(title, rows)));
  return (await new ExcelJS.Workbook().xlsx.load(bytes.buffer)).worksheets[0]!;
}

test("every cell of a long, wide sheet keeps its place and its type", async () => {
  const rowOf = (row: number) =>
    Array.from({ length: 55 }, (_, at) => (at % 2 ? row + at / 4 : `=${row}:${at}`));
  const rows = Array.from({ length: 200 }, (_, row) => rowOf(row));
  const sheet = await sheetOf("Grades", rows);
  expect(sheet.getSheetValues().slice(1)).toEqual(rows.map((row) => [undefined, ...row]));
  expect(sheet.getCell("BC200").numFmt).toBe("@");
  expect(sheet.getCell("A1").font.bold).toBe(true);
});

test("markup, spaces and what XML cannot hold do not damage the file", async () => {
  const sheet = await sheetOf("a/b: [<c>] ".repeat(5), [[' <b>&"Ñ😀 ', null, "a\u0000b\nc", NaN, 0]]);
  expect(sheet.name).toMatch(/^a b {3}<c>[^/:[\]]{0,22}$/);
  expect(sheet.getRow(1).values).toEqual([undefined, ' <b>&"Ñ😀 ', undefined, "ab\nc", undefined, 0]);
  expect((await sheetOf("", [])).rowCount).toBe(0);
});
