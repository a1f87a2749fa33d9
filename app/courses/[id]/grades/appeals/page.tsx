import { getTranslations } from "next-intl/server";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { page } from "@/app/_server/pages.tsx";
import { AppealThread } from "@/app/assignments/_components/appeal-thread.tsx";
import { STAFF, requireCourse } from "@/lib/access/courses.ts";
import { listAppeals } from "@/lib/coursework/grades/appeals.ts";
import { GradesHeader } from "../_components/grades-header.tsx";

export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, STAFF);
  const appeals = await listAppeals(actor, id);
  const t = await getTranslations("appeals");
  // Whoever has waited longest comes first, then the answered ones, newest first.
  const answered = appeals.filter(({ reply }) => reply !== null).toReversed();
  const ordered = [...appeals.filter(({ reply }) => reply === null), ...answered];

  return (
    <>
      <GradesHeader course={course} view="appeals" />
      <div className="max-w-3xl space-y-3">
        {ordered.length > answered.length && <p className="note">{t("openHelp")}</p>}
        {ordered.length === 0 && <Empty>{t("none")}</Empty>}
        {ordered.map((appeal) => {
          const { assignment, student, position, problem } = appeal;
          return (
            <AppealThread key={appeal.id} appeal={appeal} zone={course.timeZone}>
              <Link
                href={`/assignments/${assignment.id}/students/${student.id}?question=${position}&problem=${problem}`}
                className="link"
              >
                {student.name}: {t("where", { title: assignment.title, position })}
              </Link>
            </AppealThread>
          );
        })}
      </div>
    </>
  );
});
