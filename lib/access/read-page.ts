import { verbatim } from "../platform/database/sql.ts";
import { paging, type Sorting } from "./student-pages.ts";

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

/** The first terms of an `ORDER BY`, from each column's expressions. Blanks come last either way. */
export const orderBy = <Column extends string>(
  expressions: Readonly<Record<Column, readonly string[]>>,
  { by, descending }: Sorting<Column>,
) => verbatim(expressions[by].map((one) => `${one} ${descending ? "DESC" : "ASC"} NULLS LAST`).join(", "));

/** Rows that were loaded by the ids of a page, in that page's order. */
export const inOrderOf = <Row extends { readonly id: string }>(
  page: readonly { readonly id: string }[],
  rows: readonly Row[],
) => page.flatMap(({ id }) => rows.find((row) => row.id === id) ?? []);

/** What an address says of a list: its filters, its order and its page. */
export type ListQuery = Readonly<Record<string, string | undefined>>;
