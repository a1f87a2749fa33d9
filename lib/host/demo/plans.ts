/** The demo's term so far. Days count from today, and `reach` is the share of the class that has got to it. */
export const PLANS = [
  {
    title: "demo.pastAssignment",
    mode: "homework",
    difficulty: "easy",
    opensInDays: -17,
    dueInDays: -10,
    reach: 1,
    kinds: ["serializability", "recoverability", "lock-grants", "timestamps", "isolation-anomalies"],
  },
  {
    title: "demo.exam",
    mode: "exam",
    difficulty: "easy",
    opensInDays: -7,
    dueInDays: -6,
    reach: 1,
    kinds: ["conflict-equivalence", "two-phase", "multiversion", "btree-locking"],
  },
  {
    title: "demo.openAssignment",
    mode: "homework",
    difficulty: "medium",
    opensInDays: -5,
    dueInDays: 4,
    reach: 0.6,
    kinds: ["view-serializability", "lock-grants", "timestamps"],
  },
] as const;

export type Plan = (typeof PLANS)[number];

const DAY_MS = 24 * 60 * 60 * 1000;

export function termsOf({ mode, opensInDays, dueInDays }: Plan, now: Date) {
  const endOfDay = (days: number) =>
    new Date((Math.floor(now.getTime() / DAY_MS) + days + 1) * DAY_MS - 60_000);
  const calendar = {
    opensAt: endOfDay(opensInDays),
    dueAt: endOfDay(dueInDays),
    publishedAt: endOfDay(opensInDays),
  };
  return mode === "exam"
    ? ({
        ...calendar,
        mode,
        limitMinutes: 60,
        tries: 1,
        counting: "last",
        marks: "afterDue",
        solutions: "afterDue",
      } as const)
    : ({ ...calendar, mode, limitMinutes: null, tries: 3, solutions: "whenFinished" } as const);
}
