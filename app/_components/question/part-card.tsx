"use client";

import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { partLetter } from "@/lib/browser/sections.ts";
import type { Section } from "@/lib/exercises/kind.ts";
import type { Part } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { Blocks } from "../blocks/blocks.tsx";
import { Spotlight } from "../blocks/spotlight.tsx";
import { Words } from "../words.tsx";
import { Rules } from "./rules.tsx";
import { isSchedule, useSubjectOf } from "./subject.tsx";

function SectionOpening({ section }: { section: Spoken<Section> }) {
  return (
    <div
      data-section={section.partIds[0]}
      className="@container space-y-3 border-t-2 border-ink pt-3 not-first:mt-10"
    >
      <h2>
        <Words of={section.label} />
      </h2>
      <Blocks blocks={section.statement} />
      <Rules rules={section.rules} />
    </div>
  );
}

interface Props {
  part: Spoken<Part>;
  index: number;
  badge?: ReactNode;
  showHelp?: boolean;
  /** Goes above the card, and under its ask's opening if it is the ask's first. */
  above?: ReactNode;
  children: ReactNode;
}

export function PartCard({ part, index, badge, showHelp = false, above, children }: Props) {
  const t = useTranslations("stated");
  const id = useId();
  const { section } = useSubjectOf(part.id);
  return (
    <>
      {section?.partIds[0] === part.id && <SectionOpening section={section} />}
      {above}
      <section role="group" aria-labelledby={id} data-part={part.id} className="card @container space-y-3">
        <div className="flow-root">
          {/* Floated, so that a long question has the card's whole width after its first line. */}
          <span className="float-right mt-0.5 ml-3 flex flex-col items-end gap-x-2 sm:flex-row sm:items-baseline">
            {part.points !== undefined && (
              <span className="note leading-snug">
                {t("worth", { points: Number(part.points.toFixed(2)) })}
              </span>
            )}
            {badge}
          </span>
          <h2 id={id} className="text-lg leading-snug text-pretty">
            <span className="mr-1.5 font-normal text-muted">{partLetter(index)})</span>
            <Words of={part.label} />
          </h2>
          {showHelp && part.help && (
            <p className="note mt-1">
              <Words of={part.help} />
            </p>
          )}
        </div>
        {/* An ask with a schedule of its own must not light the shared one. */}
        {section?.statement.some(isSchedule) ? <Spotlight>{children}</Spotlight> : children}
      </section>
    </>
  );
}
