import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/app/_components/badge.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Tabs } from "@/app/_components/layout/tabs.tsx";
import { INSTRUCTORS, MEMBERS, STAFF, type CourseOfActor } from "@/lib/access/courses.ts";

const TABS = [
  { path: "", label: "course.assignments", roles: MEMBERS },
  { path: "/quizzes", label: "quiz.tab", roles: STAFF },
  { path: "/grades", label: "gradebook.title", roles: MEMBERS },
  { path: "/statistics", label: "statistics.tab", roles: STAFF },
  { path: "/people", label: "course.people", roles: STAFF },
  { path: "/lms", label: "lms.tab", roles: INSTRUCTORS },
  { path: "/copy", label: "transfer.tab", roles: INSTRUCTORS },
  { path: "/settings", label: "course.settings", roles: INSTRUCTORS },
] as const;

interface Props {
  course: Pick<CourseOfActor, "id" | "title" | "role" | "simulated"> &
    Partial<Pick<CourseOfActor, "archivedAt">>;
  tab: (typeof TABS)[number]["path"];
  actions?: ReactNode;
}

export function CourseHeader({ course, tab, actions }: Props) {
  const t = useTranslations();
  const home = `/courses/${course.id}`;
  const places = TABS.filter(({ roles }) => roles.includes(course.role)).map(({ path, label }) => ({
    href: home + path,
    label: t(label),
  }));
  return (
    <>
      <PageHeader
        title={course.title}
        section={places.find(({ href }) => href === home + tab)?.label}
        trail={[{ href: "/", label: t("site.courses") }]}
        actions={actions}
      >
        {course.simulated && <Badge tone="warn">{t("demo.simulated")}</Badge>}
        {course.archivedAt && <Badge>{t("course.archived")}</Badge>}
      </PageHeader>
      {places.length > 1 && <Tabs label={t("course.sections")} places={places} current={home + tab} />}
    </>
  );
}
