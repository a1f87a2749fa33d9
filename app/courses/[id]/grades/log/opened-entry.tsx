import { useTranslations } from "next-intl";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { SearchForm } from "@/app/_components/lists/search-form.tsx";
import { SortLinks } from "@/app/_components/lists/sort-links.tsx";
import type { ListQuery } from "@/lib/access/lists.ts";
import { MOVE_ORDERS, type readLogEntry } from "@/lib/coursework/grades/log.ts";
import { GradesHeader } from "../_components/grades-header.tsx";
import { LogEntryView } from "../_components/log-entry.tsx";

interface Props {
  opened: Awaited<ReturnType<typeof readLogEntry>>;
  query: ListQuery;
}

/** An entry that names more students than the log shows. */
export function OpenedEntry({ opened: { course, entry, sort, count, page, pages }, query }: Props) {
  const t = useTranslations();
  return (
    <>
      <GradesHeader course={course} view="log" />
      <div className="max-w-4xl space-y-3">
        <Link href={`/courses/${course.id}/grades/log`} className="link inline-block">
          {t("audit.whole")}
        </Link>
        <SearchForm label={t("people.search")} search={query.search}>
          <input type="hidden" name="entry" value={entry.id} />
        </SearchForm>
        <SortLinks
          columns={MOVE_ORDERS.map((column) => ({ column, label: t(`audit.order-${column}`) }))}
          sort={sort}
          query={query}
        >
          {t("audit.students", { count })}
        </SortLinks>
        <ol className="card py-2 sm:py-2">
          <LogEntryView entry={entry} zone={course.timeZone} opened />
        </ol>
        <Pager page={page} pages={pages} query={query} />
      </div>
    </>
  );
}
