import { useTranslations } from "next-intl";
import { Choices } from "@/app/_components/layout/tabs.tsx";
import { CourseHeader } from "@/app/courses/_components/course-header.tsx";
import type { CourseOfActor } from "@/lib/access/courses.ts";

const VIEWS = { table: "", weights: "/weights", appeals: "/appeals", log: "/log" } as const;

export function GradesHeader({ course, view }: { course: CourseOfActor; view: keyof typeof VIEWS }) {
  const t = useTranslations("gradebook");
  const hrefOf = (name: typeof view) => `/courses/${course.id}/grades${VIEWS[name]}`;
  const views = (["table", "weights", "appeals", "log"] as const).filter(
    (name) => name !== "weights" || course.role === "instructor",
  );
  return (
    <>
      <CourseHeader course={course} tab="/grades" />
      <div className="-mt-2 mb-5 print:hidden">
        <Choices
          label={t("title")}
          current={hrefOf(view)}
          places={views.map((name) => ({
            href: hrefOf(name),
            label: t(name),
          }))}
        />
      </div>
    </>
  );
}
