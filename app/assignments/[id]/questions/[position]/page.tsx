import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { AnswerView } from "@/app/_components/answers/answer-view.tsx";
import { Badge } from "@/app/_components/badge.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Link } from "@/app/_components/link.tsx";
import { AnswerForm } from "@/app/_components/question/answer-form.tsx";
import { PartCard } from "@/app/_components/question/part-card.tsx";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import { Time } from "@/app/_components/time.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { askedParts } from "@/lib/browser/progress.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";
import { listOwnAppeals } from "@/lib/coursework/grades/appeals.ts";
import { viewAssignment } from "@/lib/coursework/progress/assignment-view.ts";
import { speak } from "@/lib/language/spoken.ts";
import { found } from "@/lib/platform/refusal.ts";
import { AppealForm } from "../../../_components/appeal-form.tsx";
import { AppealThread } from "../../../_components/appeal-thread.tsx";
import { ProblemLinks } from "../../../_components/problem-links.tsx";
import { QuestionOutcome } from "../../../_components/question-outcome.tsx";
import { QuestionSteps, stateOf } from "../../../_components/question-steps.tsx";
import { ReviewedTries } from "../../../_components/tries.tsx";

export default page<"id" | "position">(async (actor, { params, query }) => {
  const assignment = await viewAssignment(actor, params.id);
  const { course, questions } = assignment;
  const home = `/assignments/${assignment.id}`;
  if (!assignment.started || assignment.phase === "upcoming") redirect(home);
  const question = found(questions.find(({ position }) => String(position) === params.position));
  if (assignment.sitting?.closedBecause === null) redirect(`${home}/exam?question=${question.position}`);
  const { variantIds } = question;
  const work = await viewVariant(actor, variantIds[Number(query.problem) - 1] ?? variantIds.at(-1));
  const problem = variantIds.indexOf(work.id) + 1;
  const { standing, tries, draft, solution } = work;

  const t = await getTranslations();
  const speaker = await requestSpeaker(work.preset);
  const sheet = speak(speaker, work.sheet);
  const lastTry = tries.at(-1);
  const hrefOf = (position: number) => `${home}/questions/${position}`;
  const hasMark = !assignment.preview && standing.marksDue && tries.length > 0;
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
        <span>{t("site.points", { points: question.points })}</span>
        <span>
          {t("assignment.due")} <Time of={assignment.dueAt} zone={course.timeZone} />
        </span>
      </PageHeader>
      <Worksheet sheet={sheet}>
        <ProblemLinks
          count={variantIds.length}
          current={problem}
          hrefOf={(number) =>
            hrefOf(question.position) + (number < variantIds.length ? `?problem=${number}` : "")
          }
        />
        <QuestionOutcome assignment={assignment} question={question} work={work} parts={sheet.parts} />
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
            askedTry={query.try}
            hrefOf={(number) =>
              `${hrefOf(question.position)}?try=${number}${problem < variantIds.length ? `&problem=${problem}` : ""}`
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
          />
        )}
        {standing.closedBecause &&
          !solution &&
          lastTry &&
          askedParts(sheet.parts, lastTry.answer).map((part, index) => (
            <PartCard key={part.id} part={part} index={index}>
              <AnswerView part={part} value={lastTry.answer[part.id]} />
            </PartCard>
          ))}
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
