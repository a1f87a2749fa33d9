import type { Resolution } from "../../browser/roster-columns.ts";
import { nearest } from "../../engine/schedule/spelling.ts";
import { say } from "../../language/catalogue.ts";
import { plainWords } from "./cell-words.ts";
import { KEY_FIELDS, keysOf, type Person, type RowNote } from "./people.ts";
import type { Roster } from "./read.ts";

export interface Seat extends Person {
  readonly id: string;
  readonly userId: string | null;
}

const FIELDS = ["name", "email", "externalId", "section", "lmsId", "login"] as const;
/** Two lists may both number their people from 1. */
const SERIAL_NUMBER = /^[1-9]\d{0,2}$/;

/** Someone with no name is shown by their email, login or ID. */
const hasName = (person: Person) => !KEY_FIELDS.some((field) => person[field] === person.name);

/** A column that the file lacks changes nothing. An empty cell clears a section, and no other field. */
function changesTo(seat: Person, person: Person, hasSections: boolean): Partial<Person> {
  const given = (field: (typeof FIELDS)[number]) =>
    field === "name" ? hasName(person) : person[field] !== null || (field === "section" && hasSections);
  return Object.fromEntries(
    FIELDS.filter((field) => given(field) && person[field] !== seat[field]).map((field) => [
      field,
      person[field],
    ]),
  );
}

/** In any order, with or without accents or a further surname, and but for a slip in a long word. */
function areAlike(one: string, other: string): boolean {
  const [fewer = [], more = []] = [one, other]
    .map((name) => plainWords(name).split(" "))
    .sort((a, b) => a.length - b.length);
  const missing = fewer.filter((word) => !more.includes(word));
  if (fewer.length === 1 && more.length > 1) return false;
  const [slip] = missing;
  return slip === undefined || (missing.length === 1 && slip.length > 6 && nearest(slip, more) !== undefined);
}

/** Whether a row that shares some key with a seat may well be someone else. */
export function mayBeAnother(seat: Seat, person: Person): boolean {
  const agrees = (field: (typeof KEY_FIELDS)[number]) =>
    person[field] !== null && person[field] === seat[field];
  const differs = (field: (typeof KEY_FIELDS)[number]) =>
    Boolean(person[field] && seat[field]) && !agrees(field);
  if (hasName(person) && hasName(seat)) {
    if (areAlike(person.name, seat.name)) return false;
    // People do change their names, and then keep their address.
    return !(agrees("email") || agrees("login")) || differs("externalId") || differs("email");
  }
  if (agrees("email") || agrees("login")) return false;
  const isSerial = SERIAL_NUMBER.test(seat.externalId ?? "");
  return differs("email") && (seat.userId !== null || isSerial || !hasName(seat));
}

/** As a new person, without what would make them the seat's. */
const apartFrom = (seat: Person, person: Person): Person => ({
  ...person,
  ...Object.fromEntries(
    KEY_FIELDS.filter((field) => person[field] === seat[field]).map((field) => [field, null]),
  ),
});

export interface Entry {
  readonly row: number;
  readonly person: Person;
  readonly seat?: Seat;
  readonly changes: Partial<Person>;
  readonly status: "new" | "changed" | "same" | "conflict";
}

function entryOf(row: number, person: Person, seat: Seat | undefined, hasSections: boolean): Entry {
  if (!seat) return { row, person, changes: {}, status: "new" };
  const changes = changesTo(seat, person, hasSections);
  const status = mayBeAnother(seat, person)
    ? "conflict"
    : Object.keys(changes).length > 0
      ? "changed"
      : "same";
  return { row, person, seat, changes, status };
}

/** The seats that a row's keys lead to. Whoever was added apart from an ID's holder is found again without that ID. */
function seatsFor(person: Person, byKey: ReadonlyMap<string, Seat>): [Person, ...Seat[]] {
  const found = (one: Person) => [...new Set(keysOf(one).flatMap((key) => byKey.get(key) ?? []))];
  const seats = found(person);
  const [holder] = seats;
  if (!holder || !mayBeAnother(holder, person)) return [person, ...seats];
  const apart = apartFrom(holder, person);
  const [own] = found(apart);
  return own?.externalId === null && !mayBeAnother(own, apart) ? [apart, own] : [person, ...seats];
}

/** What each row would do to the roster as it stands. */
export function planImport(roster: Roster, seats: readonly Seat[]) {
  const byKey = new Map(seats.flatMap((seat) => keysOf(seat).map((key) => [key, seat] as const)));
  const hasSections = roster.columns.some(({ role }) => role === "section");
  const taken = new Map<string, number>();
  const problems: RowNote[] = [...roster.problems];
  const entries = roster.people.flatMap(({ row, ...listed }) => {
    const [person, seat, other] = seatsFor(listed, byKey);
    const earlier = seat && taken.get(seat.id);
    if (seat && other)
      problems.push({ row, reason: say("roster.twoSeats", { one: seat.name, other: other.name }) });
    else if (earlier) problems.push({ row, reason: say("rosterFile.repeated", { earlier }) });
    if (other || earlier) return [];
    if (seat) taken.set(seat.id, row);
    return [entryOf(row, person, seat, hasSections)];
  });
  return { entries, problems: problems.toSorted((a, b) => a.row - b.row), absent: seats.length - taken.size };
}

/** A conflict as the instructor has settled it. One that they leave out, or have not settled, stays a conflict. */
export function resolved(entry: Entry, resolution: Resolution | undefined): Entry {
  const { row, person, seat, status } = entry;
  if (status !== "conflict" || !seat) return entry;
  if (resolution === "same") return { ...entry, status: "changed" };
  return resolution === "another"
    ? { row, person: apartFrom(seat, person), changes: {}, status: "new" }
    : entry;
}
