import { getTranslations } from "next-intl/server";
import { Badge } from "@/app/_components/badge.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { page } from "@/app/_server/pages.tsx";
import { start } from "@/app/quizzes/actions.ts";
import { listQuizzes } from "@/lib/study/quiz/quizzes.ts";
import { CourseHeader } from "../../_components/course-header.tsx";

export default page<"id">(async (actor, { params, query }) => {
  const { course, quizzes, pages } = await listQuizzes(actor, params.id, query.page);
  const t = await getTranslations("quiz");
  return (
    <>
      <CourseHeader course={course} tab="/quizzes" />
      <div className="space-y-4">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p className="text-muted">{t("intro")}</p>
          {!course.archivedAt && (
            <ActionButton action={start.bind(null, course.id)} className="button button-primary">
              {t("start")}
            </ActionButton>
          )}
        </div>
        {quizzes.length === 0 && <Empty>{t("none")}</Empty>}
        <ul className="space-y-3">
          {quizzes.map(({ id, title, points, ended, voting, questions, students }) => (
            <li key={id}>
              <Link
                href={`/quizzes/${id}`}
                className="card flex flex-wrap items-center justify-between gap-3 hover:border-accent sm:p-5"
              >
                <span className="min-w-0">
                  <span className="block font-serif text-lg font-semibold">{title}</span>
                  <span className="note">
                    {t("size", { questions, students })} ·{" "}
                    {points > 0 ? t("counts", { points }) : t("ungraded")}
                  </span>
                </span>
                {voting && <Badge tone="warn">{t("phase-voting")}</Badge>}
                {ended && <Badge>{t("ended")}</Badge>}
              </Link>
            </li>
          ))}
        </ul>
        <Pager {...pages} query={{}} />
      </div>
    </>
  );
});
