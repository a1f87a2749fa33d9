import type { Assignment, Attempt, Extension } from "../../platform/database/generated/client.ts";
import type { Settings } from "./settings.ts";

/* The calendar of one student on one assignment: pure functions of the facts and the time. */

export type Terms = Settings & Pick<Assignment, "releasedAt">;

/** What the policies need of an attempt. Homework has neither of the two times. */
export interface Sitting {
  readonly preview: boolean;
  readonly endsAt: Date | null;
  readonly finishedAt: Date | null;
}

/** Work that was on its way when the time ran out is still taken. */
export const GRACE_MS = 3000;

/** Due times are set in minutes, and "23:59" means the end of that minute. */
const REST_OF_MINUTE_MS = 59_999;

/** How long after a due time work is still on time. */
export const DUE_GRACE_MS = REST_OF_MINUTE_MS + GRACE_MS;

export const endOfMinute = (dueAt: Date) => new Date(dueAt.getTime() + REST_OF_MINUTE_MS);

const hasPassed = (dueAt: Date, now: Date) => now.getTime() > dueAt.getTime() + DUE_GRACE_MS;

export const plusMinutes = (instant: Date, minutes: number) => new Date(instant.getTime() + minutes * 60_000);

export const latest = (first: Date, ...others: readonly (Date | null)[]) =>
  others.reduce<Date>((last, instant) => (instant && instant > last ? instant : last), first);

/**
 * The assignment as it stands for this student. Extensions only ever give time, and the most generous holds.
 * One that came after their exam was over gives none, and so holds nothing back.
 */
export function termsFor<T extends Terms>(
  assignment: T,
  extensions: readonly Pick<Extension, "userId" | "section" | "dueAt" | "extraMinutes">[],
  student: { readonly id: string; readonly section: string | null },
  attempt?: Pick<Attempt, "finishedDueAt">,
): T {
  const own = extensions.filter(({ userId, section }) =>
    userId === null ? section === student.section : userId === student.id,
  );
  if (own.length === 0) return assignment;
  const { mode, limitMinutes, lateUntil } = assignment;
  const extra = mode === "exam" ? Math.max(...own.map(({ extraMinutes }) => extraMinutes)) : 0;
  const extended = plusMinutes(latest(assignment.dueAt, ...own.map((extension) => extension.dueAt)), extra);
  const atMost = attempt?.finishedDueAt;
  const dueAt = atMost && atMost < extended ? latest(assignment.dueAt, atMost) : extended;
  return {
    ...assignment,
    dueAt,
    lateUntil: lateUntil && lateUntil > dueAt ? lateUntil : null,
    limitMinutes: limitMinutes === null ? null : limitMinutes + extra,
  };
}

/** The terms of one question, which in homework may have tries of its own. */
export const withOwnTries = (terms: Terms, tries: number | null | undefined): Terms =>
  tries && terms.mode === "homework" ? { ...terms, tries } : terms;

export type Phase = "upcoming" | "open" | "late" | "closed";

export function phaseOf(terms: Pick<Terms, "opensAt" | "dueAt" | "lateUntil">, now: Date): Phase {
  if (now < terms.opensAt) return "upcoming";
  if (!hasPassed(terms.dueAt, now)) return "open";
  return terms.lateUntil && !hasPassed(terms.lateUntil, now) ? "late" : "closed";
}

/** The last instant before the phase is `closed`. */
export const closesAt = ({ dueAt, lateUntil }: Pick<Terms, "dueAt" | "lateUntil">) =>
  new Date(latest(dueAt, lateUntil).getTime() + DUE_GRACE_MS);

/** An exam that has been started and whose drafts have not been marked yet. */
export const isUnfinished = (sitting: Sitting | undefined) => Boolean(sitting?.endsAt && !sitting.finishedAt);

export const hasRunOut = ({ endsAt }: Sitting, now: Date) =>
  endsAt !== null && now.getTime() > endsAt.getTime() + GRACE_MS;

/** What waits for the due time or for the instructor also waits for the student's own extension and late window. */
export function isReleased(terms: Terms, when: "afterDue" | "onRelease", now: Date): boolean {
  return phaseOf(terms, now) === "closed" && (when === "afterDue" || terms.releasedAt !== null);
}

/** Whether the student may know their marks, by any road: a page, a total or another system. */
export function marksAreDue(terms: Terms, sitting: Sitting | undefined, now: Date): boolean {
  if (isUnfinished(sitting)) return false;
  return sitting?.preview === true || terms.marks === "atOnce" || isReleased(terms, terms.marks, now);
}
