import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { AwaitingBadge } from "@/app/_components/awaiting-badge.tsx";
import { Badge, ScoreBadge } from "@/app/_components/badge.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Points } from "@/app/_components/points.tsx";
import { UnsentNotice } from "@/app/_components/question/unsent-work.tsx";
import { Until } from "@/app/_components/until.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { Markdown } from "@/app/_server/markdown.tsx";
import { page } from "@/app/_server/pages.tsx";
import { isStaff } from "@/lib/access/courses.ts";
import { viewAssignment, type AssignmentView } from "@/lib/coursework/progress/assignment-view.ts";
import { quizBehind } from "@/lib/study/quiz/overview.ts";
import { AssignmentHeader } from "../_components/assignment-header.tsx";
import { CorrectionList } from "../_components/correction-list.tsx";
import { AudienceNotice } from "../_components/audience-notice.tsx";
import { OldKeyNotice } from "../_components/old-key-notice.tsx";
import { OutdatedNotice } from "../_components/outdated-notice.tsx";
import { ReleasePanel } from "../_components/release-panel.tsx";
import { WorkPanel } from "../_components/work-panel.tsx";

async function QuestionRow({
  assignment,
  question,
}: {
  assignment: AssignmentView;
  question: AssignmentView["questions"][number];
}) {
  const t = await getTranslations();
  const { position, title, difficulty, points, standing, hasDraft, submitted, dropped, grade } = question;
  const { unsubmitted, unsent } = question;
  const inExam = assignment.sitting?.closedBecause === null;
  const row = (
    <>
      <span className="min-w-0">
        <span className="block font-serif text-lg font-semibold">
          {position}. {(await requestSpeaker()).text(title)}
        </span>
        <span className="note">
          {!question.fixed && `${t(`difficulty.${difficulty}`)} · `}
          {dropped ? t("assignment.dropped") : t("site.points", { points })}
          {question.pool && ` · ${t("dealt.inPool", question.pool)}`}
          {question.reworded && ` · ${t("stated.rewordedShort")}`}
          {standing && !inExam && (!standing.closedBecause || standing.offersNewProblem) && (
            <Until
              deadline={assignment.closes}
            >{` · ${t("answering.triesLeft", { count: standing.triesLeft })}`}</Until>
          )}
        </span>
        {submitted && (unsubmitted || unsent) && (
          <span className="mt-1 block">
            <Badge tone={unsent ? "bad" : "warn"}>
              {t(unsent ? "assignment.unsent" : "assignment.edited")}
            </Badge>
          </span>
        )}
        {grade?.override && (
          <span className="mt-1 block text-base whitespace-pre-line">
            <span className="font-semibold">{t("question.overridden")}</span> {grade.override.comment}
          </span>
        )}
      </span>
      {typeof grade?.score === "number" ? (
        <span className="shrink-0 text-right">
          <ScoreBadge score={grade.score} />
          {!dropped && grade.score > 0 && grade.score < 1 && (
            <span className="note block">
              <Points earned={grade.earned} of={points} />
            </span>
          )}
        </span>
      ) : grade?.awaiting ? (
        <AwaitingBadge />
      ) : submitted ? (
        <Badge tone="accent">{t("assignment.submitted")}</Badge>
      ) : (
        standing &&
        !inExam && (
          <Badge tone={unsent ? "bad" : hasDraft ? "warn" : "neutral"}>
            {t(
              unsent ? "assignment.unsent" : hasDraft ? "assignment.notSubmitted" : "assignment.notAnswered",
            )}
          </Badge>
        )
      )}
    </>
  );
  const className = "card flex items-center justify-between gap-4 sm:p-5";
  return standing ? (
    <Link
      href={`/assignments/${assignment.id}/questions/${position}`}
      className={`${className} hover:border-accent`}
    >
      {row}
    </Link>
  ) : (
    <div className={className}>{row}</div>
  );
}

export default page<"id">(async (actor, { params: { id } }) => {
  const quiz = await quizBehind(actor, id);
  if (quiz) redirect(`/quizzes/${quiz.id}`);
  const assignment = await viewAssignment(actor, id);
  const { questions, phase, instructions, questionCount, points, course } = assignment;
  const t = await getTranslations("assignment");

  return (
    <>
      <AssignmentHeader assignment={assignment} ownPhase={assignment.preview ? undefined : phase} tab="" />
      <UnsentNotice assignmentId={assignment.id} />
      {isStaff(course.role) && (
        <OldKeyNotice actor={actor} course={assignment.course} assignmentId={assignment.id} />
      )}
      {isStaff(course.role) && <AudienceNotice actor={actor} assignmentId={assignment.id} />}
      {isStaff(course.role) && <OutdatedNotice actor={actor} assignment={assignment} />}
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[2fr_1fr]">
        <div className="space-y-6 lg:order-last">
          {course.role === "instructor" && assignment.solutions === "onRelease" && (
            <ReleasePanel assignment={assignment} />
          )}
          <WorkPanel assignment={assignment} />
        </div>
        <div className="space-y-4">
          {instructions && <Markdown text={instructions} />}
          <CorrectionList corrections={assignment.corrections} timeZone={course.timeZone} />
          {assignment.barred && (
            <Notice tone="bad">{(await requestSpeaker()).text(assignment.barred)}</Notice>
          )}
          {questions.length === 0 && !assignment.barred && (
            <Empty>
              <p className="font-semibold">{t("size", { questions: questionCount, points })}</p>
              {phase !== "closed" && <p>{t(phase === "upcoming" ? "comeBack" : "sealed")}</p>}
            </Empty>
          )}
          <ol className="space-y-3">
            {questions.map((question) => (
              <li key={question.id}>
                <QuestionRow assignment={assignment} question={question} />
              </li>
            ))}
          </ol>
        </div>
      </div>
    </>
  );
});
