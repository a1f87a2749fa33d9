import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, givesExtensions } from "../../access/courses.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { Extension } from "../../platform/database/generated/client.ts";
import { wholeNumber, asId, because, notFound, parseInput, refuse } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf, type Edit } from "../../platform/revision.ts";
import { record } from "../grades/audit.ts";
import { requireAssignment, withAssignmentLocked, type AssignmentOfActor } from "../terms/access.ts";
import { wallClockIn } from "../terms/calendar.ts";
import { examClosedBecause } from "../terms/policy.ts";
import { changeTerms } from "./consequences.ts";

export async function requireExtendable(actor: Actor, assignmentId: string) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  if (!givesExtensions(assignment.course)) throw notFound();
  return assignment;
}

/** An extension is replaced, never edited, so the ids say all. */
export async function revisionOfExtensions(tx: Transaction, assignmentId: string): Promise<string> {
  const extensions = await tx.extension.findMany({ where: { assignmentId }, select: { id: true } });
  return revisionOf(extensions.map(({ id }) => id).sort());
}

/** The ids of the current students whom an extension is for. */
async function holdersOf(courseId: string, { userId, section }: Pick<Extension, "userId" | "section">) {
  const enrolments = await db().enrolment.findMany({
    where: { courseId, role: "student", removedAt: null, ...(userId ? { userId } : { section }) },
    select: { userId: true },
  });
  return enrolments.map(({ userId }) => userId);
}

const extensionSchema = (timeZone: string) =>
  z
    .object({
      userId: z.uuid(because("extensions.pickHolder")).optional(),
      section: z
        .string()
        .regex(/^[^\0]*$/, because("extensions.pickHolder"))
        .optional(),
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
  const named = await holdersOf(assignment.courseId, { userId, section });
  return withAssignmentLocked(assignment.id, async (tx) => {
    const moves = await changeTerms(tx, assignment, () => write(tx), userId ?? undefined);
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
  if ((await db().quiz.count({ where: { assignmentId: assignment.id } })) > 0)
    throw refuse("conflict", "extensions.liveQuiz");
  const { userId, section, dueAt, ...asked } = parseInput(extensionSchema(assignment.course.timeZone), input);
  const extraMinutes = assignment.mode === "exam" ? asked.extraMinutes : 0;
  if (dueAt ? dueAt <= assignment.dueAt : extraMinutes === 0)
    throw refuse("invalid", "extensions.givesNothing");
  const holder = { assignmentId: assignment.id, userId: userId ?? null, section: section ?? null };
  if ((await holdersOf(assignment.courseId, holder)).length === 0)
    throw refuse("invalid", "extensions.pickHolder");
  const over = userId
    ? await db().attempt.findFirst({
        where: { assignmentId: assignment.id, userId, preview: false },
        include: { user: { select: { name: true } } },
      })
    : null;
  if (over && examClosedBecause(over, new Date()))
    throw refuse("conflict", "extensions.hasFinished", over.user);
  const data = { ...holder, dueAt, extraMinutes };
  return changeExtension(actor, assignment, "extension", data, async (tx) => {
    if (read) requireCurrent(read, await revisionOfExtensions(tx, assignment.id));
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
