import { useTranslations } from "next-intl";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { Choices } from "@/app/_components/layout/tabs.tsx";
import { FilterForm, SectionField } from "@/app/_components/lists/filters.tsx";
import { MEMBERS } from "@/lib/access/courses.ts";
import type { ListQuery } from "@/lib/access/lists.ts";
import type { Directory } from "@/lib/people/rosters/directory.ts";

export function PeopleFilters({ directory, query }: { directory: Directory; query: ListQuery }) {
  const t = useTranslations();
  const { course, filter, totals } = directory;
  const hrefOf = (status: string | null) =>
    `/courses/${course.id}/people${status ? `?status=${status}` : ""}`;
  const statuses = totals.statuses.filter(
    ({ status, count }) => status === filter.status || (count > 0 && count < totals.everyone),
  );
  return (
    <>
      {statuses.length > 0 && (
        <Choices
          label={t("people.status")}
          current={hrefOf(filter.status)}
          places={[{ status: null, count: totals.everyone }, ...statuses].map(({ status, count }) => ({
            href: hrefOf(status),
            label: t("people.counted", { label: t(`people.${status ?? "everyone"}`), count }),
          }))}
        />
      )}
      <FilterForm key={JSON.stringify(query)}>
        <TextField label={t("people.search")} name="search" type="search" defaultValue={query.search} />
        <SelectField
          label={t("people.role")}
          name="role"
          defaultValue={filter.role ?? ""}
          choices={[
            { value: "", label: t("people.anyRole") },
            ...MEMBERS.map((value) => ({ value, label: t(`course.${value}`) })),
          ]}
        />
        <SectionField sections={totals.sections} chosen={filter.section ?? undefined} />
        {filter.status && <input type="hidden" name="status" value={filter.status} />}
        {query.sort && <input type="hidden" name="sort" value={query.sort} />}
      </FilterForm>
    </>
  );
}
