import type { ReactNode } from "react";
import type { Sorting } from "@/lib/access/student-pages.ts";
import { Link } from "../link.tsx";

interface Props {
  column: string;
  sort: Sorting;
  /** The filter, which the link keeps. */
  query: Readonly<Record<string, string | undefined>>;
  className?: string;
  children: ReactNode;
  /** Shown under the link. */
  below?: ReactNode;
}

/** A column's heading, which sorts the list by it, and the other way round when pressed again. */
export function SortHeading({ column, sort, query, className, children, below }: Props) {
  const direction = sort.descending ? "descending" : "ascending";
  const inForce = sort.by === column;
  const next = inForce && !sort.descending ? `-${column}` : column;
  const { page: _page, ...filter } = query;
  return (
    <th className={className} aria-sort={inForce ? direction : undefined}>
      <Link href={{ query: { ...filter, sort: next } }} scroll={false} className="hover:underline">
        {children}
        <span aria-hidden className={inForce ? "text-accent" : "opacity-40 print:hidden"}>
          &nbsp;{inForce ? (sort.descending ? "↓" : "↑") : "↕"}
        </span>
      </Link>
      {below}
    </th>
  );
}
