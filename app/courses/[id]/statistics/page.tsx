import { getTranslations } from "next-intl/server";
import { Percent } from "@/app/_components/badge.tsx";
import { BarList } from "@/app/_components/charts/bars.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { SectionFilter } from "@/app/_components/statistics/section-filter.tsx";
import { MisconceptionsPanel } from "@/app/_components/statistics/misconceptions-panel.tsx";
import { scopeIn, submissionsHref, withQuery } from "@/app/_components/statistics/places.ts";
import { TimelinePanel } from "@/app/_components/statistics/timeline-panel.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { AwaitingNotice } from "@/app/assignments/_components/awaiting-notice.tsx";
import { QuizFindings } from "@/app/quizzes/_components/findings-panel.tsx";
import { getCourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { nameTopic } from "@/lib/exercises/topics.ts";
import { CourseHeader } from "../../_components/course-header.tsx";
import { BehindPanel } from "./behind-panel.tsx";
import { MasteryPanel } from "./mastery-panel.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const scope = scopeIn(id, { section: query.section });
  const { course, sections, hasWrittenParts, misconceptions, mastery, behind, timeline, assignments } =
    await getCourseStatistics(actor, scope, new Date(), query);
  const t = await getTranslations();
  const { text } = await requestSpeaker();
  const { section } = scope;

  const topicBars = mastery.topics.map(({ topic, mean }) => ({
    label: text(nameTopic(topic)),
    value: mean,
    shown: <Percent of={mean} />,
    href: submissionsHref(scope, { topic }),
  }));
  const assignmentBars = assignments.map(({ id, title, students, submitted, mean }) => ({
    label: (
      <>
        {title}{" "}
        <span className="note block sm:ml-2 sm:inline-block">
          {t("statistics.submittedOf", { submitted, students })}
        </span>
      </>
    ),
    value: mean ?? 0,
    shown: mean === null ? "–" : <Percent of={mean} />,
    href: withQuery(`/assignments/${id}/results`, { section }),
  }));

  return (
    <>
      <CourseHeader course={course} tab="/statistics" />
      <AwaitingNotice assignments={assignments.map((one) => ({ ...one, count: one.awaiting }))} />
      <div className="space-y-4">
        <SectionFilter path={`/courses/${id}/statistics`} sections={sections} section={section} />
        {timeline.bars.length === 0 && misconceptions.length === 0 ? (
          <>
            <Empty>
              <p>{t("statistics.nothingYet")}</p>
              <Link href={`/courses/${id}`} className="button text-ink">
                {t("statistics.toAssignments")}
              </Link>
            </Empty>
            {behind.anythingDue && <BehindPanel behind={behind} scope={scope} query={query} />}
          </>
        ) : (
          <>
            {hasWrittenParts && <p className="note">{t("statistics.withoutWritten")}</p>}
            <MisconceptionsPanel
              title={t("statistics.teach")}
              misconceptions={misconceptions}
              course={course}
              scope={scope}
            />
            <div className="grid grid-cols-1 gap-4 lg:grid-cols-2">
              <BehindPanel behind={behind} scope={scope} query={query} />
              <div className="grid min-w-0 grid-cols-1 gap-4">
                <ChartPanel
                  title={t("statistics.topics")}
                  note={t("statistics.topicsHelp")}
                  scope={scope}
                  table="topics"
                >
                  <BarList most={1} bars={topicBars} />
                </ChartPanel>
                <ChartPanel
                  title={t("statistics.assignments")}
                  note={t("statistics.assignmentsHelp")}
                  scope={scope}
                  table="assignments"
                >
                  <BarList most={1} bars={assignmentBars} />
                </ChartPanel>
              </div>
            </div>
            {timeline.bars.length > 0 && (
              <TimelinePanel timeline={timeline} scope={scope} zone={course.timeZone} />
            )}
            <MasteryPanel mastery={mastery} scope={scope} query={query} />
          </>
        )}
        <QuizFindings actor={actor} courseId={id} section={scope.section} />
      </div>
    </>
  );
});
