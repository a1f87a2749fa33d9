import { useTranslations } from "next-intl";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { ActionButton, Submit } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Points } from "@/app/_components/points.tsx";
import { Time } from "@/app/_components/time.tsx";
import { isGuarded } from "@/lib/coursework/attempts/admission.ts";
import type { AssignmentView } from "@/lib/coursework/progress/assignment-view.ts";
import { GRACE_MS } from "@/lib/coursework/terms/terms.ts";
import { previewAfresh } from "../actions.ts";
import { StartForm } from "./start-form.tsx";

function TermsList({ assignment }: { assignment: AssignmentView }) {
  const t = useTranslations("assignment");
  const ofDealing = useTranslations("dealt");
  const ofRoom = useTranslations("room");
  const { mode, tries, counting, limitMinutes, lateUntil, latePercent, marks, solutions, course } =
    assignment;
  const { fixedCount, questionCount } = assignment;
  const generated = questionCount - fixedCount;
  const onHandingIn = mode === "exam" && solutions === "whenFinished";
  const over = Boolean(assignment.sitting?.closedBecause);
  return (
    <ul className="list-disc space-y-1 pl-5 text-base marker:text-edge">
      {assignment.extended && <li className="font-semibold">{t("extended")}</li>}
      {!over && generated > 0 && <li>{t(fixedCount > 0 ? "someOwnProblems" : "ownProblems")}</li>}
      {assignment.dealtAtRandom && <li>{ofDealing("term")}</li>}
      {mode === "exam" ? (
        !over && (
          <>
            <li>{limitMinutes === null ? t("noLimitTerm") : t("limitTerm", { minutes: limitMinutes })}</li>
            <li>{t("examTerm")}</li>
            {assignment.needsStartCode && !assignment.sitting && <li>{ofRoom("codeTerm")}</li>}
            {assignment.networks && <li>{ofRoom("networkTerm")}</li>}
            {isGuarded(assignment) && <li>{ofRoom("deviceTerm")}</li>}
            <li>{ofRoom("otherWorkTerm")}</li>
          </>
        )
      ) : (
        <>
          <li>
            {t("triesTerm", { tries, counting })} {assignment.hasOwnTries && ofDealing("ownTriesTerm")}
          </li>
          {assignment.freshVariants && tries > 1 && generated > 0 && <li>{t("freshTerm")}</li>}
          <li>{t("submitTerm")}</li>
        </>
      )}
      {lateUntil && (
        <li>
          {t("lateTerm", { percent: latePercent })} <Time of={lateUntil} zone={course.timeZone} />.
        </li>
      )}
      {!over && assignment.phase !== "closed" && <li>{t("graceTerm", { seconds: GRACE_MS / 1000 })}</li>}
      {marks === "afterDue" && solutions === "afterDue" ? (
        <li>{t("bothAfterDue")}</li>
      ) : (
        <>
          {marks !== "atOnce" && <li>{t(`marks-${marks}`)}</li>}
          <li>{t(onHandingIn ? "solutions-onHandingIn" : `solutions-${solutions}`)}</li>
        </>
      )}
    </ul>
  );
}

/** The taker's own terms, their total so far, and the way in. */
export function WorkPanel({ assignment }: { assignment: AssignmentView }) {
  const t = useTranslations();
  const { id, mode, phase, preview, started, sitting, grade, course } = assignment;
  const startLabel = preview ? "preview" : mode === "exam" ? "startExam" : "start";
  return (
    <Panel
      title={t(preview ? "assignment.previewTitle" : "assignment.yourWork")}
      note={preview ? t("assignment.previewHelp") : undefined}
    >
      {sitting?.closedBecause && <Notice tone="accent">{t(`closed.${sitting.closedBecause}`)}</Notice>}
      {assignment.excused && <Notice tone="accent">{t("totals.youAreExcused")}</Notice>}
      {grade && (started || grade.earned !== null) && (
        <p className="font-serif text-2xl font-semibold">
          {grade.awaiting ? t("written.awaiting") : <Points earned={grade.earned ?? 0} of={grade.points} />}
        </p>
      )}
      {sitting && !sitting.closedBecause && (
        <>
          <Notice tone="warn">
            {t("assignment.runsUntil")} <Time of={sitting.endsAt} zone={course.timeZone} />.
          </Notice>
          <Link href={`/assignments/${id}/exam`} className="button button-primary">
            {t("assignment.resume")}
          </Link>
        </>
      )}
      <TermsList assignment={assignment} />
      {!started && (phase === "open" || phase === "late") && (
        <StartForm
          assignmentId={id}
          confirm={startLabel === "startExam" ? t("assignment.startExamConfirm") : undefined}
        >
          {assignment.needsStartCode && !preview && (
            <TextField label={t("room.code")} name="code" inputMode="numeric" autoComplete="off" required />
          )}
          <Submit className={preview ? "button" : "button button-primary"}>
            {t(`assignment.${startLabel}`)}
          </Submit>
        </StartForm>
      )}
      {!started && phase === "closed" && <p className="font-semibold">{t("assignment.missed")}</p>}
      {started && preview && (
        <ActionButton action={previewAfresh.bind(null, id)}>{t("assignment.previewAfresh")}</ActionButton>
      )}
    </Panel>
  );
}
