import { getTranslations } from "next-intl/server";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { page } from "@/app/_server/pages.tsx";
import { AppealsNotice } from "@/app/assignments/_components/appeals-notice.tsx";
import { AwaitingNotice } from "@/app/assignments/_components/awaiting-notice.tsx";
import { OldKeyNotice } from "@/app/assignments/_components/old-key-notice.tsx";
import { UnmarkedNotice } from "@/app/assignments/_components/unmarked-notice.tsx";
import { MEMBERS, isStaff, requireCourse } from "@/lib/access/courses.ts";
import { listUnmarked } from "@/lib/coursework/grades/unmarked.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { viewOwnGrades } from "@/lib/coursework/progress/own-grades.ts";
import { assignmentsPassedBack } from "@/lib/people/lms/overview.ts";
import { CourseHeader } from "../../_components/course-header.tsx";
import { ExportPanel } from "./_components/export-panel.tsx";
import { FilterForm, SectionField } from "../../../_components/lists/filters.tsx";
import { GradebookTable } from "./_components/gradebook-table.tsx";
import { GradesHeader } from "./_components/grades-header.tsx";
import { OwnGrades } from "./_components/own-grades.tsx";
import { Pager } from "../../../_components/lists/pager.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const course = await requireCourse(actor, id, MEMBERS);
  if (!isStaff(course.role)) {
    return (
      <>
        <CourseHeader course={course} tab="/grades" />
        <OwnGrades {...await viewOwnGrades(actor, id)} zone={course.timeZone} />
      </>
    );
  }

  const book = await loadGradebook(actor, id, new Date(), query);
  const t = await getTranslations();

  return (
    <>
      <GradesHeader course={course} view="table" />
      <UnmarkedNotice unmarked={await listUnmarked(actor, id)} />
      <AwaitingNotice
        assignments={book.assignments.map(({ id, title, awaiting }) => ({ id, title, count: awaiting }))}
      />
      <OldKeyNotice actor={actor} course={course} />
      <AppealsNotice actor={actor} courseId={id} />
      <div className="space-y-4">
        {book.assignments.length === 0 || book.enrolled === 0 ? (
          <Empty>{t(book.enrolled === 0 ? "live.noStudents" : "gradebook.nothingPublished")}</Empty>
        ) : (
          <>
            <FilterForm>
              <TextField
                label={t("gradebook.search")}
                name="search"
                type="search"
                defaultValue={query.search}
              />
              <SectionField sections={book.sections} chosen={query.section} />
              {query.sort && <input type="hidden" name="sort" value={query.sort} />}
            </FilterForm>
            {book.count === 0 ? (
              <Empty>{t("gradebook.nobodyMatches")}</Empty>
            ) : (
              <GradebookTable book={book} query={query} />
            )}
            <Pager page={book.page} pages={book.pages} query={query} />
            <ExportPanel
              book={book}
              section={query.section}
              passedBack={await assignmentsPassedBack(course.id)}
            />
          </>
        )}
        {book.absent > 0 && <p className="note">{t("gradebook.absent", { count: book.absent })}</p>}
      </div>
    </>
  );
});
