const PAGE_SIZE = 50;

/** One page of a long list. A page that does not exist gives the nearest that does. */
export function pageOf<T>(all: readonly T[], asked: string | undefined) {
  const pages = Math.max(1, Math.ceil(all.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked)) || 1));
  return { page, pages, rows: all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) };
}
