import { getTranslations } from "next-intl/server";
import { Badge, Percent, type Tone } from "@/app/_components/badge.tsx";
import { BarList } from "@/app/_components/charts/bars.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { submissionsHref } from "@/app/_components/statistics/places.ts";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { Fairness } from "@/lib/coursework/statistics/fairness.ts";
import type { QuestionAnalysis } from "@/lib/coursework/statistics/questions.ts";

const VERDICT_TONES: Record<Fairness, Tone> = {
  uneven: "warn",
  even: "accent",
  alike: "good",
  tooFew: "neutral",
};

export async function FairnessPanel({ analysis, scope }: { analysis: QuestionAnalysis; scope: Scope }) {
  const t = await getTranslations();
  const speaker = await requestSpeaker();
  return (
    <ChartPanel title={t("fairness.title")} note={t("fairness.help")} scope={scope} table="fairness">
      <div>
        {analysis.questions.map(({ id, position, title, fairness: { verdict, features } }, index) => (
          <details key={id} open={index === 0 || verdict === "uneven"} className="border-t py-3">
            <summary>
              <span className="mr-2 font-serif text-lg font-semibold">
                {position}. {speaker.text(title)}
              </span>{" "}
              <Badge tone={VERDICT_TONES[verdict]}>{t(`fairness.${verdict}`)}</Badge>
            </summary>
            <p className="note mt-1">{t(`fairness.${verdict}Help`)}</p>
            <div className="mt-3 grid grid-cols-1 gap-x-8 gap-y-4 sm:grid-cols-2 lg:grid-cols-3">
              {features.map(({ feature, name, groups, uneven }) => (
                <div key={feature}>
                  <h3 className="eyebrow">
                    {speaker.text(name)}{" "}
                    {uneven && <span className="text-warn">· {t("fairness.uneven")}</span>}
                  </h3>
                  <BarList
                    most={1}
                    bars={groups.map(({ name, values, students, mean }) => ({
                      label: (
                        <>
                          {speaker.text(name)}{" "}
                          <span className="note">· {t("results.studentCount", { count: students })}</span>
                        </>
                      ),
                      value: mean,
                      shown: <Percent of={mean} />,
                      warns: uneven,
                      href: submissionsHref(scope, {
                        question: id,
                        tries: "first",
                        feature,
                        values: values.join(","),
                      }),
                    }))}
                  />
                </div>
              ))}
            </div>
          </details>
        ))}
      </div>
    </ChartPanel>
  );
}
