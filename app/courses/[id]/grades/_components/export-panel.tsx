import { useTranslations } from "next-intl";
import { SelectField } from "@/app/_components/forms/fields.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { EXPORT_FORMATS } from "@/lib/coursework/grades/export.ts";
import type { Gradebook } from "@/lib/coursework/grades/gradebook.ts";
import { AssignmentField, SectionField } from "../../../../_components/lists/filters.tsx";

interface Props {
  book: Gradebook;
  section?: string;
  /** The titles of the assignments whose grades go to an LMS by themselves. */
  passedBack: readonly string[];
}

export function ExportPanel({ book, section, passedBack }: Props) {
  const t = useTranslations("gradebook");
  return (
    <Panel title={t("export")} note={t("exportHelp")}>
      <form
        action={`/courses/${book.course.id}/grades/export`}
        className="grid grid-cols-[repeat(auto-fit,minmax(11rem,1fr))] items-end gap-3"
      >
        <SelectField
          label={t("format")}
          name="format"
          choices={EXPORT_FORMATS.map((value) => ({ value, label: t(`format-${value}`) }))}
        />
        <AssignmentField assignments={book.assignments} />
        <SectionField sections={book.sections} chosen={section} />
        <SelectField
          label={t("missedAs")}
          name="missed"
          choices={(["blank", "zero"] as const).map((value) => ({ value, label: t(`missed-${value}`) }))}
        />
        <button className="button button-primary">{t("download")}</button>
      </form>
      {passedBack.length > 0 && (
        <Notice tone="warn">{t("passedBack", { titles: passedBack.join("; ") })}</Notice>
      )}
    </Panel>
  );
}
