import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ListQuery } from "@/lib/access/read-page.ts";
import type { Sorting } from "@/lib/access/student-pages.ts";
import { Link } from "../link.tsx";

interface Props {
  columns: readonly { column: string; label: string }[];
  sort: Sorting;
  query: ListQuery;
  /** How many there are. */
  children: ReactNode;
}

/** The line above a list that has no headings to sort by. Pressing the order in force turns it round. */
export function SortLinks({ columns, sort, query: { page: _page, ...filter }, children }: Props) {
  const t = useTranslations("site");
  return (
    <div className="note flex flex-wrap items-baseline justify-between gap-x-6">
      <p>{children}</p>
      <nav aria-label={t("sortBy")} className="flex flex-wrap items-baseline gap-x-3 print:hidden">
        <span aria-hidden>{t("sortBy")}</span>
        {columns.map(({ column, label }) => {
          const inForce = column === sort.by;
          return (
            <Link
              key={column}
              href={{ query: { ...filter, sort: inForce && !sort.descending ? `-${column}` : column } }}
              scroll={false}
              aria-current={inForce || undefined}
              className="min-w-6 py-1 text-accent hover:underline aria-[current]:font-semibold aria-[current]:text-ink"
            >
              {label}
              {inForce && (sort.descending ? " ↓" : " ↑")}
            </Link>
          );
        })}
      </nav>
    </div>
  );
}
