import { useLocale } from "next-intl";

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(locale: string, timeZone: string): Intl.DateTimeFormat {
  const key = `${locale} ${timeZone}`;
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(locale === "en" ? "en-GB" : locale, {
      weekday: "short",
      day: "numeric",
      month: "short",
      year: "numeric",
      hour: "2-digit",
      minute: "2-digit",
      timeZone,
      timeZoneName: "short",
    });
  formats.set(key, format);
  return format;
}

/** An instant on the course's clock, with the zone named. */
export function Time({ of, zone }: { of: Date; zone: string }) {
  return <time dateTime={of.toISOString()}>{formatFor(useLocale(), zone).format(of)}</time>;
}
