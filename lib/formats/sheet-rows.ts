import { setImmediate as letOthersRun } from "node:timers/promises";

export type SheetCell = string | number | null;
export type SheetRow = readonly SheetCell[];
export type SheetRows = AsyncIterable<SheetRow> | Iterable<SheetRow>;

/** A few milliseconds' writing. */
const CELLS_AT_A_TIME = 2_000;

/** Rows in small groups, between which the thread serves others. */
export async function* inChunks(rows: SheetRows): AsyncGenerator<SheetRow[]> {
  let chunk: SheetRow[] = [];
  let cells = 0;
  for await (const row of rows) {
    chunk.push(row);
    cells += row.length + 1;
    if (cells < CELLS_AT_A_TIME) continue;
    yield chunk;
    [chunk, cells] = [[], 0];
    await letOthersRun();
  }
  if (chunk.length > 0) yield chunk;
}
