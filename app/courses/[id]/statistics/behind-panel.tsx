import { getTranslations } from "next-intl/server";
import { Percent } from "@/app/_components/badge.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { FirstFew } from "@/app/_components/statistics/first-few.tsx";
import { submissionsHref } from "@/app/_components/statistics/places.ts";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { paging, type ListQuery } from "@/lib/access/lists.ts";
import type { Behind } from "@/lib/coursework/statistics/behind.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";

interface Props {
  behind: Behind;
  scope: Scope;
  query: ListQuery;
}

export async function BehindPanel({ behind, scope, query }: Props) {
  const t = await getTranslations("behind");
  const speaker = await requestSpeaker();
  const { page, pages, offset, limit } = paging(behind.students.length, query.behind);
  const items = behind.students.slice(offset, offset + limit).map(({ id, name, total, reasons }) => (
    <li key={id}>
      <Link href={submissionsHref(scope, { student: id })} className="group block py-2 text-base">
        <span className="flex items-baseline justify-between gap-3">
          <span className="link min-w-0 group-hover:decoration-2">{name}</span>
          <span className="shrink-0 font-semibold tabular-nums">
            <Percent of={total} />
          </span>
        </span>
        <span className="note block">{speaker.text({ list: reasons, joiner: "space" })}</span>
      </Link>
    </li>
  ));
  return (
    <ChartPanel title={t("title")} note={t("help")} scope={scope} table="behind">
      {items.length > 0 ? (
        <FirstFew count={query.behind ? limit : 6} items={items} total={behind.students.length}>
          <Pager page={page} pages={pages} query={query} name="behind" anchor="behind" />
        </FirstFew>
      ) : (
        <p className="text-muted">{t(behind.anythingDue ? "nobody" : "nothingDue")}</p>
      )}
    </ChartPanel>
  );
}
