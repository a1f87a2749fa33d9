import { useTranslations } from "next-intl";
import { useState } from "react";
import { SelectField, TextArea, TextField, type Choice } from "@/app/_components/forms/fields.tsx";
import { SwitchFields, type SwitchOffer } from "@/app/_components/forms/switch-fields.tsx";
import type { QuestionPlan } from "@/lib/coursework/questions/plan.ts";
import type { AnyRules } from "@/lib/engine/rules/switch-set.ts";
import type { Difficulty } from "@/lib/exercises/kind.ts";
import { AUTHORING_EDITORS } from "./authoring-editors.ts";

export interface KindOffer {
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly summary: string;
  /** The setting that holds the problem, if the instructor writes it. */
  readonly authoredSetting?: string;
  /** The field for a subject of the instructor's own, if the kind takes one. */
  readonly ownText?: { readonly label: string; readonly help: string };
  readonly aims: readonly Choice[];
  readonly switches: readonly SwitchOffer<AnyRules>[];
  /** What holds where the question changes nothing. */
  readonly courseRules: AnyRules;
  readonly options: readonly {
    readonly id: string;
    readonly label: string;
    readonly choices: readonly Choice[];
  }[];
}

const DIFFICULTIES: readonly Difficulty[] = ["easy", "medium", "hard"];

interface Props {
  kind: KindOffer;
  plan: QuestionPlan;
  onChange: (plan: QuestionPlan) => void;
}

interface AuthoredProps {
  setting: string;
  settings: Readonly<Record<string, unknown>>;
  onChange: (change: Record<string, unknown>) => void;
}

function AuthoredFields({ setting, settings, onChange }: AuthoredProps) {
  const editor = AUTHORING_EDITORS[setting];
  return (
    editor && <editor.Fields value={settings[setting]} onChange={(value) => onChange({ [setting]: value })} />
  );
}

export function QuestionFields({ kind, plan, onChange }: Props) {
  const t = useTranslations();
  const { settings } = plan;
  const [adjusted] = useState(
    Object.keys({ ...settings.ruleChanges, ...settings.options }).length > 0 ||
      Boolean(settings.schedule ?? settings.aim),
  );
  const adjust = (change: Partial<QuestionPlan["settings"]>) =>
    onChange({ ...plan, settings: { ...settings, ...change } });

  function setOption(id: string, value: string) {
    const chosen = Object.entries({ ...settings.options, [id]: value }).filter(([, one]) => one !== "");
    adjust({ options: Object.fromEntries(chosen) });
  }

  return (
    <>
      {kind.authoredSetting && (
        <AuthoredFields setting={kind.authoredSetting} settings={settings} onChange={adjust} />
      )}
      <div className="grid max-w-sm grid-cols-2 gap-4">
        <SelectField
          label={t("editor.difficulty")}
          value={plan.difficulty}
          onChange={({ target }) => onChange({ ...plan, difficulty: target.value as Difficulty })}
          choices={DIFFICULTIES.map((value) => ({ value, label: t(`difficulty.${value}`) }))}
        />
        <TextField
          label={t("editor.points")}
          type="number"
          min={1}
          max={1000}
          required
          defaultValue={plan.points}
          onChange={({ target }) => onChange({ ...plan, points: Number(target.value) })}
        />
      </div>
      {(kind.options.length + kind.switches.length + kind.aims.length > 0 || kind.ownText) && (
        <details open={adjusted}>
          <summary className="text-base text-muted">{t("editor.more")}</summary>
          <div className="mt-3 grid grid-cols-1 items-end gap-4 sm:grid-cols-2">
            {kind.options.map(({ id, label, choices }) => (
              <SelectField
                key={id}
                label={label}
                value={settings.options[id] ?? ""}
                onChange={({ target }) => setOption(id, target.value)}
                choices={[{ value: "", label: t("editor.varies") }, ...choices]}
              />
            ))}
            {kind.aims.length > 0 && !settings.schedule && (
              <SelectField
                label={t("editor.aim")}
                value={settings.aim ?? ""}
                onChange={({ target }) => adjust({ aim: target.value || undefined })}
                choices={[{ value: "", label: t("editor.noAim") }, ...kind.aims]}
              />
            )}
            <SwitchFields
              switches={kind.switches}
              inherited={kind.courseRules}
              changes={settings.ruleChanges}
              onChange={(ruleChanges) => adjust({ ruleChanges })}
            />
            {kind.ownText && (
              <div className="col-span-full">
                <TextArea
                  label={kind.ownText.label}
                  help={kind.ownText.help}
                  rows={2}
                  spellCheck={false}
                  value={settings.schedule ?? ""}
                  onChange={({ target }) => adjust({ schedule: target.value || undefined })}
                />
              </div>
            )}
          </div>
        </details>
      )}
    </>
  );
}
