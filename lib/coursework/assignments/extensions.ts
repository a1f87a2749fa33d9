import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, givesExtensions } from "../../access/courses.ts";
import { byName, compareNames, sectionsOf } from "../../access/name-order.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { Extension } from "../../platform/database/generated/client.ts";
import { wholeNumber, asId, because, notFound, parseInput, refuse } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf, type Edit } from "../../platform/revision.ts";
import { record } from "../grades/audit.ts";
import { requireAssignment, withAssignmentLocked, type AssignmentOfActor } from "../terms/access.ts";
import { wallClockIn } from "../terms/calendar.ts";
import { examClosedBecause } from "../terms/policy.ts";
import { termsFor } from "../terms/terms.ts";
import { changeTerms } from "./consequences.ts";

async function requireExtendable(actor: Actor, assignmentId: string) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  if (!givesExtensions(assignment.course)) throw notFound();
  return assignment;
}

async function loadStudents(courseId: string) {
  const enrolments = await db().enrolment.findMany({
    where: { courseId, role: "student", removedAt: null },
    select: { section: true, user: { select: { id: true, name: true, email: true } } },
  });
  return enrolments.map(({ user, section }) => ({ ...user, section })).sort(byName);
}

interface Holder {
  readonly name: string | undefined;
  readonly section: string | null;
}

/** Sections come before students. */
const byHolder = (a: Holder, b: Holder) =>
  Number(a.section === null) - Number(b.section === null) ||
  compareNames(a.section ?? a.name ?? "", b.section ?? b.name ?? "");

/** An extension is replaced, never edited, so the ids say all. */
const listRevision = (extensions: readonly { id: string }[]) =>
  revisionOf(extensions.map(({ id }) => id).sort());

/** The extensions, each with the terms that it leads to, and those to whom one can be given. */
export async function listExtensions(actor: Actor, assignmentId: string) {
  const assignment = await requireExtendable(actor, assignmentId);
  const students = await loadStudents(assignment.courseId);
  const rows = await db().extension.findMany({
    where: { assignmentId: assignment.id },
    include: { user: { select: { name: true } } },
  });
  const extensions = rows.map(({ id, userId, user, section }) => {
    const holder = students.find((student) => student.id === userId) ?? { id: userId ?? "", section };
    const { dueAt, limitMinutes } = termsFor(assignment, rows, holder);
    return { id, name: user?.name, section, dueAt, limitMinutes };
  });
  return {
    assignment,
    students,
    sections: sectionsOf(students),
    extensions: extensions.sort(byHolder),
    revision: listRevision(rows),
  };
}

const extensionSchema = (timeZone: string) =>
  z
    .object({
      userId: z.string().optional(),
      section: z.string().optional(),
      dueAt: wallClockIn(timeZone).nullable().default(null),
      extraMinutes: wholeNumber(0, 1440, "extensions.badMinutes").default(0),
    })
    .refine(
      ({ userId, section }) => (userId === undefined) !== (section === undefined),
      because("extensions.pickHolder"),
    );

async function changeExtension(
  actor: Actor,
  assignment: AssignmentOfActor,
  type: "extension" | "extension-withdrawn",
  { userId, section, dueAt, extraMinutes }: Omit<Extension, "id">,
  write: (tx: Transaction) => Promise<unknown>,
): Promise<number> {
  const named = (await loadStudents(assignment.courseId))
    .filter((student) => (userId ? student.id === userId : student.section === section))
    .map(({ id }) => id);
  return withAssignmentLocked(assignment.id, async (tx) => {
    const moves = await changeTerms(tx, assignment, () => write(tx));
    const event = { type, section, dueAt: dueAt?.toISOString() ?? null, extraMinutes };
    await record(tx, actor, assignment, event, { named, moves });
    return moves.length;
  });
}

/** Replaces any extension that the student or section has. Gives the number of grades that it changed. */
export async function grantExtension(
  actor: Actor,
  assignmentId: string,
  input: unknown,
  read?: Pick<Edit, "revision">,
): Promise<number> {
  const assignment = await requireExtendable(actor, assignmentId);
  const { userId, section, dueAt, ...asked } = parseInput(extensionSchema(assignment.course.timeZone), input);
  const extraMinutes = assignment.mode === "exam" ? asked.extraMinutes : 0;
  if (dueAt ? dueAt <= assignment.dueAt : extraMinutes === 0)
    throw refuse("invalid", "extensions.givesNothing");
  const students = await loadStudents(assignment.courseId);
  if (!students.some((student) => student.id === userId || student.section === section)) {
    throw refuse("invalid", "extensions.pickHolder");
  }
  const over = userId
    ? await db().attempt.findFirst({
        where: { assignmentId: assignment.id, userId, preview: false },
        include: { user: { select: { name: true } } },
      })
    : null;
  if (over && examClosedBecause(over, new Date()))
    throw refuse("conflict", "extensions.hasFinished", over.user);
  const holder = { assignmentId: assignment.id, userId: userId ?? null, section: section ?? null };
  const data = { ...holder, dueAt, extraMinutes };
  return changeExtension(actor, assignment, "extension", data, async (tx) => {
    if (read)
      requireCurrent(
        read,
        listRevision(await tx.extension.findMany({ where: { assignmentId: assignment.id } })),
      );
    await tx.extension.deleteMany({ where: holder });
    await tx.extension.create({ data });
  });
}

/** An exam in progress loses the time that it gave. */
export async function withdrawExtension(
  actor: Actor,
  assignmentId: string,
  extensionId: string,
): Promise<void> {
  const assignment = await requireExtendable(actor, assignmentId);
  const where = { id: asId(extensionId), assignmentId: assignment.id };
  const extension = await db().extension.findFirst({ where });
  if (!extension) throw refuse("conflict", "extensions.gone");
  await changeExtension(actor, assignment, "extension-withdrawn", extension, (tx) =>
    tx.extension.deleteMany({ where }),
  );
}
