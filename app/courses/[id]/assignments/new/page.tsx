import { getTranslations } from "next-intl/server";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { page } from "@/app/_server/pages.tsx";
import { addAssignment } from "@/app/assignments/actions.ts";
import { AssignmentForm } from "@/app/assignments/assignment-form.tsx";
import { INSTRUCTORS, requireCourse } from "@/lib/access/courses.ts";

export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, INSTRUCTORS);
  const t = await getTranslations("assignment");
  return (
    <>
      <PageHeader title={t("new")} trail={[{ href: `/courses/${id}`, label: course.title }]} />
      <AssignmentForm action={addAssignment.bind(null, id)} course={course} />
    </>
  );
});
