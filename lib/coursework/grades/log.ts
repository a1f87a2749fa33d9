import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import { byName, compareNames } from "../../access/name-order.ts";
import { db } from "../../platform/database/client.ts";
import { readEvent } from "./events.ts";

const PAGE_SIZE = 30;

const filterSchema = z.object({
  assignment: z.uuid().optional().catch(undefined),
  student: z.uuid().optional().catch(undefined),
  page: z.coerce.number().int().min(1).max(1e6).catch(1),
});

/** The changes to a course's grades and times, newest first. One student's log also has those made for everyone. */
export async function readLog(actor: Actor, courseId: string, query: unknown = {}) {
  const course = await requireCourse(actor, courseId, STAFF);
  const filter = filterSchema.parse(query);
  const { assignment: assignmentId, student: userId, page } = filter;
  const forEveryone = ["released", "held", "terms", "dropped", "restored"].map((type) => ({
    event: { path: ["type"], equals: type },
  }));
  const where = {
    courseId: course.id,
    assignmentId,
    ...(userId && { OR: [{ students: { some: { userId } } }, ...forEveryone] }),
  };
  const rows = await db().auditEntry.findMany({
    where,
    orderBy: [{ at: "desc" }, { id: "desc" }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
    include: {
      actor: { select: { name: true } },
      students: { where: { userId } },
    },
  });
  const members = await db().enrolment.findMany({
    where: { courseId: course.id },
    select: { role: true, user: { select: { id: true, name: true } } },
  });
  const names = new Map(members.map(({ user }) => [user.id, user.name]));
  return {
    course,
    filter,
    pages: Math.ceil((await db().auditEntry.count({ where })) / PAGE_SIZE),
    entries: rows.map(({ event, students, ...entry }) => ({
      ...entry,
      event: readEvent(event),
      students: students
        .map((student) => ({ ...student, name: names.get(student.userId) ?? "" }))
        .sort((a, b) => compareNames(a.name, b.name)),
    })),
    students: members.flatMap(({ role, user }) => (role === "student" ? [user] : [])).sort(byName),
    assignments: await db().assignment.findMany({
      where: { courseId: course.id },
      orderBy: { dueAt: "asc" },
      select: { id: true, title: true },
    }),
  };
}

export type LogEntry = Awaited<ReturnType<typeof readLog>>["entries"][number];
