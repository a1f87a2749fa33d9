import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/app/_components/forms/fields.tsx";

/** Its fields go into the address, so a filtered view can be linked to. */
export function FilterForm({ anchor, children }: { anchor?: string; children: ReactNode }) {
  const t = useTranslations("gradebook");
  return (
    <form
      role="search"
      action={anchor && `#${anchor}`}
      className="flex flex-wrap items-end gap-2 *:[div]:max-w-72 *:[div]:flex-[1_1_9rem] print:hidden"
    >
      {children}
      <button className="button">{t("filter")}</button>
    </form>
  );
}

export function SectionField({ sections, chosen }: { sections: readonly string[]; chosen?: string }) {
  const t = useTranslations("gradebook");
  if (sections.length === 0) return null;
  const choices = [
    { value: "", label: t("allSections") },
    ...sections.map((value) => ({ value, label: value })),
  ];
  return <SelectField label={t("section")} name="section" defaultValue={chosen} choices={choices} />;
}

export function AssignmentField({
  assignments,
  chosen,
}: {
  assignments: readonly { id: string; title: string }[];
  chosen?: string;
}) {
  const t = useTranslations("gradebook");
  const choices = [
    { value: "", label: t("allAssignments") },
    ...assignments.map(({ id, title }) => ({ value: id, label: title })),
  ];
  return <SelectField label={t("assignment")} name="assignment" defaultValue={chosen} choices={choices} />;
}
