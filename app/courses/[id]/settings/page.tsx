import { getTranslations } from "next-intl/server";
import { page } from "@/app/_server/pages.tsx";
import { rulesOfCourse } from "@/lib/access/course-rules.ts";
import { INSTRUCTORS, requireCourse } from "@/lib/access/courses.ts";
import { revisionOfSettings } from "@/lib/people/courses/courses.ts";
import { countStudentsWithWork } from "@/lib/people/courses/retiring.ts";
import { CourseHeader } from "../../_components/course-header.tsx";
import { saveCourse } from "../../actions.ts";
import { CourseForm } from "../../course-form.tsx";
import { Retiring } from "./retiring.tsx";

export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, INSTRUCTORS);
  const t = await getTranslations();
  return (
    <>
      <CourseHeader course={course} tab="/settings" />
      <div className="max-w-3xl space-y-8">
        <CourseForm
          action={saveCourse.bind(null, id)}
          revision={revisionOfSettings(course)}
          course={{
            title: course.title,
            timeZone: course.timeZone,
            playground: course.playground,
            assistantsExtend: course.assistantsExtend,
            ...rulesOfCourse(course),
          }}
          submit={t("site.save")}
        />
        <Retiring course={course} workers={await countStudentsWithWork(actor, id)} />
      </div>
    </>
  );
});
