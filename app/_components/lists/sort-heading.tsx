import type { ReactNode } from "react";
import type { ListQuery, Sorting } from "@/lib/access/lists.ts";
import { Link } from "../link.tsx";
import { sortedBy } from "./sorted-by.ts";

interface Props {
  column: string;
  sort: Sorting;
  /** The filter, which the link keeps. */
  query: ListQuery;
  className?: string;
  children: ReactNode;
  /** Shown under the link. */
  below?: ReactNode;
}

/** A column's heading, which sorts the list by it, and the other way round when pressed again. */
export function SortHeading({ column, sort, query, className, children, below }: Props) {
  const direction = sort.descending ? "descending" : "ascending";
  const inForce = sort.by === column;
  return (
    <th className={className} aria-sort={inForce ? direction : undefined}>
      <Link href={sortedBy(column, sort, query)} scroll={false} className="hover:underline">
        {children}
        <span aria-hidden className={inForce ? "text-accent" : "opacity-40 print:hidden"}>
          &nbsp;{inForce ? (sort.descending ? "↓" : "↑") : "↕"}
        </span>
      </Link>
      {below}
    </th>
  );
}
