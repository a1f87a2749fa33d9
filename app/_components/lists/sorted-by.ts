import type { ListQuery, Sorting } from "@/lib/access/lists.ts";

/** The address of the list's first page, sorted by this column. If it is so already, the order is turned round. */
export const sortedBy = (column: string, sort: Sorting, { page: _page, ...filter }: ListQuery) => ({
  query: { ...filter, sort: sort.by === column && !sort.descending ? `-${column}` : column },
});
