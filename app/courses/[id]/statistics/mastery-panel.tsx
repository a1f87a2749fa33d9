import { getTranslations } from "next-intl/server";
import { Percent, TONES } from "@/app/_components/badge.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { Link } from "@/app/_components/link.tsx";
import { SortHeading } from "@/app/_components/lists/sort-heading.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { submissionsHref } from "@/app/_components/statistics/places.ts";
import { StudentList } from "@/app/_components/statistics/student-list.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { ListQuery } from "@/lib/access/lists.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { CourseStatistics } from "@/lib/coursework/statistics/course.ts";
import { nameTopic } from "@/lib/exercises/topics.ts";

/** By the percentage as it is shown. */
const toneOf = (score: number) => TONES[score >= 0.795 ? "good" : score >= 0.495 ? "warn" : "bad"];

interface Props {
  mastery: CourseStatistics["mastery"];
  scope: Scope;
  query: ListQuery;
}

export async function MasteryPanel({ mastery, scope, query }: Props) {
  const { topics, students, sort } = mastery;
  const t = await getTranslations();
  const { text } = await requestSpeaker();
  return (
    <ChartPanel
      title={t("statistics.mastery")}
      note={t("statistics.masteryHelp")}
      scope={scope}
      table="mastery"
    >
      <StudentList list={mastery} query={query} anchor="mastery">
        <Scroller>
          <table className="w-full border-separate border-spacing-0.5 text-sm tabular-nums sm:table-fixed sm:text-base">
            <thead className="text-sm text-muted">
              <tr className="align-bottom">
                <SortHeading
                  column="name"
                  sort={sort}
                  query={query}
                  className="text-left font-semibold sm:w-1/4"
                >
                  {t("results.student")}
                </SortHeading>
                {topics.map(({ topic }) => (
                  <SortHeading
                    key={topic}
                    column={topic}
                    sort={sort}
                    query={query}
                    className="pb-1 leading-tight font-semibold"
                  >
                    <span className="inline-block max-sm:max-h-32 max-sm:rotate-180 max-sm:text-left max-sm:[writing-mode:vertical-rl]">
                      {text(nameTopic(topic))}
                    </span>
                  </SortHeading>
                ))}
              </tr>
            </thead>
            <tbody>
              {students.map(({ id, name, scores }) => (
                <tr key={id}>
                  <th scope="row" className="pr-1 text-left leading-tight font-normal">
                    <Link
                      href={submissionsHref(scope, { student: id })}
                      className="block py-1 hover:underline"
                    >
                      {name}
                    </Link>
                  </th>
                  {scores.map((score, index) => (
                    <td
                      key={index}
                      className={`rounded text-center ${score === null ? "text-muted" : toneOf(score)}`}
                    >
                      {score === null ? (
                        "–"
                      ) : (
                        <Link
                          href={submissionsHref(scope, { student: id, topic: topics[index]?.topic })}
                          className="block min-w-9 py-1 font-medium whitespace-nowrap hover:underline"
                        >
                          <Percent of={score} />
                        </Link>
                      )}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </StudentList>
    </ChartPanel>
  );
}
