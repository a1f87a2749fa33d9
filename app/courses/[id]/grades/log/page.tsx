import { getTranslations } from "next-intl/server";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { AssignmentField, FilterForm } from "@/app/_components/lists/filters.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { page } from "@/app/_server/pages.tsx";
import { readLog, readLogEntry } from "@/lib/coursework/grades/log.ts";
import { GradesHeader } from "../_components/grades-header.tsx";
import { LogEntryView } from "../_components/log-entry.tsx";
import { OpenedEntry } from "./opened-entry.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  if (query.entry)
    return <OpenedEntry opened={await readLogEntry(actor, id, query.entry, query)} query={query} />;
  const { course, filter, entries, student, assignments, ...paged } = await readLog(actor, id, query);
  const t = await getTranslations();
  return (
    <>
      <GradesHeader course={course} view="log" />
      <div className="space-y-4">
        <FilterForm key={JSON.stringify(query)}>
          <AssignmentField assignments={assignments} chosen={filter.assignment} />
          {student ? (
            <input type="hidden" name="student" value={filter.student} />
          ) : (
            <TextField label={t("appeals.student")} name="search" type="search" defaultValue={query.search} />
          )}
        </FilterForm>
        {student && (
          <p className="note">
            {t("audit.only", student)}{" "}
            <Link href={`/courses/${id}/grades/log`} className="link">
              {t("audit.whole")}
            </Link>
          </p>
        )}
        {entries.length === 0 ? (
          <Empty>{t("audit.empty")}</Empty>
        ) : (
          <ol className="card divide-y py-2 sm:py-2">
            {entries.map((entry) => (
              <LogEntryView key={entry.id} entry={entry} zone={course.timeZone} />
            ))}
          </ol>
        )}
        <Pager page={paged.page} pages={paged.pages} query={query} />
      </div>
    </>
  );
});
