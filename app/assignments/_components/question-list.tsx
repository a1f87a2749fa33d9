"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { SelectField } from "@/app/_components/forms/fields.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import type { QuestionPlan } from "@/lib/coursework/questions/plan.ts";
import { AUTHORING_EDITORS } from "./authoring-editors.ts";
import { QuestionFields, type KindOffer } from "./question-fields.tsx";

interface Props {
  kinds: readonly KindOffer[];
  initial: readonly QuestionPlan[];
  frozen: boolean;
}

function KindPicker({ kinds, onAdd }: Pick<Props, "kinds"> & { onAdd: (kind: string) => void }) {
  const t = useTranslations("editor");
  const [chosen, setChosen] = useState(kinds[0]?.id ?? "");
  return (
    <div className="rounded-xl bg-wash p-4">
      <div className="grid grid-cols-1 items-end gap-2 sm:grid-cols-[1fr_auto]">
        <SelectField label={t("kind")} value={chosen} onChange={({ target }) => setChosen(target.value)}>
          {[...new Set(kinds.map(({ topic }) => topic))].map((topic) => (
            <optgroup key={topic} label={topic}>
              {kinds
                .filter((kind) => kind.topic === topic)
                .map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
            </optgroup>
          ))}
        </SelectField>
        <button type="button" className="button" onClick={() => onAdd(chosen)}>
          {t("add")}
        </button>
      </div>
      <p className="note mt-2">{kinds.find(({ id }) => id === chosen)?.summary}</p>
    </div>
  );
}

export function QuestionList({ kinds, initial, frozen }: Props) {
  const t = useTranslations("editor");
  const [rows, setRows] = useState(() => initial.map((plan, key) => ({ key, plan })));

  function add(kind: string) {
    const setting = kinds.find(({ id }) => id === kind)?.authoredSetting;
    const plan: QuestionPlan = {
      kind,
      difficulty: "medium",
      points: 10,
      settings: {
        ruleChanges: {},
        options: {},
        ...(setting && { [setting]: AUTHORING_EDITORS[setting]?.blank }),
      },
    };
    setRows([...rows, { key: Math.max(-1, ...rows.map(({ key }) => key)) + 1, plan }]);
  }

  function move(from: number, to: number) {
    if (to >= 0 && to < rows.length)
      setRows(rows.toSpliced(from, 1).toSpliced(to, 0, ...rows.slice(from, from + 1)));
  }

  return (
    <>
      <input type="hidden" name="questions" value={JSON.stringify(rows.map(({ plan }) => plan))} />
      {rows.length === 0 && <Empty>{t("noQuestions")}</Empty>}
      {rows.map(({ key, plan }, index) => {
        const kind = kinds.find(({ id }) => id === plan.kind);
        if (!kind) return null;
        const number = index + 1;
        const tools = [
          { sign: "↑", label: t("moveUp", { number }), use: () => move(index, index - 1) },
          { sign: "↓", label: t("moveDown", { number }), use: () => move(index, index + 1) },
          { sign: "×", label: t("remove", { number }), use: () => setRows(rows.toSpliced(index, 1)) },
        ];
        return (
          <fieldset
            key={key}
            disabled={frozen}
            aria-label={`${number}. ${kind.title}`}
            className="card space-y-3 sm:p-5"
          >
            <div className="flex items-start gap-1">
              <h3 className="mr-auto min-w-0">
                {number}. {kind.title}
              </h3>
              {!frozen &&
                tools.map(({ sign, label, use }) => (
                  <button
                    key={sign}
                    type="button"
                    aria-label={label}
                    title={label}
                    onClick={use}
                    className="button button-small w-9 shrink-0 px-0"
                  >
                    {sign}
                  </button>
                ))}
            </div>
            <QuestionFields
              kind={kind}
              plan={plan}
              onChange={(changed) => setRows(rows.with(index, { key, plan: changed }))}
            />
          </fieldset>
        );
      })}
      {!frozen && <KindPicker kinds={kinds} onAdd={add} />}
    </>
  );
}
