import { useTranslations } from "next-intl";
import { Badge } from "@/app/_components/badge.tsx";
import { Blocks } from "@/app/_components/blocks/blocks.tsx";
import { Spotlight } from "@/app/_components/blocks/spotlight.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { ReadingWarnings } from "@/app/_components/reading-warnings.tsx";
import { Words } from "@/app/_components/words.tsx";
import { RunStepper } from "@/app/quizzes/_components/run-stepper.tsx";
import type { Setup } from "@/lib/study/playground/experiment.ts";
import type { ShownExperiment, ShownJudgement } from "@/lib/study/playground/view.ts";

function Verdicts({ title, blocks, findings }: ShownJudgement) {
  const t = useTranslations("playground");
  return (
    <Panel title={title}>
      <div className="@container">
        <div className="grid grid-cols-1 items-start gap-6 @3xl:grid-cols-[2fr_3fr]">
          <Spotlight>
            <Blocks blocks={blocks} statement />
          </Spotlight>
          <dl className="divide-y border-y">
            {findings.map(({ name, holds, reason }, index) => (
              <div key={index} className="py-2">
                <dt className="flex items-baseline justify-between gap-3 font-semibold">
                  <Words of={name} />
                  {holds !== undefined && (
                    <Badge tone={holds ? "good" : holds === null ? "neutral" : "bad"}>
                      {t("holds", { holds: String(holds) })}
                    </Badge>
                  )}
                </dt>
                <dd className="text-base">
                  <Words of={reason} />
                </dd>
              </div>
            ))}
          </dl>
        </div>
      </div>
    </Panel>
  );
}

export const columns = (count: number) =>
  `grid grid-cols-1 items-start gap-4 ${count > 1 ? "lg:grid-cols-2" : ""}`;

interface Props {
  experiment: ShownExperiment;
  query: Setup;
}

export function Results({ experiment: { warnings, judgements, runs }, query }: Props) {
  return (
    <>
      <ReadingWarnings warnings={warnings} />
      <div className={columns(runs.length)}>
        {runs.map((run, side) =>
          "problem" in run ? (
            <Notice key={side} tone="bad">
              {run.problem}
            </Notice>
          ) : (
            <Panel key={side} title={run.title}>
              <RunStepper replay={run.replay} run={{ of: "schedule", query, side }} />
            </Panel>
          ),
        )}
      </div>
      <div className={columns(judgements.length)}>
        {judgements.map((judgement, side) => (
          <Verdicts key={side} {...judgement} />
        ))}
      </div>
    </>
  );
}
