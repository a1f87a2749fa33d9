import { getTranslations } from "next-intl/server";
import { Percent } from "@/app/_components/badge.tsx";
import { Link } from "@/app/_components/link.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { FirstFew } from "@/app/_components/statistics/first-few.tsx";
import { submissionsHref } from "@/app/_components/statistics/places.ts";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { Behind } from "@/lib/coursework/statistics/behind.ts";
import type { Scope } from "@/lib/coursework/statistics/class-work.ts";

export async function BehindPanel({ behind, scope }: { behind: Behind; scope: Scope }) {
  const t = await getTranslations("behind");
  const speaker = await requestSpeaker();
  const items = behind.students.map(({ id, name, total, reasons }) => (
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
        <FirstFew count={6} items={items} />
      ) : (
        <p className="text-muted">{t(behind.anythingDue ? "nobody" : "nothingDue")}</p>
      )}
    </ChartPanel>
  );
}
