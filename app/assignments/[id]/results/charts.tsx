import { getTranslations } from "next-intl/server";
import { Percent } from "@/app/_components/badge.tsx";
import { BarList, Histogram } from "@/app/_components/charts/bars.tsx";
import { Figures } from "@/app/_components/charts/figures.tsx";
import { Legend, StackedBar } from "@/app/_components/charts/stacked-bar.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { MisconceptionsPanel } from "@/app/_components/statistics/misconceptions-panel.tsx";
import { submissionsHref } from "@/app/_components/statistics/places.ts";
import { TimelinePanel } from "@/app/_components/statistics/timeline-panel.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import { OUTCOMES, type Outcome } from "@/lib/coursework/statistics/effort.ts";
import type { Results } from "@/lib/coursework/statistics/results.ts";
import { AsksPanel } from "./asks-panel.tsx";

interface Props {
  results: Results;
  scope: Scope;
}

const percent = (score: number | null) => (score === null ? "–" : <Percent of={score} />);

const PAINTS: Record<Outcome, string> = {
  first: "bg-accent text-on-accent",
  second: "bg-accent/40 text-ink",
  later: "bg-accent/15 text-ink",
  never: "bg-warn-wash text-warn ring-1 ring-warn/50 ring-inset",
};

async function TriesPanel({ results: { questions }, scope }: Props) {
  const t = await getTranslations();
  const speaker = await requestSpeaker();
  const series = OUTCOMES.map((outcome) => ({
    outcome,
    label: t(`outcome.${outcome}`),
    paint: PAINTS[outcome],
  }));
  return (
    <ChartPanel title={t("statistics.tries")} note={t("statistics.triesHelp")} scope={scope} table="tries">
      <Legend series={series.filter((_, index) => questions.some(({ outcomes }) => outcomes[index]))} />
      <ul className="space-y-2">
        {questions.map(({ id, position, title, outcomes, meanTries }) => (
          <li key={id} className="space-y-0.5 text-base">
            <p className="flex items-baseline justify-between gap-3">
              <span className="min-w-0">
                {position}. {speaker.text(title)}
              </span>
              <span className="note shrink-0">
                {meanTries === null ? "–" : t("statistics.meanTries", { mean: meanTries })}
              </span>
            </p>
            <StackedBar
              parts={series.map(({ outcome, ...look }, index) => ({
                ...look,
                count: outcomes[index] ?? 0,
                href: submissionsHref(scope, { question: id, outcome }),
              }))}
            />
          </li>
        ))}
      </ul>
    </ChartPanel>
  );
}

export async function Charts({ results, scope }: Props) {
  const t = await getTranslations();
  const speaker = await requestSpeaker();
  const {
    assignment,
    counted,
    submitted,
    mean,
    median,
    distribution,
    questions,
    time,
    timeline,
    misconceptions,
  } = results;
  const { course, mode, dueAt } = assignment;
  return (
    <>
      <Figures
        figures={[
          { label: t("results.submitted"), value: `${submitted} / ${counted}` },
          { label: t("results.mean"), value: percent(mean) },
          { label: t("results.median"), value: percent(median) },
        ]}
      />
      <MisconceptionsPanel
        title={t("results.mistakes")}
        misconceptions={misconceptions}
        course={course}
        scope={scope}
      />
      <div className="grid grid-cols-1 gap-4 lg:grid-cols-2">
        <ChartPanel
          title={t("results.byQuestion")}
          note={t("results.byQuestionHelp")}
          scope={scope}
          table="questions"
        >
          <BarList
            most={1}
            bars={questions.map(({ id, position, title, mean, answered, fullMarks, dropped }) => ({
              label: (
                <>
                  {position}. {speaker.text(title)}{" "}
                  <span className="note block">
                    {t("results.fullMarks", { fullMarks, answered })}
                    {dropped && ` · ${t("statistics.dropped")}`}
                  </span>
                </>
              ),
              value: mean ?? 0,
              shown: percent(mean),
              href: submissionsHref(scope, { question: id }),
            }))}
          />
        </ChartPanel>
        <TriesPanel results={results} scope={scope} />
        <ChartPanel
          title={t("results.distribution")}
          note={t("results.distributionHelp")}
          scope={scope}
          table="distribution"
        >
          <Histogram
            bars={distribution.map((count, band) => ({
              label: `${band * 10}+`,
              value: count,
              shown: count,
              href: submissionsHref(scope, { band }),
            }))}
          />
        </ChartPanel>
        <ChartPanel
          title={t("statistics.time")}
          note={t("statistics.timeHelp", { mode })}
          scope={scope}
          table="time"
        >
          <Histogram
            bars={time.bars.map(({ from, below, students }) => ({
              label: `${from}+`,
              value: students,
              shown: students,
              href: submissionsHref(scope, { minutesFrom: from, minutesBelow: below }),
            }))}
          />
          {time.median !== null && (
            <p className="note">{t("statistics.medianTime", { minutes: time.median })}</p>
          )}
        </ChartPanel>
      </div>
      <AsksPanel results={results} scope={scope} />
      <TimelinePanel timeline={timeline} scope={scope} zone={course.timeZone} dueAt={dueAt} />
    </>
  );
}
