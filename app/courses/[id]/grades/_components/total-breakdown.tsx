import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Percent } from "@/app/_components/badge.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Points } from "@/app/_components/points.tsx";
import type { StudentLine } from "@/lib/coursework/grades/student-line.ts";
import type { GroupTotal } from "@/lib/coursework/grades/total.ts";

type Grade = StudentLine["grades"][number];

interface Props extends StudentLine {
  hrefOf: (assignmentId: string) => string;
  /** Shown under an assignment's title. */
  extra?: (grade: Grade) => ReactNode;
}

function Figure({ grade, dropped }: { grade: Grade; dropped: boolean }) {
  const t = useTranslations();
  const { earned, points, missed, awaiting, marksDue, submitted, excusedBecause } = grade;
  if (excusedBecause !== undefined) return <Badge>{t("gradebook.excused")}</Badge>;
  const state = missed ? "missed" : !marksDue && submitted ? "heldBack" : "noMark";
  return (
    <>
      {dropped && <Badge>{t("totals.dropped")}</Badge>}{" "}
      <span className={earned === null || dropped ? "text-muted" : "whitespace-nowrap"}>
        {earned !== null ? (
          <Points earned={earned} of={points} />
        ) : (
          t(awaiting ? "written.awaiting" : `gradebook.${state}`)
        )}
      </span>
    </>
  );
}

function GroupHeading({ group, allWeight }: { group: GroupTotal; allWeight: number }) {
  const t = useTranslations("totals");
  const { title, weight, dropLowest, score, earned, points, assignments } = group;
  return (
    <tr className="bg-wash">
      <th scope="rowgroup" className="pl-2 wrap-anywhere">
        <span className="font-semibold">{title}</span>
        <span className="note block">
          {weight > 0 ? t("share", { share: weight / allWeight }) : t("notCounted")}
          {dropLowest > 0 && ` · ${t("drops", { count: dropLowest })}`}
        </span>
      </th>
      <td className="pr-2 text-right">
        {score === null ? (
          <span className="note">{t(assignments.length > 0 ? "nothingYet" : "noAssignments")}</span>
        ) : (
          <>
            <span className="font-semibold">
              <Percent of={score} />
            </span>{" "}
            <span className="note block whitespace-nowrap">
              <Points earned={earned} of={points} />
            </span>
          </>
        )}
      </td>
    </tr>
  );
}

/** The sum itself, with enough decimals to be checked by hand. */
function Working({ total: { groups, score } }: Pick<StudentLine, "total">) {
  const t = useTranslations("totals");
  const format = useFormatter();
  if (score === null) return null;
  const percent = (value: number) => format.number(value, { style: "percent", maximumFractionDigits: 2 });
  const terms = groups.flatMap((group) =>
    group.share > 0 ? [`${percent(group.share)} × ${percent(group.score ?? 0)}`] : [],
  );
  return (
    <p className="text-base tabular-nums">
      {terms.length > 1 && (
        <>
          {terms.join(" + ")} = <span className="font-semibold">{percent(score)}</span>
        </>
      )}
      {groups.some((group) => group.weight > 0 && group.score === null) && (
        <span className="note block">{t("reweighted")}</span>
      )}
    </p>
  );
}

/** One student's grades, by group where the course has them, and how they come to the total. */
export function TotalBreakdown({ grades, total, hrefOf, extra }: Props) {
  const t = useTranslations();
  const { groups } = total;
  const allWeight = groups.reduce((sum, { weight }) => sum + weight, 0);
  const rowsOf = (group?: GroupTotal) =>
    grades
      .filter(({ id }) => group?.assignments.includes(id) ?? true)
      .map((grade) => (
        <tr key={grade.id}>
          <th scope="row" className={`wrap-anywhere ${group ? "pl-2" : ""}`}>
            <Link href={hrefOf(grade.id)} className="link">
              {grade.title}
            </Link>
            {grade.excusedBecause && <span className="note block">{grade.excusedBecause}</span>}
            {extra?.(grade)}
          </th>
          <td className={`text-right ${group ? "pr-2" : ""}`}>
            <Figure grade={grade} dropped={group?.dropped.includes(grade.id) ?? false} />
          </td>
        </tr>
      ));
  return (
    <div className="card space-y-3">
      <table className="ruled">
        <thead>
          <tr>
            <th>{t("gradebook.assignment")}</th>
            <th className="text-right">{t("gradebook.points")}</th>
          </tr>
        </thead>
        {groups.length === 0 && <tbody>{rowsOf()}</tbody>}
        {groups.map((group) => (
          <tbody key={group.title}>
            <GroupHeading group={group} allWeight={allWeight} />
            {rowsOf(group)}
          </tbody>
        ))}
        {total.score !== null && (
          <tfoot className="font-semibold">
            <tr>
              <th>{t("gradebook.total")}</th>
              <td className="text-right">
                {groups.length === 0 && (
                  <>
                    <Points earned={total.earned} of={total.points} /> ·{" "}
                  </>
                )}
                <Percent of={total.score} />
              </td>
            </tr>
          </tfoot>
        )}
      </table>
      {groups.length > 0 && <Working total={total} />}
      <p className="note">
        {t("gradebook.totalHelp")} {groups.length > 0 && t("totals.byGroups")}{" "}
        {groups.some(({ dropLowest }) => dropLowest > 0) && t("totals.dropHelp")}
      </p>
    </div>
  );
}
