import { useTranslations } from "next-intl";
import type { ComponentProps } from "react";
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

const columns = (count: number) => `grid grid-cols-1 items-start gap-4 ${count > 1 ? "lg:grid-cols-2" : ""}`;

type StepperProps = ComponentProps<typeof RunStepper>;

interface RunsProps {
  runs: readonly (
    | { readonly problem: string }
    | {
        readonly title: string;
        readonly replay: StepperProps["replay"];
        readonly warnings?: readonly string[];
      }
  )[];
  runAt: (side: number) => StepperProps["run"];
}

/** Side by side, each in its stepper, or with why it could not be run. */
export function Runs({ runs, runAt }: RunsProps) {
  return (
    <div className={columns(runs.length)}>
      {runs.map((run, side) =>
        "problem" in run ? (
          <Notice key={side} tone="bad">
            {run.problem}
          </Notice>
        ) : (
          <Panel key={side} title={run.title}>
            {run.warnings && <ReadingWarnings warnings={run.warnings} />}
            <RunStepper replay={run.replay} run={runAt(side)} />
          </Panel>
        ),
      )}
    </div>
  );
}

interface Props {
  experiment: ShownExperiment;
  query: Setup;
}

export function Results({ experiment: { warnings, judgements, runs }, query }: Props) {
  return (
    <>
      <ReadingWarnings warnings={warnings} />
      <Runs runs={runs} runAt={(side) => ({ of: "schedule", query, side })} />
      <div className={columns(judgements.length)}>
        {judgements.map((judgement, side) => (
          <Verdicts key={side} {...judgement} />
        ))}
      </div>
    </>
  );
}
