import { useTranslations } from "next-intl";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Points } from "@/app/_components/points.tsx";
import type { VariantView } from "@/lib/coursework/attempts/variant-view.ts";
import type { AssignmentView } from "@/lib/coursework/progress/assignment-view.ts";
import type { Part } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { newProblem } from "../actions.ts";
import { PartScores } from "./part-scores.tsx";

interface Props {
  assignment: AssignmentView;
  question: AssignmentView["questions"][number];
  work: VariantView;
  parts: readonly Spoken<Part>[];
}

/** Where the student stands on a question: what it has earned, why, and what they can still do. */
export function QuestionOutcome({ assignment, question, work, parts }: Props) {
  const t = useTranslations();
  const { standing, tries, solution } = work;
  const { grade, points, dropped } = question;
  const { closedBecause, marksDue } = standing;
  const score = grade?.score ?? null;
  const lastMarked = tries.findLast((one) => one.score !== null);
  const notes = [
    dropped && t("question.dropped"),
    grade?.late && t("question.lateCredit", { percent: assignment.latePercent }),
    closedBecause && t(`closed.${closedBecause}`),
    !marksDue && tries.length > 0 && t("question.received"),
    !marksDue &&
      tries.length > 0 &&
      assignment.marks !== "atOnce" &&
      t(`assignment.marks-${assignment.marks}`),
    marksDue && tries.at(-1)?.score === null && t("answering.unmarked"),
    closedBecause &&
      !solution &&
      assignment.solutions !== "whenFinished" &&
      t(`assignment.solutions-${assignment.solutions}`),
    !closedBecause && tries.length > 0 && t("question.tryAgain"),
    !closedBecause &&
      assignment.phase === "late" &&
      t("question.lateNow", { percent: assignment.latePercent }),
  ].filter(Boolean);

  return (
    <div
      id="outcome"
      role="status"
      className={score !== null || notes.length > 0 ? "card space-y-3" : "mb-0"}
    >
      {score !== null && (
        <p className="font-serif text-2xl font-semibold">
          <Points earned={score * points} of={points} />
        </p>
      )}
      {grade?.override && (
        <p className="whitespace-pre-line">
          <span className="font-semibold">{t("question.overridden")}</span> {grade.override.comment}
        </p>
      )}
      {lastMarked && !solution && <PartScores parts={parts} attempt={lastMarked} />}
      {notes.length > 0 && <p className="note">{notes.join(" ")}</p>}
      {standing.offersNewProblem && (
        <ActionButton action={newProblem.bind(null, work.id)} className="button button-primary">
          {t("question.newProblem", { count: standing.triesLeft })}
        </ActionButton>
      )}
    </div>
  );
}
