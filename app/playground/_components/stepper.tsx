"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { Badge, type Tone } from "@/app/_components/badge.tsx";
import { Blocks } from "@/app/_components/blocks/blocks.tsx";
import { ScheduleLine } from "@/app/_components/blocks/schedule-view.tsx";
import { Words } from "@/app/_components/words.tsx";
import type { Phrase } from "@/lib/browser/phrase.ts";
import type { Block, ScheduleBlock } from "@/lib/exercises/blocks.ts";
import type { Spoken } from "@/lib/language/spoken.ts";

export interface ShownStep {
  readonly position?: number;
  readonly subject: Phrase;
  readonly outcome: Phrase;
  readonly tone: Tone;
  readonly reason: Phrase;
  readonly state: readonly Spoken<Block>[];
}

export function Stepper({
  schedule,
  steps,
}: {
  schedule: Spoken<ScheduleBlock>;
  steps: readonly ShownStep[];
}) {
  const t = useTranslations("playgroundForm");
  const [index, setIndex] = useState(0);
  const step = steps[index];
  if (!step) return null;
  const go = (to: number) => setIndex(Math.min(Math.max(to, 0), steps.length - 1));

  return (
    <div className="space-y-3">
      <ScheduleLine steps={schedule.steps} lit={step.position === undefined ? [] : [step.position]} />
      <div className="flex items-center gap-2">
        <button
          type="button"
          className="button button-small aria-disabled:opacity-55"
          aria-disabled={index === 0}
          onClick={() => go(index - 1)}
        >
          {t("back")}
        </button>
        <input
          type="range"
          aria-label={t("step")}
          min={1}
          max={steps.length}
          value={index + 1}
          onChange={({ target }) => go(Number(target.value) - 1)}
          className="h-9 min-w-0 grow"
        />
        <button
          type="button"
          className="button button-small button-primary aria-disabled:opacity-55"
          aria-disabled={index === steps.length - 1}
          onClick={() => go(index + 1)}
        >
          {t("forward")}
        </button>
      </div>
      <div role="status" className="min-h-32 rounded-lg bg-paper p-3">
        <p className="mb-1 flex flex-wrap items-center gap-2 text-lg">
          <Words of={step.subject} />
          <Badge tone={step.tone}>
            <Words of={step.outcome} />
          </Badge>
          <span className="note ml-auto">{t("stepOf", { number: index + 1, count: steps.length })}</span>
        </p>
        <p className="text-base">
          <Words of={step.reason} />
        </p>
      </div>
      <Blocks blocks={step.state} />
    </div>
  );
}
