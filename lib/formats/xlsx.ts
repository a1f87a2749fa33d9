import { convertBinary, type Workbook } from "@borgar/xlsx-convert";
import { Unzip, UnzipInflate, zipSync } from "fflate";
import { Refusal, refuse } from "../platform/refusal.ts";
import { columnIndex } from "./xlsx-parts.ts";
import { MOST_COLUMNS, valuesOnly } from "./xlsx-values.ts";

const MOST_UNZIPPED_MEGABYTES = 10;
const MOST_ROWS = 20_000;
/** Deflate grows a thousandfold at most, so one slice cannot run far past the limit. */
const SLICE = 4096;
const NEEDED =
  /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml))$/;
const LINKS = "xl/_rels/workbook.xml.rels";
/** The reader refuses a workbook that links to a part which was not kept. */
const FOLLOWED = /Type=["'][^"']*\/(?:worksheet|styles|sharedStrings)["']/;

/** Counts what really comes out, whatever sizes the archive claims. */
function unzipped(bytes: Uint8Array): Record<string, Buffer> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!NEEDED.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE) {
    unzip.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    if (size > MOST_UNZIPPED_MEGABYTES * 1e6)
      throw refuse("too-large", "rosterFile.unzipsTooLarge", { megabytes: MOST_UNZIPPED_MEGABYTES });
  }
  return Object.fromEntries([...parts].map(([name, chunks]) => [name, Buffer.concat(chunks)]));
}

type Cell = Workbook["sheets"][number]["cells"][string];

/** Day 25,569 is 1 January 1970, unless the workbook counts from 1904. */
const dateOf = (serial: number, epoch: number | undefined) =>
  new Date((serial - 25_569 + (epoch === 1904 ? 1462 : 0)) * 86_400_000).toJSON()?.slice(0, 10);

function textOf({ v: value, s: style = 0 }: Cell, { styles, calculationProperties }: Workbook): string {
  if (typeof value !== "number") return String(value ?? "");
  const format = styles?.[style]?.numberFormat ?? "";
  // A format of zeros is how a spreadsheet shows an id's leading ones.
  if (/^0+$/.test(format)) return String(value).padStart(format.length, "0");
  const isDate = /[ymd]/i.test(format.replace(/"[^"]*"|\[[^\][]*]|\\./g, ""));
  return (isDate && dateOf(value, calculationProperties?.epoch)) || String(value);
}

export interface Sheet {
  readonly name: string;
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
}

/** The workbook several times over, each time with the next rows of its sheets. */
async function* inPieces(bytes: Uint8Array, mostRows: number): AsyncGenerator<Workbook> {
  const parts = unzipped(bytes);
  const index = parts["xl/workbook.xml"]?.toString();
  if (!index) throw refuse("invalid", "rosterFile.otherFormat");
  // A hidden sheet is not read, so its size is no reason to refuse.
  const anyHidden = /state="(?:veryH|h)idden"/.test(index);
  const sheets = new Map<string, string[]>();
  for (const [name, part] of Object.entries(parts)) {
    if (!name.startsWith("xl/worksheets/")) continue;
    const { pieces, count } = valuesOnly(part.toString());
    if (count > (anyHidden ? MOST_ROWS : mostRows))
      throw refuse("too-large", "rosterFile.tooMany", { rows: mostRows });
    sheets.set(name, pieces);
  }
  parts["xl/workbook.xml"] = Buffer.from(index.replace(/<definedNames>.*<\/definedNames>/s, ""));
  const links = parts[LINKS]?.toString() ?? "";
  parts[LINKS] = Buffer.from(
    links.replace(/<Relationship\s[^<>]*\/>/g, (link) => (FOLLOWED.test(link) ? link : "")),
  );
  for (let at = 0; [...sheets.values()].some((pieces) => at < pieces.length); at++) {
    for (const [name, pieces] of sheets)
      parts[name] = Buffer.from(`<worksheet><sheetData>${pieces[at] ?? ""}</sheetData></worksheet>`);
    const archive = new Uint8Array(zipSync(parts, { level: 0 }));
    yield convertBinary(archive.buffer, "list.xlsx", { reportUnsupported: false });
  }
}

function rowsOf(cells: Readonly<Record<string, Cell>>, workbook: Workbook): Sheet["rows"] {
  const rows = new Map<number, string[]>();
  for (const [place, cell] of Object.entries(cells)) {
    const [, letters = "A", digits] = /^([A-Z]+)(\d+)$/.exec(place) ?? [];
    const row = rows.get(Number(digits)) ?? [];
    row[columnIndex(letters)] = textOf(cell, workbook);
    rows.set(Number(digits), row);
  }
  return [...rows]
    .sort(([one], [other]) => one - other)
    .map(([number, row]) => ({ number, cells: Array.from(row, (text = "") => text) }));
}

/** The visible sheets of a workbook, with every cell as the text that it shows. */
export async function readXlsx(bytes: Uint8Array, mostRows = MOST_ROWS): Promise<Sheet[]> {
  const sheets = new Map<string, Sheet["rows"]>();
  try {
    for await (const workbook of inPieces(bytes, mostRows))
      for (const { name, cells } of workbook.sheets.filter(({ hidden }) => !hidden))
        sheets.set(name, [...(sheets.get(name) ?? []), ...rowsOf(cells, workbook)]);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : refuse("invalid", "rosterFile.damaged", { rows: MOST_ROWS, columns: MOST_COLUMNS });
  }
  return [...sheets].map(([name, rows]) => ({ name, rows }));
}
