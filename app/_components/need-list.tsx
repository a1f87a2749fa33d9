import { useTranslations } from "next-intl";
import type { Need } from "@/lib/coursework/progress/attention.ts";
import { Link } from "./link.tsx";

const EDGES: Record<Need["kind"], string> = {
  exam: "border-l-good",
  unmarked: "border-l-bad",
  passback: "border-l-bad",
  appeals: "border-l-warn",
  written: "border-l-warn",
  oldKey: "border-l-warn",
  release: "border-l-accent",
  oldMarker: "border-l-accent",
};

/** Where it is done. */
function hrefOf({ kind, course, assignment, detail }: Need): string {
  const inCourse = `/courses/${course.id}`;
  const inAssignment = `/assignments/${assignment?.id}`;
  return {
    exam: `${inAssignment}/live`,
    unmarked: inCourse,
    passback: `${inCourse}/lms`,
    appeals: `${inCourse}/grades/appeals?state=open`,
    written: `${inAssignment}/written`,
    oldKey: `${inAssignment}/grading?regrade=${detail}`,
    release: inAssignment,
    oldMarker: `${inAssignment}/grading?regrade=all`,
  }[kind];
}

export function NeedList({ needs, withCourse = false }: { needs: readonly Need[]; withCourse?: boolean }) {
  const t = useTranslations("attention");
  return (
    <ul className="card divide-y overflow-hidden p-0 sm:p-0">
      {needs.map((need) => {
        const { kind, count, detail, course, assignment } = need;
        const where = [assignment?.title, withCourse && course.title].filter(Boolean).join(" · ");
        return (
          <li key={`${kind} ${assignment?.id ?? course.id} ${detail}`}>
            <Link
              href={hrefOf(need)}
              className={`flex items-center justify-between gap-4 border-l-4 px-4 py-3 -outline-offset-2 hover:bg-paper ${EDGES[kind]}`}
            >
              <span className="min-w-0">
                <span className="block font-semibold">{t(kind, { count, detail })}</span>
                {where && <span className="note block">{where}</span>}
              </span>
              <span className="shrink-0 text-base text-accent">
                <span className="max-sm:sr-only">{t(`${kind}-do`)}</span>{" "}
                <span aria-hidden className="text-xl leading-none">
                  ›
                </span>
              </span>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
