import { getTranslations } from "next-intl/server";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { StudentList } from "@/app/_components/statistics/student-list.tsx";
import { page } from "@/app/_server/pages.tsx";
import { getResults } from "@/lib/coursework/statistics/results.ts";
import { AwaitingNotice } from "../../_components/awaiting-notice.tsx";
import { OldKeyNotice } from "../../_components/old-key-notice.tsx";
import { Charts } from "./charts.tsx";
import { ResultsHeader } from "./results-header.tsx";
import { StudentsTable } from "./students-table.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const section = query.section || undefined;
  const results = await getResults(actor, id, section, query);
  const { assignment, sections, list, submitted } = results;
  const scope = { courseId: assignment.courseId, assignmentId: id, section };
  const hasStudents = list.count > 0 || Boolean(query.search);
  const t = await getTranslations("results");
  return (
    <>
      <ResultsHeader view="" assignment={assignment} sections={sections} section={section} />
      <OldKeyNotice actor={actor} course={assignment.course} assignmentId={assignment.id} />
      <AwaitingNotice assignments={[{ id, title: assignment.title, count: results.awaiting }]} />
      <div className="space-y-4">
        {submitted > 0 ? (
          <Charts results={results} scope={scope} />
        ) : (
          <Empty>
            <p>{t(assignment.publishedAt ? "nothingYet" : "publishFirst")}</p>
            {!hasStudents && assignment.forEveryone && (
              <Link href={`/courses/${assignment.courseId}/people`} className="button text-ink">
                {t("invite")}
              </Link>
            )}
          </Empty>
        )}
        {hasStudents && (
          <ChartPanel title={t("students")} note={t("studentsHelp")} scope={scope} table="students">
            <StudentList list={list} query={query} anchor="students">
              <StudentsTable results={results} query={query} />
            </StudentList>
          </ChartPanel>
        )}
      </div>
    </>
  );
});
