import { useLocale, useTranslations } from "next-intl";
import type { Correction } from "@/lib/coursework/attempts/corrections.ts";

export function CorrectionText({ correction: { position, text } }: { correction: Correction }) {
  const t = useTranslations("corrections");
  return (
    <span className="wrap-anywhere whitespace-pre-line">
      {position !== null && <span className="font-semibold">{t("about", { position })} </span>}
      {text}
    </span>
  );
}

/** The same on the paper, in its review and on Live. */
export function CorrectionList({
  corrections,
  timeZone,
}: {
  corrections: readonly Correction[];
  timeZone: string;
}) {
  const t = useTranslations("corrections");
  const locale = useLocale();
  if (corrections.length === 0) return null;
  const clock = new Intl.DateTimeFormat(locale, { timeZone, timeStyle: "short", hourCycle: "h23" });
  return (
    <section aria-label={t("title")} className="card mb-4 border-l-4 border-l-warn py-3 text-base sm:py-3">
      <p className="font-semibold">{t("title")}</p>
      <ul className="space-y-1">
        {corrections.map((correction) => (
          <li key={correction.id} className="flex items-baseline gap-3">
            <span className="note shrink-0 tabular-nums">{clock.format(correction.sentAt)}</span>
            <CorrectionText correction={correction} />
          </li>
        ))}
      </ul>
    </section>
  );
}
