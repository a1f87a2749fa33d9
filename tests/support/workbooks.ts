import { convertBinary } from "@borgar/xlsx-convert";

/** The first sheet, as read by a library that shares no code with our writer. */
export async function firstSheetOf(bytes: Uint8Array) {
  const { sheets, styles } = await convertBinary(new Uint8Array(bytes).buffer, "file.xlsx");
  const { name, cells } = sheets[0]!;
  return {
    name,
    values: Object.fromEntries(Object.entries(cells).map(([place, { v }]) => [place, v])),
    styleOf: (place: string) => styles?.[cells[place]?.s ?? 0],
  };
}
