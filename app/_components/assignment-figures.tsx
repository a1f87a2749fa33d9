import { useTranslations } from "next-intl";
import type { ClassProgress } from "@/lib/coursework/progress/class-progress.ts";
import type { AssignmentSummary } from "@/lib/coursework/progress/listing.ts";
import { AwaitingBadge } from "./awaiting-badge.tsx";
import { Meter } from "./meter.tsx";
import { Points } from "./points.tsx";

interface Props {
  assignment: AssignmentSummary;
}

function Size({ assignment: { questionCount, points } }: Props) {
  return <span>{useTranslations("assignment")("size", { questions: questionCount, points })}</span>;
}

export function OwnFigures({ assignment }: Props) {
  const t = useTranslations();
  const { answered, questionCount, earned, points, awaiting, excused } = assignment;
  if (excused) return <span>{t("agenda.excused")}</span>;
  if (answered === 0 && earned === null) return <Size assignment={assignment} />;
  return (
    <>
      {awaiting && (
        <span>
          <AwaitingBadge />
        </span>
      )}
      {earned !== null && (
        <span className="font-semibold text-ink">
          <Points earned={earned} of={points} />
        </span>
      )}
      {answered > 0 && <span>{t("assignment.progress", { answered, questions: questionCount })}</span>}
      {answered > 0 && answered < questionCount && <Meter value={answered} of={questionCount} />}
    </>
  );
}

export function ClassFigures({ assignment, progress }: Props & { progress: ClassProgress | undefined }) {
  const t = useTranslations("agenda");
  if (!progress || assignment.phase === "upcoming") return <Size assignment={assignment} />;
  const { submitted, students, mean, awaiting } = progress;
  return (
    <>
      <span className="font-semibold text-ink">
        {t(assignment.isQuiz ? "tookPart" : "submitted", { submitted, students })}
      </span>
      <Meter value={submitted} of={students} />
      {mean !== null && (
        <span>
          {t("mean")} <Points earned={mean} of={assignment.points} />
        </span>
      )}
      {awaiting > 0 && <span className="text-warn">{t("toMark", { count: awaiting })}</span>}
    </>
  );
}
