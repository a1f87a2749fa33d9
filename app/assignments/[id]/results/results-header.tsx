import { useTranslations } from "next-intl";
import { Choices } from "@/app/_components/layout/tabs.tsx";
import { SectionFilter } from "@/app/_components/statistics/section-filter.tsx";
import { withQuery } from "@/app/_components/statistics/places.ts";
import { writtenOf } from "@/lib/coursework/questions/written.ts";
import type { AssignmentOfActor } from "@/lib/coursework/terms/access.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";

const VIEWS = [
  { path: "", label: "classView" },
  { path: "/questions", label: "questionsView" },
] as const;

interface Props {
  assignment: AssignmentOfActor;
  view: (typeof VIEWS)[number]["path"];
  sections: readonly string[];
  section?: string;
}

export function ResultsHeader({ assignment, view, sections, section }: Props) {
  const t = useTranslations("statistics");
  const written = useTranslations("written");
  const home = `/assignments/${assignment.id}/results`;
  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/results" />
      <div className="mb-4 flex flex-wrap justify-between gap-2">
        <Choices
          label={t("views")}
          current={withQuery(home + view, { section })}
          places={VIEWS.map(({ path, label }) => ({
            href: withQuery(home + path, { section }),
            label: t(label),
          }))}
        />
        <SectionFilter path={home + view} sections={sections} section={section} />
      </div>
      {assignment.questions.some((question) => writtenOf(question)) && (
        <p className="mb-4 text-sm text-muted">{written("notInStatistics")}</p>
      )}
    </>
  );
}
