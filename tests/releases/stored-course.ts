import { db } from "@/lib/platform/database/client.ts";

/** Every column of a course, its assignments and their questions, but those that differ in each copy. */
export async function storedCourse(id) {
  const course = await db().course.findUniqueOrThrow({
    where: { id },
    omit: { id: true, joinCode: true, createdAt: true },
    include: {
      assignments: {
        orderBy: { opensAt: "asc" },
        omit: { id: true, courseId: true, createdAt: true },
        include: { questions: { orderBy: { position: "asc" }, omit: { id: true, assignmentId: true } } },
      },
    },
  });
  return JSON.parse(JSON.stringify(course));
}
