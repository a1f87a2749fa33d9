import { getTranslations } from "next-intl/server";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { page } from "@/app/_server/pages.tsx";
import { analyseQuestions } from "@/lib/coursework/statistics/questions.ts";
import { ResultsHeader } from "../results-header.tsx";
import { FairnessPanel } from "./fairness-panel.tsx";
import { ItemsPanel } from "./items-panel.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const section = query.section || undefined;
  const analysis = await analyseQuestions(actor, id, section);
  const { assignment, sections, students } = analysis;
  const scope = { courseId: assignment.courseId, assignmentId: id, section };
  const t = await getTranslations("results");
  return (
    <>
      <ResultsHeader view="/questions" assignment={assignment} sections={sections} section={section} />
      {students === 0 ? (
        <Empty>{t(assignment.publishedAt ? "nothingYet" : "publishFirst")}</Empty>
      ) : (
        <div className="space-y-4">
          <ItemsPanel analysis={analysis} scope={scope} />
          <FairnessPanel analysis={analysis} scope={scope} />
        </div>
      )}
    </>
  );
});
