import type { Assignment, Extension } from "../../platform/database/generated/client.ts";
import type { Settings } from "./settings.ts";

/* The calendar of one student on one assignment: pure functions of the facts and the time. */

export type Terms = Settings & Pick<Assignment, "releasedAt">;

/** What the policies need of an attempt. Homework has neither of the two times. */
export interface Sitting {
  readonly preview: boolean;
  readonly endsAt: Date | null;
  readonly finishedAt: Date | null;
}

/** A save that was on its way when an exam's time ran out is still taken. */
export const GRACE_MS = 3000;

export const plusMinutes = (instant: Date, minutes: number) => new Date(instant.getTime() + minutes * 60_000);

export const latest = (first: Date, ...others: readonly (Date | null)[]) =>
  others.reduce<Date>((last, instant) => (instant && instant > last ? instant : last), first);

/** The assignment as it stands for this student. Extensions only ever give time, and the most generous holds. */
export function termsFor<T extends Terms>(
  assignment: T,
  extensions: readonly Pick<Extension, "userId" | "section" | "dueAt" | "extraMinutes">[],
  student: { readonly id: string; readonly section: string | null },
): T {
  const own = extensions.filter(({ userId, section }) =>
    userId === null ? section === student.section : userId === student.id,
  );
  if (own.length === 0) return assignment;
  const { mode, limitMinutes, lateUntil } = assignment;
  const extra = mode === "exam" ? Math.max(...own.map(({ extraMinutes }) => extraMinutes)) : 0;
  const dueAt = plusMinutes(latest(assignment.dueAt, ...own.map((extension) => extension.dueAt)), extra);
  return {
    ...assignment,
    dueAt,
    lateUntil: lateUntil && lateUntil > dueAt ? lateUntil : null,
    limitMinutes: limitMinutes === null ? null : limitMinutes + extra,
  };
}

export type Phase = "upcoming" | "open" | "late" | "closed";

export function phaseOf(terms: Pick<Terms, "opensAt" | "dueAt" | "lateUntil">, now: Date): Phase {
  if (now < terms.opensAt) return "upcoming";
  if (now <= terms.dueAt) return "open";
  return terms.lateUntil && now <= terms.lateUntil ? "late" : "closed";
}

/** When an exam begun at `startedAt` ends: at its limit, or at the due time if that comes first. */
export function examEnd({ limitMinutes, dueAt }: Terms, startedAt: Date): Date {
  const atLimit = limitMinutes === null ? dueAt : plusMinutes(startedAt, limitMinutes);
  return atLimit < dueAt ? atLimit : dueAt;
}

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
