import { getTranslations } from "next-intl/server";
import { Percent, ScoreBadge } from "@/app/_components/badge.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { scopeIn, trailOf, withQuery } from "@/app/_components/statistics/places.ts";
import { Time } from "@/app/_components/time.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { rulesOfCourse } from "@/lib/access/course-rules.ts";
import { listSubmissions, type SubmissionList } from "@/lib/coursework/statistics/submissions.ts";

async function Row({
  row: { student, assignment, score, awaiting, tries },
}: {
  row: SubmissionList["rows"][number];
}) {
  const t = await getTranslations();
  const speaker = await requestSpeaker();
  const href = `/assignments/${assignment.id}/students/${student.id}`;
  return (
    <li className="grid grid-cols-1 items-center gap-x-6 gap-y-2 py-3 md:grid-cols-[1fr_2fr]">
      <div>
        <Link href={href} className="link inline-block">
          {student.name}
        </Link>
        <p className="note">
          {assignment.title} ·{" "}
          {score === null ? (
            t(awaiting ? "written.awaiting" : "results.nothingSubmitted")
          ) : (
            <Percent of={score} />
          )}
        </p>
      </div>
      <div className="flex flex-wrap gap-1.5">
        {tries.map(({ question, problem, number, ordinal, score }) => (
          <Link
            key={`${question.id} ${ordinal}`}
            href={withQuery(href, { question: question.position, problem, try: number })}
            title={speaker.text(question.title)}
            className="flex items-center gap-2 rounded-full border py-1 pr-1 pl-3 text-sm hover:bg-wash"
          >
            {t("selection.try", { position: question.position, ordinal })} <ScoreBadge score={score} />
          </Link>
        ))}
      </div>
    </li>
  );
}

export default page<"id">(async (actor, { params: { id }, query }) => {
  const scope = scopeIn(id, query);
  const { course, assignment, description, from, before, students, submissions, rows, page, pages } =
    await listSubmissions(actor, scope, query);
  const t = await getTranslations();
  const speaker = await requestSpeaker(rulesOfCourse(course).preset);
  const criteria = description.map(speaker.text);
  if (scope.section) criteria.push(t("selection.section", { section: scope.section }));
  return (
    <>
      <PageHeader
        title={t("selection.title")}
        trail={trailOf(scope, course.title, assignment?.title ?? t("statistics.tab"))}
      >
        {criteria.length > 0 && <span className="font-semibold text-ink">{criteria.join(" · ")}</span>}
        {from && before && (
          <span className="font-semibold text-ink">
            <Time of={from} zone={course.timeZone} /> – <Time of={before} zone={course.timeZone} />
          </span>
        )}
        <span>{t("selection.count", { submissions, students })}</span>
      </PageHeader>
      <div className="space-y-4">
        {rows.length === 0 ? (
          <Empty>{t("selection.none")}</Empty>
        ) : (
          <ul className="card divide-y py-1 sm:py-2">
            {rows.map((row) => (
              <Row key={row.student.id + row.assignment.id} row={row} />
            ))}
          </ul>
        )}
        <Pager page={page} pages={pages} query={query} />
      </div>
    </>
  );
});
