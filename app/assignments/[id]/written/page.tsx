import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Choices } from "@/app/_components/layout/tabs.tsx";
import { Link } from "@/app/_components/link.tsx";
import { withQuery } from "@/app/_components/statistics/places.ts";
import { page } from "@/app/_server/pages.tsx";
import { HOLD_MINUTES } from "@/lib/coursework/written/queue.ts";
import { viewQueue } from "@/lib/coursework/written/view.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { nextAnswer } from "../../written-actions.ts";
import { AnswerInHand } from "./answer-in-hand.tsx";
import { MarkedAnswers } from "./marked-answers.tsx";
import { RubricEditor } from "./rubric-editor.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const withNames = query.names === "shown";
  const asked = Number(query.question);
  const { assignment, questions, queue } = await viewQueue(actor, id, {
    position: asked,
    withNames,
    search: query.search,
    page: query.page,
  });
  const t = await getTranslations("written");
  const header = <AssignmentHeader assignment={assignment} tab="/written" />;
  if (!queue) {
    return (
      <>
        {header}
        <Empty>{t("noQuestions")}</Empty>
      </>
    );
  }

  const { question, part, inHand } = queue;
  const { position, marked, total, withOthers } = question;
  const hrefOf = (question: number, named = withNames) =>
    withQuery(`/assignments/${id}/written`, { question, names: named ? "shown" : undefined });
  // Otherwise the page would move to another question as others mark.
  if (asked !== position) redirect(hrefOf(position));
  const of = { assignmentId: id, position };
  const free = total - marked - withOthers;

  return (
    <>
      {header}
      <div className="space-y-4">
        <div className="flex flex-wrap items-center gap-x-5 gap-y-2">
          <Choices
            label={t("questions")}
            current={hrefOf(position)}
            places={questions.map(({ position, marked, total }) => ({
              href: hrefOf(position),
              label: t("question", { position, marked, total }),
            }))}
          />
          <label className="note flex grow flex-wrap items-center gap-x-3">
            <progress
              value={marked}
              max={Math.max(1, total)}
              className="h-2 w-32 overflow-hidden rounded-full bg-wash [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-wash [&::-webkit-progress-value]:bg-accent"
            />
            {t("progress", { marked, total })}
            {withOthers > 0 && ` · ${t("withOthers", { count: withOthers })}`}
          </label>
          <Link href={hrefOf(position, !withNames)} className="link text-base">
            {t(withNames ? "hideNames" : "showNames")}
          </Link>
        </div>
        {inHand ? (
          <AnswerInHand of={of} part={part} answer={inHand} />
        ) : (
          <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_23rem]">
            <Empty>
              {free > 0 ? (
                <>
                  <p>{t("left", { count: free, minutes: HOLD_MINUTES })}</p>
                  <ActionButton action={nextAnswer.bind(null, of, "")} className="button button-primary">
                    {t("start")}
                  </ActionButton>
                </>
              ) : (
                t(total === 0 ? "noAnswers" : withOthers > 0 ? "allTaken" : "allMarked")
              )}
            </Empty>
            <RubricEditor of={of} rubric={part.rubric} unfolded />
          </div>
        )}
        <MarkedAnswers of={of} queue={queue} query={query} />
      </div>
    </>
  );
});
