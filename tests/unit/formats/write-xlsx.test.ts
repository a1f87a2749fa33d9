import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import type { SheetRows } from "@/lib/formats/sheet-rows.ts";
import { xlsxStream } from "@/lib/formats/write-xlsx.ts";
import { firstSheetOf } from "../../support/workbooks.ts";

const sheetOf = async (title: string, rows: SheetRows) => firstSheetOf(await buffer(xlsxStream(title, rows)));

test("every cell of a long, wide sheet keeps its place and its type", async () => {
  const rowOf = (row: number) =>
    Array.from({ length: 55 }, (_, at) => (at % 2 ? row + at / 4 : `=${row}:${at}`));
  const rows = Array.from({ length: 100 }, (_, row) => rowOf(row));
  const { values, styleOf } = await sheetOf("Grades", rows);
  expect(Object.values(values)).toEqual(rows.flat());
  expect(values).toMatchObject({ Z1: 6.25, AA2: "=1:26", BC100: "=99:54" });
  expect([styleOf("BC100"), styleOf("A1")]).toMatchObject([{ numberFormat: "@" }, { bold: true }]);
});

test("markup, spaces and what XML cannot hold do not damage the file", async () => {
  const { name, values } = await sheetOf("a/b: [<c>] ".repeat(5), [
    [' <b>&"Ñ😀 ', null, "a\u0000b\nc", NaN, 0, "_x0041_"],
  ]);
  expect(name).toMatch(/^a b {3}<c>[^/:[\]]{0,22}$/);
  expect(values).toEqual({ A1: ' <b>&"Ñ😀 ', C1: "ab\nc", E1: 0, F1: "_x0041_" });
  expect((await sheetOf("", [])).values).toEqual({});
});
