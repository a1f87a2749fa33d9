import { excerpt } from "../errors.ts";
import type { WrittenOperation } from "./read-operation.ts";
import { readSequence } from "./read-sequence.ts";
import { Cursor, type Source } from "./source.ts";

interface Stretch {
  readonly start: number;
  readonly text: string;
}

const DELIMITERS = ["|", "\t", ";", ","];
const LONGEST_HEADER = 1_000_000;
const HEADING = /^(?:t|tx|transaction|transacci[oó]n) ?_? ?(\d+):?$/i;
const STEP = /^(?:t_?)?\d*[.):]?$/i;
const SPACED_HEADER = /^t_?\d+ +t_?\d+(?: |$)/i;

const contentOf = ({ text }: Stretch) => text.trim().replace(/^"|"$/g, "").trim();

/** Leaves out blank lines and those that only rule off others. */
function* rowsOf({ text }: Source, from: number): Generator<Stretch> {
  const content = /[^-\s|:+=;,"]/g;
  for (let start = from; ;) {
    content.lastIndex = start;
    const found = content.exec(text)?.index;
    if (found === undefined) return;
    start = Math.max(start, text.lastIndexOf("\n", found) + 1);
    const lineEnd = text.indexOf("\n", found);
    const end = lineEnd < 0 ? text.length : lineEnd;
    yield { start, text: text.slice(start, end) };
    start = end;
  }
}

/** A comma inside brackets, as in `W(A,5)`, does not end a cell. */
function* cellsOf({ start, text }: Stretch, delimiter: string, fenced: boolean): Generator<Stretch> {
  const fence = fenced && text.trimStart().startsWith("|") ? text.indexOf("|") + 1 : 0;
  let from = fence;
  let depth = 0;
  let quoted = false;
  for (let index = fence; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === delimiter && (delimiter === "|" || delimiter === "\t" || (depth <= 0 && !quoted))) {
      yield { start: start + from, text: text.slice(from, index) };
      from = index + 1;
    } else if (character === '"') quoted = !quoted;
    else if ("([<".includes(character)) depth++;
    else if (")]".includes(character) || (character === ">" && depth > 0)) depth--;
  }
  yield { start: start + from, text: text.slice(from) };
}

/** The transaction of each column, if `row` is a header: transactions, and perhaps titles such as "Time". */
function columnsOf(row: Stretch, delimiter: string, fenced: boolean): (string | undefined)[] | undefined {
  const headings = [...cellsOf(row, delimiter, fenced)].map(contentOf);
  const columns = headings.map((heading) => HEADING.exec(heading)?.[1]);
  const titles = headings.filter((heading, index) => heading && columns[index] === undefined);
  if (titles.some((title) => /[\d([]/.test(title))) return undefined;
  const count = columns.filter((column) => column !== undefined).length;
  // "T1, commit, T2, commit" is a schedule, so titles may only lead.
  const first = columns.findIndex((column) => column !== undefined);
  const onlyLeading = headings.slice(first).every((heading) => !heading || HEADING.test(heading));
  return count > 0 && (onlyLeading || (count > 1 && columns[first + 1] !== undefined)) ? columns : undefined;
}

function* readRows(
  source: Source,
  rows: Iterable<Stretch>,
  split: (row: Stretch) => Iterable<Stretch>,
  columns: readonly (string | undefined)[],
) {
  const firstColumn = columns.findIndex((column) => column !== undefined);
  for (const row of rows) {
    let index = -1;
    let used: number | undefined;
    for (const cell of split(row)) {
      const column = columns[++index];
      const content = contentOf(cell);
      if (!content || (index < firstColumn && STEP.test(content))) continue;
      if (column === undefined) {
        throw source.error(cell.start + cell.text.indexOf(content), "strayCell", { text: excerpt(content) });
      }
      for (const written of readSequence(
        new Cursor(source, cell.start, cell.start + cell.text.length),
        column,
      )) {
        if ((used ??= index) !== index) throw source.error(written.at, "crowdedRow");
        yield written;
      }
    }
  }
}

/** The operations of a table with a column for each transaction, or nothing if the text from `start` on is no table. */
export function readTable(source: Source, start: number): Iterable<WrittenOperation> | undefined {
  const rows = rowsOf(source, start);
  const first = rows.next();
  if (first.done || first.value.text.length > LONGEST_HEADER) return undefined;
  const header = first.value;
  const heading = header.text.trim();
  if (!/t ?_? ?\d|tx|transac/i.test(heading)) return undefined;
  for (const delimiter of DELIMITERS.filter((candidate) => header.text.includes(candidate))) {
    const fenced = delimiter === "|" && heading.startsWith("|");
    const columns = columnsOf(header, delimiter, fenced);
    if (columns) return readRows(source, rows, (row) => cellsOf(row, delimiter, fenced), columns);
  }
  if (SPACED_HEADER.test(heading))
    throw source.error(header.start + header.text.indexOf(heading), "spacedTable");
  return undefined;
}
