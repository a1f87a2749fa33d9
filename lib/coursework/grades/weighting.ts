import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { lockCourse } from "../../platform/database/locks.ts";
import { because, found, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf, type Edit } from "../../platform/revision.ts";
import { storedEvent } from "./events.ts";
import { groupOf, groupsOf, sortOf, SORTS, type GradeGroup, type Grouped } from "./groups.ts";

/* Setting a course's weighted groups. */

export const MOST_GROUPS = 12;
export const MOST_DROPPED = 50;

const badWeight = because("totals.badWeight");
const badDrop = because("totals.badDrop");
const isDistinct = (values: readonly unknown[]) => new Set(values).size === values.length;

/** `assignment` is how the groups name one: by its id, or in a file by its number. */
export const groupsSchema = <Name>(assignment: z.ZodType<Name>) =>
  z
    .array(
      z.strictObject({
        title: textField(1, 60, "totals.titleMissing"),
        weight: z.number(badWeight).min(0, badWeight).max(1000, badWeight),
        dropLowest: z.int(badDrop).min(0, badDrop).max(MOST_DROPPED, badDrop).default(0),
        assignments: z.array(assignment).default([]),
        takes: z.array(z.enum(SORTS)).default([]),
      }),
    )
    .max(MOST_GROUPS, because("totals.tooMany"))
    .refine(
      (groups) => isDistinct(groups.map(({ title }) => title.toLowerCase())),
      because("totals.sameTitle"),
    )
    .refine(
      (groups) => groups.length === 0 || groups.some(({ weight }) => weight > 0),
      because("totals.noWeight"),
    )
    .refine(
      (groups) => isDistinct(groups.flatMap(({ assignments, takes }) => [...assignments, ...takes])),
      because("totals.inTwo"),
    );

const editedGroups = groupsSchema(z.string());

async function assignmentsOf(tx: Transaction, courseId: string) {
  const rows = await tx.assignment.findMany({
    where: { courseId },
    orderBy: [{ dueAt: "asc" }, { createdAt: "asc" }],
    select: { id: true, title: true, mode: true, publishedAt: true, quiz: { select: { id: true } } },
  });
  return rows.map((row) => ({ id: row.id, title: row.title, sort: sortOf(row), draft: !row.publishedAt }));
}

export async function viewWeighting(actor: Actor, courseId: string) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  const groups = groupsOf(course);
  return { course, groups, revision: revisionOf(groups), assignments: await assignmentsOf(db(), course.id) };
}

/** Lists only those that would not be there anyway, so that homework which becomes an exam moves with it. */
function withExceptionsOnly(groups: readonly GradeGroup[], assignments: readonly Grouped[]): GradeGroup[] {
  const bySort = groups.map((group) => ({ ...group, assignments: [] }));
  return groups.map((group, at) => ({
    ...group,
    assignments: assignments
      .filter((one) => group.assignments.includes(one.id) && groupOf(bySort, one) !== bySort[at])
      .map(({ id }) => id),
  }));
}

/** `changes` is all the groups, or undefined if the form changed nothing. With none, the total is the sum of the points. */
export async function saveGroups(actor: Actor, courseId: string, edit: Edit): Promise<void> {
  const { id } = await requireCourse(actor, courseId, INSTRUCTORS);
  if (edit.changes === undefined) return;
  const given = parseInput(editedGroups, edit.changes);
  await db().$transaction(async (tx) => {
    await lockCourse(tx, id);
    const course = found(await tx.course.findUnique({ where: { id } }));
    if (course.archivedAt) throw refuse("conflict", "course.archivedNoChanges");
    const before = groupsOf(course);
    requireCurrent(edit, revisionOf(before));
    const assignments = await assignmentsOf(tx, id);
    const groups = withExceptionsOnly(given, assignments);
    if (isDeepStrictEqual(groups, before)) return;
    await tx.course.update({ where: { id }, data: { gradeGroups: asJson(groups) } });
    const logged = groups.map((group) => ({
      title: group.title,
      weight: group.weight,
      dropLowest: group.dropLowest,
      assignments: assignments.filter((one) => groupOf(groups, one) === group).map(({ title }) => title),
    }));
    const event = asJson(storedEvent({ type: "groups", groups: logged }));
    await tx.auditEntry.create({ data: { courseId: id, title: course.title, actorId: actor.id, event } });
  });
}
