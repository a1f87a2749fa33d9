import { groupsOf } from "@/lib/coursework/grades/groups.ts";
import { db } from "@/lib/platform/database/client.ts";

/** Every column of a course, its images, its assignments and their questions, but those that differ in each copy. */
export async function storedCourse(id) {
  const course = await db().course.findUniqueOrThrow({
    where: { id },
    omit: { id: true, joinCode: true, createdAt: true },
    include: {
      images: { orderBy: { name: "asc" } },
      assignments: {
        orderBy: { opensAt: "asc" },
        omit: { courseId: true, createdAt: true },
        include: { questions: { orderBy: { position: "asc" }, omit: { id: true, assignmentId: true } } },
      },
    },
  });
  const titleOf = (assignmentId) => course.assignments.find((one) => one.id === assignmentId).title;
  const copy = {
    ...course,
    gradeGroups: groupsOf(course).map((group) => ({ ...group, assignments: group.assignments.map(titleOf) })),
    images: course.images.map(({ name, bytes }) => ({ name, bytes: Buffer.from(bytes).toString("base64") })),
    assignments: course.assignments.map((assignment) => ({ ...assignment, id: undefined })),
  };
  return JSON.parse(JSON.stringify(copy));
}
