import { getTranslations } from "next-intl/server";
import { Badge, Percent } from "@/app/_components/badge.tsx";
import { Blocks } from "@/app/_components/blocks/blocks.tsx";
import { ActionButton, Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Link } from "@/app/_components/link.tsx";
import { GuidedSheet } from "@/app/_components/question/guided-sheet.tsx";
import { Review } from "@/app/_components/question/review.tsx";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import { guidedProps } from "@/app/_components/stepper/guided-props.ts";
import { GuidedStepper } from "@/app/_components/stepper/guided-stepper.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { bullets } from "@/lib/exercises/blocks.ts";
import { speak } from "@/lib/language/spoken.ts";
import { viewPractice } from "@/lib/study/practice/problems.ts";
import { FocusOnSwitch } from "../_components/focus-on-switch.tsx";
import { Outcome, PracticeAnswer } from "../_components/practice-answer.tsx";
import { another, checkAnswer, checkStep, guide, showHint, showSolution } from "../actions.ts";

export default page<"id">(async (actor, { params }) => {
  const { id, kind, difficulty, aimedAt, hints, hintCount, outcome, guidance, progress, ...problem } =
    await viewPractice(actor, params.id);
  const t = await getTranslations();
  const speaker = await requestSpeaker(problem.preset);
  const sheet = speak(speaker, problem.sheet);
  const giveUp = (
    <ActionButton action={showSolution.bind(null, id)}>{t("practice.showSolution")}</ActionButton>
  );
  const next = (
    <ActionButton action={another.bind(null, id)} className="button button-primary">
      {t("practice.another")}
    </ActionButton>
  );

  return (
    <>
      <PageHeader
        title={speaker.text(kind.title)}
        trail={[{ href: "/practice", label: t("practice.title") }]}
      >
        <Badge>{t(`difficulty.${difficulty}`)}</Badge>
        {guidance && <Badge tone="accent">{t(`practice.guidance-${guidance}`)}</Badge>}
        <span>{t("practice.ungraded")}</span>
        <Link href={`/learn/${kind.id}`} className="link">
          {t("practice.readLesson")}
        </Link>
        {aimedAt && (
          <span className="basis-full">{t("practice.aimedAt", { mistake: speaker.text(aimedAt.name) })}</span>
        )}
        {problem.switched
          .map((rule) => speaker.text(rule))
          .map((rule) => (
            <strong key={rule} className="basis-full">
              {t("practice.switched", { rule })}
            </strong>
          ))}
      </PageHeader>
      {progress ? (
        <div key={id} className="space-y-4">
          <GuidedSheet sheet={sheet}>
            <GuidedStepper
              {...guidedProps(speaker, progress)}
              onRespond={checkStep.bind(null, id, progress.done)}
            />
          </GuidedSheet>
          <div className="flex flex-wrap gap-2">
            {progress.done === 0 && (
              <ActionButton action={guide.bind(null, id, false)}>{t("practice.doItWhole")}</ActionButton>
            )}
            {giveUp}
          </div>
        </div>
      ) : (
        <Worksheet key={id} sheet={sheet}>
          {outcome ? (
            <>
              <Outcome>
                <p className="font-serif text-2xl font-semibold">
                  {!outcome.marking ? (
                    t("practice.solutionShown")
                  ) : outcome.marking.score === 1 ? (
                    t("practice.allRight")
                  ) : (
                    <Percent of={outcome.marking.score} />
                  )}
                </p>
                {next}
              </Outcome>
              <Review
                speaker={speaker}
                parts={sheet.parts}
                answerTitle={t("practice.yourAnswer")}
                {...outcome}
              />
              {next}
            </>
          ) : (
            <>
              <Form action={checkAnswer.bind(null, id)}>
                <PracticeAnswer problemId={id} parts={sheet.parts} />
                <Submit>{t("practice.check")}</Submit>
              </Form>
              <section className="space-y-3 rounded-xl bg-wash p-4">
                <h2 className="text-lg">{t("practice.stuck")}</h2>
                <div aria-live="polite">
                  {hints.length > 0 && <Blocks blocks={speak(speaker, [bullets(hints)])} />}
                </div>
                <div className="flex flex-wrap gap-2">
                  {hints.length < hintCount && (
                    <ActionButton action={showHint.bind(null, id, hints.length + 1)}>
                      {t("practice.hint", { number: hints.length + 1, count: hintCount })}
                    </ActionButton>
                  )}
                  <ActionButton action={guide.bind(null, id, true)}>{t("practice.guideMe")}</ActionButton>
                  {giveUp}
                </div>
              </section>
            </>
          )}
        </Worksheet>
      )}
      <FocusOnSwitch key={`focus-${id}`} guided={Boolean(progress)} />
    </>
  );
});
