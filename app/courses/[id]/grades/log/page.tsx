import { getTranslations } from "next-intl/server";
import { SelectField } from "@/app/_components/forms/fields.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { page } from "@/app/_server/pages.tsx";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { AssignmentField, FilterForm } from "../../../../_components/lists/filters.tsx";
import { GradesHeader } from "../_components/grades-header.tsx";
import { LogEntryView } from "../_components/log-entry.tsx";
import { Pager } from "../../../../_components/lists/pager.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const { course, filter, entries, pages, students, assignments } = await readLog(actor, id, query);
  const t = await getTranslations();
  return (
    <>
      <GradesHeader course={course} view="log" />
      <div className="space-y-4">
        <FilterForm key={`${filter.assignment} ${filter.student}`}>
          <AssignmentField assignments={assignments} chosen={filter.assignment} />
          <SelectField
            label={t("gradebook.student")}
            name="student"
            defaultValue={filter.student}
            choices={[
              { value: "", label: t("gradebook.allStudents") },
              ...students.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
        </FilterForm>
        {entries.length === 0 ? (
          <Empty>{t("audit.empty")}</Empty>
        ) : (
          <ol className="card divide-y py-2 sm:py-2">
            {entries.map((entry) => (
              <LogEntryView key={entry.id} entry={entry} zone={course.timeZone} />
            ))}
          </ol>
        )}
        <Pager page={filter.page} pages={pages} query={query} />
      </div>
    </>
  );
});
