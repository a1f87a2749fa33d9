import { getTranslations } from "next-intl/server";
import { Fragment } from "react";
import { AwaitingBadge } from "@/app/_components/awaiting-badge.tsx";
import { Badge } from "@/app/_components/badge.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Points } from "@/app/_components/points.tsx";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { listAppeals } from "@/lib/coursework/grades/appeal-lists.ts";
import { countedOn } from "@/lib/coursework/grades/grade.ts";
import { inspectWork } from "@/lib/coursework/grades/inspect.ts";
import { speak } from "@/lib/language/spoken.ts";
import { listStaff } from "@/lib/people/courses/members.ts";
import { AppealDesk } from "../../../_components/appeal-desk.tsx";
import { ProblemLinks } from "../../../_components/problem-links.tsx";
import { QuestionSteps, stateOf } from "../../../_components/question-steps.tsx";
import { RegradeOffer } from "../../../_components/regrade-offer.tsx";
import { ReviewedTries } from "../../../_components/tries.tsx";
import { WrittenOutcome } from "../../../_components/written-outcome.tsx";
import { openAnswer } from "../../../written-actions.ts";
import { DifferencesNotice } from "./differences-notice.tsx";
import { OverridePanel } from "./override-panel.tsx";

export default page<"id" | "studentId">(async (actor, { params: { id, studentId }, query }) => {
  const { assignment, student, questions, question, problems, work, feedback, unreadable, excused } =
    await inspectWork(actor, id, studentId, Number(query.question ?? 1), Number(query.problem));
  const t = await getTranslations();
  const speaker = await requestSpeaker(work?.preset);
  const sheet = work && speak(speaker, work.sheet);
  const hrefOf = (position: number) => `/assignments/${id}/students/${studentId}?question=${position}`;
  const { grade, position, points } = question;
  const appeals = (
    await listAppeals(actor, assignment.courseId, { assignmentId: id, userId: student.id })
  ).filter((appeal) => appeal.position === position);
  const desk = { me: actor.id, staff: appeals.length > 0 ? await listStaff(actor, assignment.courseId) : [] };
  const written = grade?.written?.counted ?? grade?.written?.answers.find((one) => !one.written?.markedAt);
  const grading = (
    <Fragment key={position}>
      {appeals.map((appeal) => (
        <AppealDesk key={appeal.id} appeal={appeal} zone={assignment.course.timeZone} {...desk} takesReply>
          {problems > 1
            ? `${t("appeals.title")} · ${t("question.problemNumber", { number: appeal.problem })}`
            : undefined}
        </AppealDesk>
      ))}
      {work && grade?.written && grade.tries.length > 0 && !grade.override && !grade.dropped && (
        <div className="card space-y-3">
          <WrittenOutcome grade={grade} points={points} variantId={work.id} feedback={feedback} />
          {written && !student.removed && (
            <ActionButton
              action={openAnswer.bind(null, { assignmentId: id, position }, written.submissionId, true)}
              className="button button-small"
            >
              {t(grade.awaiting ? "written.markNow" : "written.reopen")}
            </ActionButton>
          )}
        </div>
      )}
      {grade && !student.removed && !question.notDealt && (
        <OverridePanel
          target={{ assignmentId: id, studentId: student.id, position }}
          points={points}
          grade={grade}
          unfolded={!work}
        />
      )}
    </Fragment>
  );

  return (
    <>
      <PageHeader
        title={student.name}
        trail={[
          { href: `/courses/${assignment.courseId}`, label: assignment.course.title },
          { href: `/assignments/${id}/results`, label: assignment.title },
        ]}
        actions={
          <QuestionSteps
            current={question.position}
            steps={questions
              .filter(({ notDealt }) => !notDealt)
              .map(({ position, score, grade }) => ({
                position,
                href: hrefOf(position),
                state: grade?.awaiting ? "answered" : stateOf(score),
              }))}
          />
        }
      >
        <span>
          {question.position}. {speaker.text(question.title)}
        </span>
        {question.score !== null && (
          <span className="font-semibold text-ink">
            <Points earned={question.score * question.points} of={question.points} />
          </span>
        )}
        {question.ownPosition !== position && (
          <span>{t("dealt.seenAs", { position: question.ownPosition })}</span>
        )}
        {grade?.awaiting && <AwaitingBadge />}
        {student.removed && <Badge tone="warn">{t("grading.removedStudent")}</Badge>}
        {grade?.override && <Badge tone="warn">{t("grading.overridden")}</Badge>}
        {grade?.late && <Badge tone="warn">{t("gradebook.flag-late")}</Badge>}
        {grade?.dropped && <Badge tone="warn">{t("assignment.dropped")}</Badge>}
        {excused && <Badge>{t("gradebook.excused")}</Badge>}
        {grade && !student.removed && (
          <Link
            href={`/courses/${assignment.courseId}/grades/students/${student.id}`}
            className="link text-base"
          >
            {t("totals.allGrades")}
          </Link>
        )}
        <Link
          href={`/courses/${assignment.courseId}/grades/log?assignment=${id}&student=${student.id}`}
          className="link text-base sm:ml-auto"
        >
          {t("grading.history")}
        </Link>
      </PageHeader>
      {work && sheet ? (
        <Worksheet sheet={sheet}>
          <DifferencesNotice differences={work.differences} parts={sheet.parts}>
            <RegradeOffer actor={actor} assignment={assignment} positions={[position]} />
          </DifferencesNotice>
          {grading}
          <ProblemLinks
            count={problems}
            current={work.number}
            hrefOf={(number) => `${hrefOf(question.position)}&problem=${number}`}
          />
          <ReviewedTries
            speaker={speaker}
            parts={sheet.parts}
            tries={work.tries}
            counted={countedOn(grade, work.id)}
            askedTry={query.try}
            hrefOf={(number) => `${hrefOf(question.position)}&problem=${work.number}&try=${number}`}
            draft={work.draft.answer}
            solution={work.solution}
            zone={assignment.course.timeZone}
          />
        </Worksheet>
      ) : (
        <div className="max-w-3xl space-y-4">
          <Empty>
            {t(
              unreadable
                ? "grading.unreadable"
                : question.notDealt
                  ? "dealt.notDealt"
                  : "results.studentNotStarted",
            )}
          </Empty>
          {grading}
        </div>
      )}
    </>
  );
});
