import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { page } from "@/app/_server/pages.tsx";
import { rulesOfCourse } from "@/lib/access/course-rules.ts";
import { INSTRUCTORS, requireCourse } from "@/lib/access/courses.ts";
import { CourseHeader } from "../../_components/course-header.tsx";
import { removeDemoCourse, saveCourse } from "../../actions.ts";
import { CourseForm } from "../../course-form.tsx";

export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, INSTRUCTORS);
  const t = await getTranslations();
  return (
    <>
      <CourseHeader course={course} tab="/settings" />
      <div className="max-w-3xl space-y-8">
        <CourseForm
          action={saveCourse.bind(null, id)}
          course={{
            title: course.title,
            timeZone: course.timeZone,
            playground: course.playground,
            ...rulesOfCourse(course),
          }}
          submit={t("site.save")}
        />
        {course.simulated && (
          <Panel title={t("demo.remove")} note={t("demo.removeHelp")}>
            <ActionButton action={removeDemoCourse.bind(null, id)} confirm={t("demo.removeHelp")}>
              {t("demo.remove")}
            </ActionButton>
          </Panel>
        )}
      </div>
    </>
  );
});
