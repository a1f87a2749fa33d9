import { mayBeAnother, type Seat } from "../rosters/plan.ts";
import type { Student } from "./members.ts";

/* Which line of the roster each student of the LMS has: a pure function of the two lists. */

export type Known = Student & { readonly userId: string | undefined };
/** With the people of this LMS who have been given it before. */
export type SyncedSeat = Seat & { readonly subjects: readonly string[] };

const KEYS = ["externalId", "email"] as const;
const NOT_SHARED = { section: null, lmsId: null, login: null };

function indexBy(seats: readonly SyncedSeat[], keysOf: (seat: SyncedSeat) => readonly (string | null)[]) {
  const index = new Map<string | null | undefined, SyncedSeat[]>();
  for (const seat of seats)
    for (const key of keysOf(seat)) if (key !== null) index.set(key, [...(index.get(key) ?? []), seat]);
  return (key: string | null | undefined) => index.get(key) ?? [];
}

/** Each student with the seat that they have or that the roster already holds for them, surest evidence first. */
export function pairSeats(students: readonly Known[], seats: readonly SyncedSeat[]) {
  const byUser = indexBy(seats, ({ userId }) => [userId]);
  const bySubject = indexBy(seats, ({ subjects }) => subjects);
  const holders = {
    externalId: indexBy(seats, (seat) => [seat.externalId]),
    email: indexBy(seats, (seat) => [seat.email]),
  };
  const paired = new Map<string, SyncedSeat>();
  const taken = new Set<string>();
  function pair(candidatesFor: (student: Known) => readonly SyncedSeat[]) {
    for (const student of students.filter(({ subject }) => !paired.has(subject))) {
      const seat = candidatesFor(student).find(({ id }) => !taken.has(id));
      if (!seat) continue;
      paired.set(student.subject, seat);
      taken.add(seat.id);
    }
  }
  pair(({ userId }) => byUser(userId));
  pair(({ subject }) => bySubject(subject));
  for (const field of KEYS) {
    pair((student) =>
      holders[field](student[field]).filter(
        (seat) => seat.subjects.length === 0 && !mayBeAnother(seat, { ...student, ...NOT_SHARED }),
      ),
    );
  }

  return students.map((student) => {
    const seat = paired.get(student.subject);
    // An ID or email that is on someone else's line stays theirs, or grades would be exported under it twice.
    const clashes = KEYS.flatMap((field) => {
      const value = student[field];
      const [holder] = seat?.[field] === value ? [] : holders[field](value);
      return holder && value !== null ? [{ field, name: student.name, value, holder: holder.name }] : [];
    });
    return { ...student, ...Object.fromEntries(clashes.map(({ field }) => [field, null])), seat, clashes };
  });
}
