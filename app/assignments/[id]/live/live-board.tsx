"use client";

import { useLocale, useTranslations } from "next-intl";
import { useState } from "react";
import { Figures } from "@/app/_components/charts/figures.tsx";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { FilterForm } from "@/app/_components/lists/filters.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { CorrectionList } from "../../_components/correction-list.tsx";
import { takeBackTime } from "../../time-actions.ts";
import { CorrectionForm } from "./correction-form.tsx";
import type { LiveExam, LiveState } from "./live-state.ts";
import { StartCode } from "./start-code.tsx";
import { TakersTable } from "./takers-table.tsx";
import { TimeForm } from "./time-form.tsx";
import { REFRESH_SECONDS, useLiveState } from "./use-live-state.ts";

const STATES = ["not-started", "working", "handed-in", "time-up"] as const;

interface Props {
  exam: LiveExam;
  rendered: LiveState;
}

export function LiveBoard({ exam, rendered }: Props) {
  const t = useTranslations("live");
  const { state, trouble } = useLiveState(exam.id, rendered);
  const { counts, attention, rescuable, students, additions, query, startCode, now } = state;
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const { timeZone } = exam;
  const clock = new Intl.DateTimeFormat(useLocale(), { timeZone, timeStyle: "short", hourCycle: "h23" });
  return (
    <div className="space-y-4 max-sm:*:first:grid-cols-3">
      <Figures
        figures={[
          ...STATES.map((one) => ({ label: t(one), value: counts[one] ?? 0 })),
          {
            label: t("needAttention"),
            value: <span className={attention > 0 ? "text-bad" : ""}>{attention}</span>,
          },
        ]}
      />
      <p className="note">
        {t("updated", { seconds: REFRESH_SECONDS })} {clock.format(now)} ({timeZone.replaceAll("_", " ")})
      </p>
      {trouble && <Notice tone="warn">{trouble.refused ?? t("away", { time: clock.format(now) })}</Notice>}
      {rescuable.count > 0 && (
        <Notice tone="bad">
          {t("unsentNotice", {
            count: rescuable.count,
            names: [...rescuable.names, ...(rescuable.count > rescuable.names.length ? ["…"] : [])].join(
              "; ",
            ),
          })}
        </Notice>
      )}
      <div className={`grid grid-cols-1 items-start gap-4 ${startCode ? "md:grid-cols-2" : ""}`}>
        {startCode && <StartCode examId={exam.id} code={startCode} />}
        <CorrectionForm exam={exam} />
      </div>
      <CorrectionList corrections={state.corrections} timeZone={timeZone} />
      {additions.length > 0 && (
        <ul aria-label={t("additions")} className="card divide-y py-1 sm:py-1">
          {additions.map(({ id, at, ...addition }) => (
            <li key={id} className="flex items-center justify-between gap-4 py-2 text-base">
              <span className="min-w-0">{t("addition", { ...addition, time: clock.format(at) })}</span>
              <ActionButton
                action={takeBackTime.bind(null, exam.id, id)}
                confirm={t("takeBackConfirm", addition)}
                className="button button-small"
              >
                {t("takeBack")}
              </ActionButton>
            </li>
          ))}
        </ul>
      )}
      {Object.keys(counts).length === 0 ? (
        <Empty>{t("noStudents")}</Empty>
      ) : (
        <>
          <TimeForm examId={exam.id} ticked={ticked} onAdded={() => setTicked([])} />
          <div className="card space-y-3">
            <FilterForm>
              <TextField label={t("search")} type="search" name="search" defaultValue={query.search} />
              {query.sort && <input type="hidden" name="sort" value={query.sort} />}
            </FilterForm>
            {students.length === 0 ? (
              <Empty>{t("noMatch")}</Empty>
            ) : (
              <TakersTable
                exam={exam}
                board={state}
                clock={clock}
                ticked={ticked}
                onTick={(id, on) => setTicked(on ? [...ticked, id] : ticked.filter((other) => other !== id))}
              />
            )}
            <Pager page={state.page} pages={state.pages} query={query} />
          </div>
        </>
      )}
    </div>
  );
}
