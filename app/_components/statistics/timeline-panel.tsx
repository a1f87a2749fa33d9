import { useLocale, useTranslations } from "next-intl";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { Timeline } from "@/lib/coursework/statistics/timeline.ts";
import { Histogram } from "../charts/bars.tsx";
import { ChartPanel } from "./chart-panel.tsx";
import { submissionsHref } from "./places.ts";

type Format = Intl.DateTimeFormatOptions;

/** Each bar's own label, and the one under it that is written only at the ends and where it changes. */
const LABELS: Record<Timeline["unit"], readonly [Format, Format]> = {
  minutes: [{ hour: "2-digit", minute: "2-digit" }, { weekday: "short" }],
  hours: [{ hour: "2-digit" }, { weekday: "short" }],
  days: [{ day: "numeric" }, { month: "short" }],
  weeks: [{ day: "numeric" }, { month: "short" }],
  months: [{ month: "short" }, { year: "numeric" }],
};

interface Props {
  timeline: Timeline;
  scope: Scope;
  zone: string;
  dueAt?: Date;
}

export function TimelinePanel({ timeline: { unit, bars }, scope, zone, dueAt }: Props) {
  const t = useTranslations("statistics");
  const locale = useLocale();
  const [fine, coarse] = LABELS[unit].map(
    (format) => new Intl.DateTimeFormat(locale === "en" ? "en-GB" : locale, { ...format, timeZone: zone }),
  );
  return (
    <ChartPanel title={t("timeline")} note={t("timelineHelp", { unit, zone })} scope={scope} table="timeline">
      <Histogram
        bars={bars.map(({ from, before, submissions }, index) => {
          const previous = bars[index - 1]?.from;
          const turns =
            !previous || index === bars.length - 1 || coarse?.format(previous) !== coarse?.format(from);
          const due = dueAt !== undefined && from <= dueAt && dueAt < before;
          return {
            label: (
              <>
                <span className={unit === "minutes" && index % 2 === 1 ? "opacity-0" : ""}>
                  {fine?.format(from)}
                </span>{" "}
                {turns && coarse && <span>{coarse.format(from)}</span>}{" "}
                {due && <span className="font-semibold text-warn">{t("due")}</span>}
              </>
            ),
            value: submissions,
            shown: submissions,
            warns: due,
            href: submissionsHref(scope, { from: from.toISOString(), before: before.toISOString() }),
          };
        })}
      />
    </ChartPanel>
  );
}
