import { getTranslations } from "next-intl/server";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Review } from "@/app/_components/question/review.tsx";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import { FollowUpButtons } from "@/app/_components/statistics/follow-up-buttons.tsx";
import { scopeIn, submissionsHref, trailOf } from "@/app/_components/statistics/places.ts";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { getExample } from "@/lib/coursework/statistics/examples.ts";
import { speak } from "@/lib/language/spoken.ts";

export default page<"id" | "misconception">(async (actor, { params, query }) => {
  const scope = scopeIn(params.id, query);
  const { course, assignment, misconception, stillOpen, example } = await getExample(
    actor,
    scope,
    params.misconception,
  );
  const { id, name, still, showed, tested } = misconception;
  const t = await getTranslations();
  const speaker = await requestSpeaker(example.preset);
  const sheet = speak(speaker, example.sheet);
  return (
    <>
      <PageHeader
        title={speaker.text(name)}
        trail={trailOf(scope, course.title, assignment?.title ?? t("statistics.tab"))}
        actions={
          <>
            <Link href={submissionsHref(scope, { misconception: id })} className="button">
              {t("statistics.whoShowedIt")}
            </Link>
            {course.role === "instructor" && (
              <FollowUpButtons scope={scope} misconception={misconception} className="button" primary />
            )}
          </>
        }
      >
        <span className="font-semibold text-ink">{t("statistics.holders", { still, showed, tested })}</span>
        {!stillOpen && <span>{t("statistics.exampleHelp")}</span>}
      </PageHeader>
      {stillOpen && (
        <div className="mb-4">
          <Notice tone="warn">{t("statistics.exampleStillOpen")}</Notice>
        </div>
      )}
      <Worksheet sheet={sheet}>
        <Review
          speaker={speaker}
          parts={sheet.parts}
          answer={example.shown.answer}
          answerTitle={t("statistics.anAnswer")}
          marking={example.shown.marking}
          solution={example.solution}
        />
      </Worksheet>
    </>
  );
});
