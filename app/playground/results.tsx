import { useLocale, useTranslations } from "next-intl";
import { Badge, type Tone } from "@/app/_components/badge.tsx";
import { Blocks } from "@/app/_components/blocks/blocks.tsx";
import { Spotlight } from "@/app/_components/blocks/spotlight.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Words } from "@/app/_components/words.tsx";
import type { StepEvent } from "@/lib/engine/protocols/trace.ts";
import { namePreset } from "@/lib/engine/rules/explain.ts";
import type { Schedule } from "@/lib/engine/schedule/operation.ts";
import { scheduleBlock } from "@/lib/exercises/blocks.ts";
import { say } from "@/lib/language/catalogue.ts";
import { list } from "@/lib/language/message.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import type { Experiment, Judgement, Performed } from "@/lib/study/playground/experiment.ts";
import { nameOfRun, stateBlocks } from "@/lib/study/playground/report.ts";
import { Stepper } from "./_components/stepper.tsx";

const EVENT_TONES: Partial<Record<StepEvent, Tone>> = {
  done: "good",
  waits: "warn",
  rejected: "bad",
  aborted: "bad",
};

function Verdicts({
  schedule,
  judgement: { preset, precedence, findings },
}: {
  schedule: Schedule;
  judgement: Judgement;
}) {
  const t = useTranslations("playground");
  const speaker = createSpeaker(useLocale(), preset);
  return (
    <Panel title={speaker.text(say("playground.asWrittenUnder", { preset: namePreset(preset) }))}>
      <div className="@container">
        <div className="grid grid-cols-1 items-start gap-6 @3xl:grid-cols-[2fr_3fr]">
          <Spotlight>
            <Blocks blocks={speak(speaker, [scheduleBlock(schedule), precedence])} statement />
          </Spotlight>
          <dl className="divide-y border-y">
            {findings.map(({ name, holds, reasons }, index) => (
              <div key={index} className="py-2">
                <dt className="flex items-baseline justify-between gap-3 font-semibold">
                  <Words of={speaker.phrase(name)} />
                  {holds !== undefined && (
                    <Badge tone={holds ? "good" : holds === null ? "neutral" : "bad"}>
                      {t("holds", { holds: String(holds) })}
                    </Badge>
                  )}
                </dt>
                <dd className="text-base">
                  <Words of={speaker.phrase(list(reasons, "space"))} />
                </dd>
              </div>
            ))}
          </dl>
        </div>
      </div>
    </Panel>
  );
}

function RunPanel({ schedule, run }: { schedule: Schedule; run: Performed }) {
  const t = useTranslations("playground");
  const speaker = createSpeaker(useLocale(), run.preset);
  const steps = run.narration.steps.map(({ position, subject, outcome, event, reasons, state }) => ({
    position,
    subject: speaker.phrase(subject),
    outcome: speaker.phrase(outcome),
    tone: EVENT_TONES[event] ?? "neutral",
    reason: speaker.phrase(list(reasons, "space")),
    state: speak(speaker, stateBlocks(state() ?? [])),
  }));
  return (
    <Panel title={speaker.text(nameOfRun(run))}>
      <Stepper schedule={speak(speaker, scheduleBlock(schedule))} steps={steps} />
      <div className="space-y-1 border-t pt-3 text-base">
        <h3 className="eyebrow">{t("ending")}</h3>
        {run.narration.conclusions.map((sentences, index) => (
          <p key={index}>
            <Words of={speaker.phrase(list(sentences, "space"))} />
          </p>
        ))}
      </div>
    </Panel>
  );
}

const columns = (count: number) => `grid grid-cols-1 items-start gap-4 ${count > 1 ? "lg:grid-cols-2" : ""}`;

export function Results({ experiment: { schedule, judgements, runs } }: { experiment: Experiment }) {
  const speaker = createSpeaker(useLocale());
  return (
    <>
      <div className={columns(runs.length)}>
        {runs.map((run, side) =>
          "problem" in run ? (
            <Notice key={side} tone="bad">
              {speaker.text(run.problem)}
            </Notice>
          ) : (
            <RunPanel key={side} schedule={schedule} run={run} />
          ),
        )}
      </div>
      <div className={columns(judgements.length)}>
        {judgements.map((judgement) => (
          <Verdicts key={judgement.basis} schedule={schedule} judgement={judgement} />
        ))}
      </div>
    </>
  );
}
