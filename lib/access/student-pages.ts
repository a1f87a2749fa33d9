/* What every long list shares: how it is paged, sorted and searched. */

export const PAGE_SIZE = 50;

/** A page that does not exist gives the nearest that does. */
export function paging(count: number, asked: string | undefined) {
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked)) || 1));
  return { count, page, pages, offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
}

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

const MOST_WORDS = 8;

/** The words of a search, for the database's function `has_words`, which ignores accents and case. */
export const searchWords = (search = "") =>
  search
    .split(/[\s,\0]+/)
    .filter(Boolean)
    .slice(0, MOST_WORDS);
