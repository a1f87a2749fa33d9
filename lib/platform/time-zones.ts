import { Temporal } from "temporal-polyfill";

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

/** `2030-01-31T23:59` on the zone's wall clock, as a `datetime-local` field holds it. */
export function toWallClock(instant: Date, timeZone: string): string {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime())
    .toZonedDateTimeISO(timeZone)
    .toPlainDateTime()
    .toString({ smallestUnit: "minute" });
}

/** Undefined for what is no such time. An hour that daylight saving repeats or skips is read as the later one. */
export function fromWallClock(text: string, timeZone: string): Date | undefined {
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text)) return undefined;
  try {
    const zoned = Temporal.PlainDateTime.from(text).toZonedDateTime(timeZone, { disambiguation: "later" });
    return new Date(zoned.epochMilliseconds);
  } catch {
    return undefined;
  }
}

/** The last minute of the day that lies `days` ahead in the zone. */
export function endOfDay(from: Date, days: number, timeZone: string): string {
  return `${Temporal.PlainDate.from(toWallClock(from, timeZone)).add({ days }).toString()}T23:59`;
}
