"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import type { ScheduleBlock } from "@/lib/exercises/blocks.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { Scroller } from "../layout/scroller.tsx";
import { TransactionName, Words } from "../words.tsx";
import { useLit } from "./spotlight.tsx";

type Steps = Spoken<ScheduleBlock>["steps"];

export function ScheduleLine({ steps, lit }: { steps: Steps; lit: readonly number[] }) {
  // An operation names its transaction, but an SQL statement does not.
  const asSql = steps.some(({ text }) =>
    text.every((span) => typeof span === "string" || span.type !== "operation"),
  );
  return (
    <ol className={`flex gap-0.5 ${asSql ? "flex-col" : "flex-wrap"}`}>
      {steps.map((step, position) => (
        <li
          key={position}
          className={`rounded px-1 ${asSql ? "flex items-baseline gap-2" : ""} ${lit.includes(position) ? "bg-lit ring-1 ring-warn" : ""}`}
        >
          {asSql && (
            <>
              <span className="w-4 shrink-0 text-right text-sm text-muted tabular-nums">{position + 1}</span>
              <TransactionName tx={step.tx} />
            </>
          )}
          <span>
            <Words of={step.text} />
          </span>
        </li>
      ))}
    </ol>
  );
}

function ScheduleColumns({ steps, lit }: { steps: Steps; lit: readonly number[] }) {
  const t = useTranslations("widgets");
  const transactions = [...new Set(steps.map(({ tx }) => tx))].sort((a, b) => a - b);
  return (
    <table className="w-full border-collapse text-center">
      <thead>
        <tr className="border-b border-edge">
          <th scope="col" className="w-8">
            <span className="sr-only">{t("step")}</span>
          </th>
          {transactions.map((tx) => (
            <th
              key={tx}
              scope="col"
              className="border-l px-1 pb-1"
              style={{ width: `${92 / transactions.length}%` }}
            >
              <TransactionName tx={tx} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {steps.map((step, position) => (
          <tr key={position} className={lit.includes(position) ? "bg-lit" : "even:bg-paper"}>
            <th scope="row" className="pr-2 text-right text-sm font-normal text-muted tabular-nums">
              {position + 1}
            </th>
            {transactions.map((tx) => (
              <td key={tx} className="border-l px-1 py-px">
                {step.tx === tx && <Words of={step.text} />}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Only the statement's own schedule is `spotlit`: positions mean nothing in any other. */
export function ScheduleView({ block, spotlit }: { block: Spoken<ScheduleBlock>; spotlit: boolean }) {
  const t = useTranslations("widgets");
  const [layout, setLayout] = useState<"columns" | "line">(spotlit ? "columns" : "line");
  const allLit = useLit();
  const lit = spotlit ? allLit : [];
  const Layout = layout === "columns" ? ScheduleColumns : ScheduleLine;
  return (
    <figure data-schedule>
      <figcaption className="mb-2 flex flex-wrap items-center justify-between gap-2">
        <span className="eyebrow">{block.label ? <Words of={block.label} /> : t("schedule")}</span>
        <span className="flex rounded-lg bg-wash p-0.5 text-sm print:hidden">
          {(["columns", "line"] as const).map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={layout === name}
              onClick={() => setLayout(name)}
              className="rounded-md px-2.5 py-1 text-muted aria-pressed:bg-sheet aria-pressed:font-semibold aria-pressed:text-ink aria-pressed:shadow-xs"
            >
              {t(name)}
            </button>
          ))}
        </span>
      </figcaption>
      <Scroller>
        <Layout steps={block.steps} lit={lit} />
      </Scroller>
    </figure>
  );
}

/** On a phone the schedule scrolls out of sight, so a copy stays at the top of the screen. */
export function PinnedSchedule({ steps }: { steps: Steps }) {
  return (
    <div
      aria-hidden
      className="sticky top-0 z-10 -mx-4 border-y bg-sheet text-[0.9375rem] shadow-xs sm:-mx-6 lg:hidden"
    >
      <div tabIndex={-1} className="fades-below max-h-[28vh] overflow-y-auto px-3 py-1.5">
        <ScheduleLine steps={steps} lit={useLit()} />
      </div>
    </div>
  );
}
