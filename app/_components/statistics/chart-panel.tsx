import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { TableName } from "@/lib/coursework/statistics/tables.ts";
import { tableHref } from "./places.ts";

interface Props {
  title: string;
  note: string;
  scope: Scope;
  table: TableName;
  children: ReactNode;
}

/** A titled chart, with its numbers to download. */
export function ChartPanel({ title, note, scope, table, children }: Props) {
  const t = useTranslations("statistics");
  return (
    <section id={table} aria-label={title} className="card min-w-0 scroll-mt-4 space-y-4">
      <div>
        <div className="flex items-baseline justify-between gap-3">
          <h2>{title}</h2>
          <a
            href={tableHref(scope, table)}
            download
            aria-label={t("download", { title })}
            className="link shrink-0 px-1 py-1 text-sm print:hidden"
          >
            CSV
          </a>
        </div>
        <p className="note mt-0.5">{note}</p>
      </div>
      {children}
    </section>
  );
}
