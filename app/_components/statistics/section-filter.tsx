import { useTranslations } from "next-intl";
import { Choices } from "../layout/tabs.tsx";
import { withQuery } from "./places.ts";

export function SectionFilter({
  path,
  sections,
  section,
}: {
  path: string;
  sections: readonly string[];
  section?: string;
}) {
  const t = useTranslations("statistics");
  if (sections.length === 0) return null;
  return (
    <Choices
      label={t("sections")}
      current={withQuery(path, { section })}
      places={[
        { href: path, label: t("wholeClass") },
        ...sections.map((name) => ({ href: withQuery(path, { section: name }), label: name })),
      ]}
    />
  );
}
