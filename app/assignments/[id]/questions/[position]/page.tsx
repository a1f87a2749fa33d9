import { getTranslations } from "next-intl/server";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { Badge } from "@/app/_components/badge.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { AnswerForm } from "@/app/_components/question/answer-form.tsx";
import { UnsentAnswers } from "@/app/_components/question/unsent-work.tsx";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { UNSENT_COOKIE, variantIdsIn } from "@/lib/browser/unsent-cookie.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { listOwnAppeals } from "@/lib/coursework/grades/appeal-lists.ts";
import { mayAppeal } from "@/lib/coursework/grades/appeals.ts";
import { countedOn } from "@/lib/coursework/grades/grade.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { speak } from "@/lib/language/spoken.ts";
import { found } from "@/lib/platform/refusal.ts";
import { AppealForm } from "../../../_components/appeal-form.tsx";
import { AppealThread } from "../../../_components/appeal-thread.tsx";
import { CorrectionList } from "../../../_components/correction-list.tsx";
import { Deadlines } from "../../../_components/deadlines.tsx";
import { ProblemLinks } from "../../../_components/problem-links.tsx";
import { QuestionOutcome } from "../../../_components/question-outcome.tsx";
import { QuestionSteps, stateOf } from "../../../_components/question-steps.tsx";
import { SubmittedTries } from "../../../_components/submitted-tries.tsx";
import { ReviewedTries } from "../../../_components/tries.tsx";

export default page<"id" | "position">(async (actor, { params, query }) => {
  const assignment = await viewAssignment(actor, params.id);
  const { course, questions } = assignment;
  const home = `/assignments/${assignment.id}`;
  if (!assignment.started || assignment.phase === "upcoming") redirect(home);
  if (assignment.barred) redirect(`${home}/exam`);
  const question = found(questions.find(({ position }) => String(position) === params.position));
  if (assignment.sitting?.closedBecause === null) redirect(`${home}/exam?question=${question.position}`);
  const { variantIds } = question;
  // While tries are left the page opens on the problem in hand, and afterwards on the one that counts.
  const isOver = question.standing?.closedBecause && !question.standing.offersNewProblem;
  const opensOn = (isOver ? question.grade?.counted.at(-1)?.variantId : undefined) ?? variantIds.at(-1);
  const unsent = variantIdsIn((await cookies()).get(UNSENT_COOKIE)?.value);
  const work = await viewVariant(actor, variantIds[Number(query.problem) - 1] ?? opensOn, new Date(), unsent);
  const counted = countedOn(question.grade, work.id);
  const problem = variantIds.indexOf(work.id) + 1;
  const { standing, tries, draft, solution } = work;

  const t = await getTranslations();
  const speaker = await requestSpeaker(work.preset);
  const sheet = speak(speaker, work.sheet);
  const lastTry = tries.at(-1);
  const hrefOf = (position: number) => `${home}/questions/${position}`;
  const hasMark = !assignment.preview && mayAppeal(standing, tries.length);
  const appeals = (await listOwnAppeals(actor, hasMark ? [assignment.id] : [])).filter(
    ({ variantId }) => variantId === work.id,
  );
  const isLast = question.position === questions.length;

  return (
    <>
      <PageHeader
        title={`${question.position}. ${speaker.text(question.title)}`}
        trail={[
          { href: `/courses/${course.id}`, label: course.title },
          { href: home, label: assignment.title },
        ]}
        actions={
          <QuestionSteps
            current={question.position}
            steps={questions.map(({ position, grade, submitted }) => ({
              position,
              href: hrefOf(position),
              state: stateOf(grade?.score ?? (submitted ? 0 : null)),
            }))}
          />
        }
      >
        {assignment.preview && <Badge tone="warn">{t("assignment.previewBadge")}</Badge>}
        <span>
          {question.dropped ? t("assignment.dropped") : t("site.points", { points: question.points })}
        </span>
        <Deadlines dueAt={assignment.dueAt} lateUntil={assignment.lateUntil} zone={course.timeZone} />
      </PageHeader>
      {question.reworded && (
        <div className="mb-4">
          <Notice tone="warn">{t("stated.reworded")}</Notice>
        </div>
      )}
      <CorrectionList
        corrections={assignment.corrections.filter(
          ({ position }) => (position ?? question.position) === question.position,
        )}
        timeZone={course.timeZone}
      />
      <Worksheet sheet={sheet}>
        <ProblemLinks
          count={variantIds.length}
          current={problem}
          hrefOf={(number) => `${hrefOf(question.position)}?problem=${number}`}
        />
        <QuestionOutcome assignment={assignment} question={question} work={work} parts={sheet.parts} />
        {standing.closedBecause && <UnsentAnswers variantId={work.id} parts={sheet.parts} />}
        {!solution && (
          <SubmittedTries
            parts={sheet.parts}
            tries={tries}
            counted={counted}
            unfolded={standing.closedBecause !== null}
            zone={course.timeZone}
          />
        )}
        {appeals.map((appeal) => (
          <AppealThread key={appeal.id} appeal={appeal} zone={course.timeZone} />
        ))}
        {hasMark && appeals.every(({ reply }) => reply !== null) && (
          <AppealForm key={`appeal ${work.id}`} variantId={work.id} />
        )}
        {solution && (
          <ReviewedTries
            speaker={speaker}
            parts={sheet.parts}
            tries={tries}
            counted={counted}
            askedTry={query.try}
            hrefOf={(number) =>
              `${hrefOf(question.position)}?try=${number}${variantIds.length > 1 ? `&problem=${problem}` : ""}`
            }
            draft={draft.answer}
            solution={solution}
            zone={course.timeZone}
          />
        )}
        {!standing.closedBecause && (
          <AnswerForm
            key={work.id}
            variantId={work.id}
            parts={sheet.parts}
            draft={draft}
            triesLeft={standing.triesLeft}
            closes={assignment.closes}
            submitted={
              lastTry && { number: lastTry.number, answer: lastTry.answer, edited: question.unsubmitted }
            }
          />
        )}
        <div className="flex justify-end border-t pt-4">
          <Link
            href={isLast ? home : hrefOf(question.position + 1)}
            className={
              standing.closedBecause && !standing.offersNewProblem ? "button button-primary" : "button"
            }
          >
            {t(isLast ? "question.backToAssignment" : "question.next")}
          </Link>
        </div>
      </Worksheet>
    </>
  );
});
