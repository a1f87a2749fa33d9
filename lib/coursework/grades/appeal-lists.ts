import type { Actor } from "../../access/actor.ts";
import { STAFF, isStaff, whereActorIs } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import type { Appeal, Prisma } from "../../platform/database/generated/client.ts";
import { asId } from "../../platform/refusal.ts";
import { revisionOf } from "../../platform/revision.ts";
import { ownPosition } from "../questions/dealing.ts";

export type AppealState = "waiting" | "reviewing" | "accepted" | "declined" | "answered";

/** It follows from the other facts, so it cannot disagree with them. */
function stateOf({ reply, outcome }: Appeal, hasOwner: boolean): AppealState {
  if (reply !== null) return outcome ?? "answered";
  return hasOwner ? "reviewing" : "waiting";
}

export const revisionOfOwner = ({ ownerId }: Pick<Appeal, "ownerId">) => revisionOf({ ownerId });

export async function loadAppeals(where: Prisma.AppealWhereInput) {
  const appeals = await db().appeal.findMany({
    where,
    orderBy: { madeAt: "asc" },
    include: {
      owner: {
        select: {
          id: true,
          name: true,
          enrolments: { where: { removedAt: null }, select: { courseId: true, role: true } },
        },
      },
      variant: {
        select: {
          number: true,
          question: {
            select: {
              id: true,
              position: true,
              assignment: { select: { id: true, title: true, courseId: true } },
            },
          },
          attempt: { select: { dealt: true, user: { select: { id: true, name: true } } } },
        },
      },
    },
  });
  return appeals.map(({ variant: { number, question, attempt }, owner, ...appeal }) => {
    const { assignment, position } = question;
    const onStaff = owner?.enrolments.some(
      ({ courseId, role }) => courseId === assignment.courseId && isStaff(role),
    );
    // An open appeal must not be left with someone who can no longer see it.
    const holder = owner && (onStaff || appeal.reply !== null) ? { id: owner.id, name: owner.name } : null;
    return {
      ...appeal,
      owner: holder,
      state: stateOf(appeal, holder !== null),
      revision: revisionOfOwner(appeal),
      assignment,
      position,
      ownPosition: ownPosition(question, attempt),
      problem: number,
      student: attempt.user,
    };
  });
}

export type AppealView = Awaited<ReturnType<typeof loadAppeals>>[number];

/** A filter on appeals. Anyone who is not on the course's staff gets none. */
const inCourse = (actor: Actor, courseId: string, only: Prisma.AttemptWhereInput) => ({
  variant: {
    attempt: { ...only, assignment: { courseId: asId(courseId), course: whereActorIs(actor, STAFF) } },
  },
});

export const countOpenAppeals = (actor: Actor, courseId: string, assignmentId?: string) =>
  db().appeal.count({ where: { reply: null, ...inCourse(actor, courseId, { assignmentId }) } });

/** One student's, for staff, oldest first. */
export const listAppeals = (
  actor: Actor,
  courseId: string,
  only: { readonly assignmentId?: string; readonly userId: string },
) => loadAppeals(inCourse(actor, courseId, only));

/** The caller names the assignments whose marks are due, as a reply may tell a mark. */
export async function listOwnAppeals(actor: Actor, assignmentIds: string[]): Promise<AppealView[]> {
  return assignmentIds.length === 0
    ? []
    : loadAppeals({ variant: { attempt: { userId: actor.id, assignmentId: { in: assignmentIds } } } });
}
