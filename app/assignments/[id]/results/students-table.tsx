import { useTranslations } from "next-intl";
import { AwaitingBadge } from "@/app/_components/awaiting-badge.tsx";
import { Badge, ScoreBadge } from "@/app/_components/badge.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { Link } from "@/app/_components/link.tsx";
import { SortHeading } from "@/app/_components/lists/sort-heading.tsx";
import { Points } from "@/app/_components/points.tsx";
import type { ListQuery } from "@/lib/access/lists.ts";
import type { Results } from "@/lib/coursework/statistics/results.ts";

interface Props {
  results: Results;
  query: ListQuery;
}

export function StudentsTable({ results: { assignment, students, questions, points, list }, query }: Props) {
  const t = useTranslations("results");
  const excusedLabel = useTranslations("statistics")("excused");
  const heading = (column: string, label: string) => (
    <SortHeading key={column} column={column} sort={list.sort} query={query}>
      {label}
    </SortHeading>
  );
  return (
    <Scroller>
      <table className="ruled">
        <thead>
          <tr>
            {heading("name", t("student"))}
            {heading("total", t("total"))}
            {questions.map(({ position }) => heading(`q${position}`, t("shortQuestion", { position })))}
          </tr>
        </thead>
        <tbody>
          {students.map(({ id, name, earned, excused, started, scores, awaiting, unmarked }) => {
            const href = `/assignments/${assignment.id}/students/${id}`;
            return (
              <tr key={id}>
                <th scope="row" className="min-w-28 sm:min-w-44">
                  <Link href={href} className="link">
                    {name}
                  </Link>{" "}
                  {unmarked && <Badge tone="bad">{t("markingFailed")}</Badge>}
                </th>
                <td className="whitespace-nowrap">
                  {excused ? (
                    <Badge>{excusedLabel}</Badge>
                  ) : awaiting.includes(true) ? (
                    <AwaitingBadge />
                  ) : earned === null ? (
                    <span className="text-muted">{t(started ? "nothingSubmitted" : "notStarted")}</span>
                  ) : (
                    <Points earned={earned} of={points} />
                  )}
                </td>
                {scores.map((score, index) => (
                  <td key={index}>
                    {awaiting[index] ? (
                      <Link href={`${href}?question=${index + 1}`} className="inline-block">
                        <AwaitingBadge />
                      </Link>
                    ) : score === null ? (
                      <span className="px-2.5 text-muted">–</span>
                    ) : (
                      <Link href={`${href}?question=${index + 1}`} className="inline-block">
                        <ScoreBadge score={score} />
                      </Link>
                    )}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
