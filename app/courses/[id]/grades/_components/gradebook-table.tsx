import { useLocale, useTranslations } from "next-intl";
import { Percent } from "@/app/_components/badge.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { SortHeading } from "@/app/_components/lists/sort-heading.tsx";
import type { ListQuery } from "@/lib/access/lists.ts";
import { roundPoints } from "@/lib/browser/points.ts";
import type { Gradebook, GradebookRow } from "@/lib/coursework/grades/gradebook.ts";

const SIGNS = { overridden: "*", late: "†", unmarked: "!" } as const;
const FLAGS = ["overridden", "late", "unmarked"] as const;
const PINNED = "sticky left-0 bg-sheet";
/** The cells are styled from their table, as there are hundreds of them. */
const CELLS =
  "[&_td]:text-right [&_td]:whitespace-nowrap [&_td_a]:inline-block [&_td_a]:min-w-6 [&_tbody_a:hover]:underline";

interface Props {
  book: Gradebook;
  query: ListQuery;
}

/** Plain anchors, for the same reason. */
export function GradebookTable({ book, query }: Props) {
  const { course, assignments, students, groups, sort, meanScore } = book;
  const t = useTranslations("gradebook");
  const all = useTranslations();
  const numbers = new Intl.NumberFormat(useLocale());
  const number = (value: number | null) => (value === null ? "–" : numbers.format(roundPoints(value)));
  const words = { awaiting: all("written.awaiting"), missed: t("missed"), excused: t("excused") };
  const flagsShown = FLAGS.filter((flag) =>
    students.some(({ grades }) => grades.some((grade) => grade[flag])),
  );
  const isDropped = ({ total }: GradebookRow, id: string) =>
    total.groups.some(({ dropped }) => dropped.includes(id));

  function cell(student: GradebookRow, id: string) {
    const grade = student.grades.find((one) => one.id === id);
    if (!grade) return <td key={id}>–</td>;
    const state = (["excused", "awaiting", "missed"] as const).find((name) => grade[name]);
    const figure = state ? words[state] : number(grade.earned);
    const flags = FLAGS.filter((flag) => grade[flag]).map((flag) => (
      <span key={flag} role="img" aria-label={t(`flag-${flag}`)} className="mr-1 font-bold text-warn">
        {SIGNS[flag]}
      </span>
    ));
    const shown = isDropped(student, id) ? <s title={all("totals.dropped")}>{figure}</s> : figure;
    return (
      <td key={id}>
        <a
          href={`/assignments/${id}/students/${student.id}`}
          className={grade.earned === null ? "text-muted" : "text-accent"}
        >
          {flags}
          {shown}
        </a>
      </td>
    );
  }

  return (
    <div className="card space-y-3">
      <Scroller>
        <table className={`ruled ${CELLS}`}>
          <thead>
            <tr className="*:align-bottom">
              <SortHeading column="name" sort={sort} query={query} className={PINNED}>
                {t("student")}
              </SortHeading>
              <SortHeading
                column="total"
                sort={sort}
                query={query}
                className="text-right sm:whitespace-nowrap"
              >
                {t("total")}
              </SortHeading>
              {assignments.map(({ id, title, points, group }) => (
                <SortHeading
                  key={id}
                  column={id}
                  sort={sort}
                  query={query}
                  className="text-right sm:min-w-28"
                  below={
                    <span className="block font-normal">
                      {group && `${group} · `}
                      <span className="whitespace-nowrap">{t("outOf", { points })}</span>
                    </span>
                  }
                >
                  {title}
                </SortHeading>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <tr key={student.id}>
                <th className={`${PINNED} min-w-28 wrap-anywhere sm:min-w-64`}>
                  <a href={`/courses/${course.id}/grades/students/${student.id}`} className="text-accent">
                    {student.name}
                  </a>{" "}
                  {student.section && <span className="note max-sm:hidden">· {student.section}</span>}
                </th>
                <td>
                  {groups.length === 0 && student.total.score !== null && (
                    <span className="note max-sm:hidden">
                      {number(student.total.earned)}/{student.total.points}{" "}
                    </span>
                  )}
                  <span className="inline-block w-12 font-semibold">
                    {student.total.score === null ? "–" : <Percent of={student.total.score} />}
                  </span>
                </td>
                {assignments.map(({ id }) => cell(student, id))}
              </tr>
            ))}
          </tbody>
          <tfoot className="font-semibold">
            <tr>
              <th className={PINNED}>{t("mean")}</th>
              <td>{meanScore === null ? "–" : <Percent of={meanScore} />}</td>
              {assignments.map(({ id, title, mean }) => (
                <td key={id}>
                  <a href={`/assignments/${id}/results`} title={t("resultsOf", { title })} className="link">
                    {number(mean)}
                  </a>
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </Scroller>
      <ul className="note flex flex-wrap gap-x-5">
        <li>– {t("noMark")}</li>
        {flagsShown.map((flag) => (
          <li key={flag}>
            <span className="font-bold text-warn">{SIGNS[flag]}</span> {t(`flag-${flag}`)}
          </li>
        ))}
        {groups.some(({ dropLowest }) => dropLowest > 0) && (
          <li>
            <s>{all("totals.dropped")}</s>
          </li>
        )}
        <li className="basis-full">
          {all(groups.length > 0 ? "totals.byGroups" : "totals.bySum")} {t("totalHelp")} {t("openHelp")}
        </li>
      </ul>
    </div>
  );
}
