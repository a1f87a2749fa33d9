import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { COLUMN_ROLES } from "../../browser/roster-columns.ts";
import { changeSections } from "../../coursework/assignments/consequences.ts";
import { say } from "../../language/catalogue.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { RosterSeat } from "../../platform/database/generated/client.ts";
import { lockCourse } from "../../platform/database/locks.ts";
import { parseInput, refuse } from "../../platform/refusal.ts";
import { keysOf, type Person, type RowNote } from "./people.ts";
import { readRoster, type Roster } from "./read.ts";

const uploadSchema = z.object({
  /** The file's bytes, in base 64. */
  data: z.string(),
  roles: z.array(z.enum(COLUMN_ROLES)).optional(),
  leaveOutProblems: z.boolean().default(false),
});

const FIELDS = ["name", "email", "externalId", "section", "lmsId", "login"] as const;

/** A column that the file lacks changes nothing. An empty cell clears a section, and no other field. */
function changesTo(seat: RosterSeat, person: Person, hasSections: boolean): Partial<Person> {
  const given = (field: (typeof FIELDS)[number]) => {
    if (field === "name") return person.name !== (person.email ?? person.login);
    return person[field] !== null || (field === "section" && hasSections);
  };
  return Object.fromEntries(
    FIELDS.filter((field) => given(field) && person[field] !== seat[field]).map((field) => [
      field,
      person[field],
    ]),
  );
}

function plan(roster: Roster, seats: readonly RosterSeat[]) {
  const byKey = new Map(seats.flatMap((seat) => keysOf(seat).map((key) => [key, seat] as const)));
  const hasSections = roster.columns.some(({ role }) => role === "section");
  const taken = new Map<string, number>();
  const problems: RowNote[] = [...roster.problems];
  const entries = roster.people.flatMap(({ row, ...person }) => {
    const [seat, other] = new Set(keysOf(person).flatMap((key) => byKey.get(key) ?? []));
    const earlier = seat && taken.get(seat.id);
    if (seat && other)
      problems.push({ row, reason: say("roster.twoSeats", { one: seat.name, other: other.name }) });
    else if (earlier) problems.push({ row, reason: say("rosterFile.repeated", { earlier }) });
    if (other || earlier) return [];
    if (seat) taken.set(seat.id, row);
    const changes = seat ? changesTo(seat, person, hasSections) : {};
    const status = !seat
      ? ("new" as const)
      : Object.keys(changes).length > 0
        ? ("changed" as const)
        : ("same" as const);
    return [{ person, seat, changes, status }];
  });
  return { entries, problems: problems.toSorted((a, b) => a.row - b.row), absent: seats.length - taken.size };
}

async function readUpload(actor: Actor, courseId: string, input: unknown) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const { data, roles, leaveOutProblems } = parseInput(uploadSchema, input);
  return { course, leaveOutProblems, roster: await readRoster(Buffer.from(data, "base64"), roles) };
}

const seatsOf = (tx: Transaction, courseId: string) => tx.rosterSeat.findMany({ where: { courseId } });

/** What importing would do. It changes nothing. */
export async function previewRoster(actor: Actor, courseId: string, input: unknown) {
  const { course, roster } = await readUpload(actor, courseId, input);
  const { entries, problems, absent } = plan(roster, await seatsOf(db(), course.id));
  return {
    ...roster,
    problems,
    absent,
    people: entries.map(({ person, status }) => ({ ...person, status })),
  };
}

/** All or nothing. It removes nobody, and the same file again changes nothing. */
export async function importRoster(actor: Actor, courseId: string, input: unknown) {
  const { course, roster, leaveOutProblems } = await readUpload(actor, courseId, input);
  return db().$transaction(async (tx) => {
    await lockCourse(tx, course.id);
    const { entries, problems } = plan(roster, await seatsOf(tx, course.id));
    if (problems.length > 0 && !leaveOutProblems)
      throw refuse("invalid", "roster.hasProblems", { count: problems.length });

    const added = entries.filter(({ status }) => status === "new");
    const changed = entries.flatMap(({ seat, changes, status }) =>
      seat && status === "changed" ? [{ seat, changes }] : [],
    );
    await tx.rosterSeat.createMany({ data: added.map(({ person }) => ({ ...person, courseId: course.id })) });
    await changeSections(tx, actor, course.id, async () => {
      for (const { seat, changes } of changed) {
        // Links that went to the old address must not outlive its correction.
        const readdressed = changes.email && seat.email ? { invitedAt: null, links: { deleteMany: {} } } : {};
        const { userId } = await tx.rosterSeat.update({
          where: { id: seat.id },
          data: { ...changes, ...readdressed },
        });
        const { section, externalId } = changes;
        if (userId)
          await tx.enrolment.updateMany({
            where: { courseId: course.id, userId },
            data: { section, externalId },
          });
      }
    });
    return { added: added.length, changed: changed.length };
  });
}
