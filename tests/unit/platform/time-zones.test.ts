import { expect, test } from "vitest";
import { endOfDay, fromWallClock, toWallClock } from "@/lib/platform/time-zones.ts";

test.each([
  ["2027-01-15T23:59", "2027-01-15T22:59:00.000Z"],
  ["2027-07-15T23:59", "2027-07-15T21:59:00.000Z"],
  ["2027-10-31T02:30", "2027-10-31T01:30:00.000Z"],
])("%s in Madrid is %s, and back", (wallClock, instant) => {
  expect(fromWallClock(wallClock, "Europe/Madrid").toISOString()).toBe(instant);
  expect(toWallClock(new Date(instant), "Europe/Madrid")).toBe(wallClock);
});

test.each(["", "2027-02-30T10:00", "2027-01-15", "2027-01-15T10:00Z"])("%j is no time", (text) => {
  expect(fromWallClock(text, "UTC")).toBeUndefined();
});

test("a day ends by the zone's own calendar", () => {
  expect(endOfDay(new Date("2027-03-25T23:30Z"), 7, "Europe/Madrid")).toBe("2027-04-02T23:59");
});
