import { db } from "../platform/database/client.ts";
import type { Role } from "../platform/database/generated/enums.ts";
import { asId, found } from "../platform/refusal.ts";
import type { Actor } from "./actor.ts";

export type { Role };

export const INSTRUCTORS: Role[] = ["instructor"];
export const STAFF: Role[] = ["instructor", "assistant"];
export const MEMBERS: Role[] = ["instructor", "assistant", "student"];

export const isStaff = (role: Role) => STAFF.includes(role);

export const givesExtensions = (course: { readonly role: Role; readonly assistantsExtend: boolean }) =>
  course.role === "instructor" || (course.role === "assistant" && course.assistantsExtend);

/** A filter on enrolments. Access sits in each query's filter, so what the actor may not have is simply not found. */
export const heldBy = (actor: Actor, roles: Role[]) => ({
  userId: actor.id,
  role: { in: roles },
  removedAt: null,
});

/** A filter on courses. */
export const whereActorIs = (actor: Actor, roles: Role[]) => ({ enrolments: { some: heldBy(actor, roles) } });

export async function requireCourse(actor: Actor, courseId: string, roles: Role[]) {
  const { course, role } = found(
    await db().enrolment.findFirst({
      where: { courseId: asId(courseId), ...heldBy(actor, roles) },
      include: { course: true },
    }),
  );
  return { ...course, role };
}

export type CourseOfActor = Awaited<ReturnType<typeof requireCourse>>;
