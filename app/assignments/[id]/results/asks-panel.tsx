import { getTranslations } from "next-intl/server";
import { Percent } from "@/app/_components/badge.tsx";
import { BarList } from "@/app/_components/charts/bars.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { submissionsHref } from "@/app/_components/statistics/places.ts";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { Results } from "@/lib/coursework/statistics/results.ts";

export async function AsksPanel({ results: { questions }, scope }: { results: Results; scope: Scope }) {
  const t = await getTranslations();
  const speaker = await requestSpeaker();
  const bars = questions
    .filter(({ asks }) => asks.length > 1)
    .flatMap(({ id, position, asks }) =>
      asks.map(({ title, mean, answered, fullMarks }) => ({
        label: (
          <>
            {position}. {speaker.text(title)}{" "}
            <span className="note block">{t("results.fullMarks", { fullMarks, answered })}</span>
          </>
        ),
        value: mean ?? 0,
        shown: mean === null ? "–" : <Percent of={mean} />,
        href: submissionsHref(scope, { question: id }),
      })),
    );
  if (bars.length === 0) return null;
  return (
    <ChartPanel title={t("asks.byAsk")} note={t("asks.byAskHelp")} scope={scope} table="asks">
      <BarList most={1} bars={bars} />
    </ChartPanel>
  );
}
