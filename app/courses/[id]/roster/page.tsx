import { redirect } from "next/navigation";
import { page } from "@/app/_server/pages.tsx";
import { INSTRUCTORS, requireCourse } from "@/lib/access/courses.ts";

/** The roster is part of the list of people. This address opens that with its importer unfolded. */
export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, INSTRUCTORS);
  redirect(`/courses/${course.id}/people?import=1`);
});
