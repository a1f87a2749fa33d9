import { getTranslations } from "next-intl/server";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { AssignmentField, FilterForm } from "@/app/_components/lists/filters.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { SortLinks } from "@/app/_components/lists/sort-links.tsx";
import { page } from "@/app/_server/pages.tsx";
import { AppealDesk } from "@/app/assignments/_components/appeal-desk.tsx";
import { APPEAL_ORDERS, STATE_FILTERS, readAppealQueue } from "@/lib/coursework/grades/appeal-queue.ts";
import { listStaff } from "@/lib/people/courses/members.ts";
import { GradesHeader } from "../_components/grades-header.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const { course, filter, sort, appeals, assignments, ...paged } = await readAppealQueue(actor, id, query);
  const staff = await listStaff(actor, id);
  const t = await getTranslations("appeals");
  const filtered = [query.search, ...Object.values(filter)].some(Boolean);

  return (
    <>
      <GradesHeader course={course} view="appeals" />
      <div className="max-w-4xl space-y-3">
        {(filtered || appeals.length > 0) && (
          <FilterForm key={JSON.stringify(query)}>
            <TextField label={t("student")} name="search" type="search" defaultValue={query.search} />
            <SelectField
              label={t("state")}
              name="state"
              defaultValue={filter.state ?? ""}
              choices={[
                { value: "", label: t("anyState") },
                ...STATE_FILTERS.map((value) => ({ value, label: t(value) })),
              ]}
            />
            {staff.length > 1 && (
              <SelectField
                label={t("owner")}
                name="owner"
                defaultValue={filter.owner ?? ""}
                choices={[
                  { value: "", label: t("anyOwner") },
                  ...staff.map(({ id, name }) => ({ value: id, label: name })),
                ]}
              />
            )}
            <AssignmentField assignments={assignments} chosen={filter.assignment ?? undefined} />
            {query.sort && <input type="hidden" name="sort" value={query.sort} />}
          </FilterForm>
        )}
        {appeals.length === 0 ? (
          <Empty>{t(filtered ? "noMatch" : "none")}</Empty>
        ) : (
          <SortLinks
            columns={APPEAL_ORDERS.map((column) => ({ column, label: t(`order-${column}`) }))}
            sort={sort}
            query={query}
          >
            {t("count", { count: paged.count })}
            {appeals.some(({ reply }) => reply === null) && `. ${t("openHelp")}`}
          </SortLinks>
        )}
        {appeals.map((appeal) => {
          const { assignment, student, position, problem } = appeal;
          return (
            <AppealDesk key={appeal.id} appeal={appeal} zone={course.timeZone} me={actor.id} staff={staff}>
              <Link
                href={`/assignments/${assignment.id}/students/${student.id}?question=${position}&problem=${problem}`}
                className="link"
              >
                {student.name}: {t("where", { title: assignment.title, position })}
              </Link>
            </AppealDesk>
          );
        })}
        <Pager page={paged.page} pages={paged.pages} query={query} />
      </div>
    </>
  );
});
