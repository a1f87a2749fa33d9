import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ListQuery, Sorting } from "@/lib/access/lists.ts";
import { Link } from "../link.tsx";
import { sortedBy } from "./sorted-by.ts";

interface Props {
  columns: readonly { column: string; label: string }[];
  sort: Sorting;
  query: ListQuery;
  /** How many there are. */
  children: ReactNode;
}

/** The line above a list that has no headings to sort by. Pressing the order in force turns it round. */
export function SortLinks({ columns, sort, query, children }: Props) {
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
              href={sortedBy(column, sort, query)}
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
