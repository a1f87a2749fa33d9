import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PAGE_SIZE, type ListQuery } from "@/lib/access/lists.ts";
import { TextField } from "../forms/fields.tsx";
import { FilterForm } from "../lists/filters.tsx";
import { Pager } from "../lists/pager.tsx";

interface Props {
  list: { count: number; page: number; pages: number };
  query: ListQuery;
  /** The id of its panel, which is far down the page. */
  anchor: string;
  children: ReactNode;
}

/** Goes round a table of students, and gives a long one its search and its pages. */
export function StudentList({ list: { count, page, pages }, query, anchor, children }: Props) {
  const t = useTranslations("statistics");
  return (
    <>
      {(count > PAGE_SIZE || query.search) && (
        <FilterForm anchor={anchor}>
          <TextField label={t("search")} name="search" type="search" defaultValue={query.search} />
          {query.section && <input type="hidden" name="section" value={query.section} />}
          {query.sort && <input type="hidden" name="sort" value={query.sort} />}
        </FilterForm>
      )}
      {count > 0 ? children : <p className="text-muted">{t("nobodyMatches")}</p>}
      <Pager page={page} pages={pages} query={query} anchor={anchor} />
    </>
  );
}
