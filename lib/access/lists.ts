import * as z from "zod";
import { verbatim } from "../platform/database/sql.ts";

/* What every long list shares: how it is paged, sorted and searched. */

/** What an address says of a list: its filters, its order and its page. */
export type ListQuery = Readonly<Record<string, string | undefined>>;

export const PAGE_SIZE = 50;

/** A page that does not exist gives the nearest that does. */
export function paging(count: number, asked: string | undefined) {
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked)) || 1));
  return { count, page, pages, offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
}

const MOST_ROWS = 1e9;

/** One page of a statement that selects `count(*) OVER ()::int AS count`, so that its filter is written once. */
export async function readPage<Row extends { readonly count: number }>(
  asked: string | undefined,
  read: (range: { readonly limit: number; readonly offset: number }) => Promise<Row[]>,
) {
  const wanted = paging(MOST_ROWS, asked);
  let rows = await read(wanted);
  if (rows.length === 0 && wanted.page > 1) {
    const [first] = await read({ limit: 1, offset: 0 });
    rows = await read(paging(first?.count ?? 0, asked));
  }
  const { count, page, pages } = paging(rows[0]?.count ?? 0, asked);
  return { rows, count, page, pages };
}

/** For a page that is read as ids first. */
export const countedIdRow = z.object({ id: z.string(), count: z.int() });

/** Rows that were loaded by the ids of a page, in that page's order. */
export const inOrderOf = <Row extends { readonly id: string }>(
  page: readonly { readonly id: string }[],
  rows: readonly Row[],
) => page.flatMap(({ id }) => rows.find((row) => row.id === id) ?? []);

export interface Sorting<Column extends string = string> {
  readonly by: Column;
  readonly descending: boolean;
}

/** Reads `sort=total` or `sort=-total` from an address. Anything else gives the first column. */
export function sorting<Column extends string>(
  columns: readonly [Column, ...Column[]],
  asked = "",
): Sorting<Column> {
  const by = columns.find((column) => column === asked.replace(/^-/, ""));
  return { by: by ?? columns[0], descending: by !== undefined && asked.startsWith("-") };
}

const directionOf = ({ descending }: Sorting) => `${descending ? "DESC" : "ASC"} NULLS LAST`;

/** What follows an expression in an `ORDER BY`. Blanks come last either way. */
export const direction = (sort: Sorting) => verbatim(directionOf(sort));

/** The first terms of an `ORDER BY`, from each column's expressions. */
export const orderBy = <Column extends string>(
  expressions: Readonly<Record<Column, readonly string[]>>,
  sort: Sorting<Column>,
) => verbatim(expressions[sort.by].map((one) => `${one} ${directionOf(sort)}`).join(", "));

const MOST_WORDS = 8;

/** The words of a search, for the database's function `has_words`, which ignores accents and case. */
export const searchWords = (search = "") =>
  search
    .split(/[\s,\0]+/)
    .filter(Boolean)
    .slice(0, MOST_WORDS);
