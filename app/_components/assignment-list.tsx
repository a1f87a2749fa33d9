import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ClassProgress } from "@/lib/coursework/progress/class-progress.ts";
import type { AssignmentSummary } from "@/lib/coursework/progress/listing.ts";
import { ClassFigures, OwnFigures } from "./assignment-figures.tsx";
import { Badge } from "./badge.tsx";
import { Link } from "./link.tsx";
import { Time } from "./time.tsx";

const PHASE_TONES = {
  draft: "warn",
  upcoming: "neutral",
  open: "good",
  late: "warn",
  extended: "warn",
  finished: "accent",
  closed: "neutral",
} as const;

export function PhaseBadge({ phase }: { phase: AssignmentSummary["phase"] }) {
  const t = useTranslations("assignment");
  return <Badge tone={PHASE_TONES[phase]}>{t(`phase-${phase}`)}</Badge>;
}

/** Staff are led to where the class can be seen. */
function staffTab({ mode, phase }: AssignmentSummary): string {
  if (phase === "draft" || phase === "upcoming") return "";
  return mode === "exam" && phase !== "closed" ? "/live" : "/results";
}

function When({ assignment }: { assignment: AssignmentSummary }) {
  const t = useTranslations("assignment");
  const { phase, opensAt, dueAt, lateUntil, endsAt, course } = assignment;
  return (
    <>
      {t(phase === "upcoming" ? "opens" : endsAt ? "ends" : "due")}{" "}
      <Time of={phase === "upcoming" ? opensAt : (endsAt ?? dueAt)} zone={course.timeZone} />
      {phase === "late" && lateUntil && (
        <span className="block">
          {t("lateUntil")} <Time of={lateUntil} zone={course.timeZone} />
        </span>
      )}
    </>
  );
}

interface Props {
  assignments: readonly AssignmentSummary[];
  withCourse?: boolean;
  /** Given for staff, who have no progress of their own. */
  classProgress?: ReadonlyMap<string, ClassProgress>;
  /** By default, the assignment's phase. */
  badgeOf?: (assignment: AssignmentSummary) => ReactNode;
}

export function AssignmentList({ assignments, withCourse = false, classProgress, badgeOf }: Props) {
  const t = useTranslations("assignment");
  return (
    <ul className="space-y-2">
      {assignments.map((assignment) => {
        const { id, title, mode, phase, course, unsubmitted, isQuiz } = assignment;
        return (
          <li key={id}>
            <Link
              href={`/assignments/${id}${classProgress ? staffTab(assignment) : ""}`}
              className="card grid grid-cols-1 items-center gap-x-6 gap-y-2 hover:border-accent sm:grid-cols-[1fr_12rem] sm:px-5 sm:py-4"
            >
              <span className="min-w-0">
                <span className="flex flex-wrap items-center gap-x-3 gap-y-0.5">
                  <span className="min-w-0 font-serif text-lg font-semibold">{title}</span>
                  {mode === "exam" && <Badge tone="accent">{t("exam")}</Badge>}
                  {isQuiz && <Badge tone="accent">{t("liveQuiz")}</Badge>}
                  {!isQuiz && (badgeOf ? badgeOf(assignment) : <PhaseBadge phase={phase} />)}
                  {unsubmitted > 0 && (
                    <Badge tone="warn">{t("unsubmittedCount", { count: unsubmitted })}</Badge>
                  )}
                </span>
                {withCourse && <span className="note block">{course.title}</span>}
                {!isQuiz && (
                  <span className="note block">
                    <When assignment={assignment} />
                  </span>
                )}
              </span>
              <span className="note space-y-1 tabular-nums *:block sm:text-right">
                {classProgress ? (
                  <ClassFigures assignment={assignment} progress={classProgress.get(id)} />
                ) : (
                  <OwnFigures assignment={assignment} />
                )}
              </span>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
