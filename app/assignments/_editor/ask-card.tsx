import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { SwitchFields } from "@/app/_components/forms/switch-fields.tsx";
import { plainText } from "@/lib/browser/phrase.ts";
import type { AskPlan } from "@/lib/coursework/questions/plan.ts";
import { AUTHORING_EDITORS } from "./authoring-editors.ts";
import type { KindOffer } from "./catalogue.ts";
import { NumberField } from "./controls.tsx";
import { MarkdownField } from "./markdown/markdown-field.tsx";
import { OptionField } from "./option-field.tsx";
import { PartPicker, type OfferedPart } from "./part-picker.tsx";

interface FieldsProps {
  kind: KindOffer;
  ask: AskPlan;
  onChange: (change: Partial<AskPlan>) => void;
}

const withoutEmpty = (values: Readonly<Record<string, string>>) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ""));

function Folded({ title, isSet, children }: { title: string; isSet: boolean; children: ReactNode }) {
  const [open] = useState(isSet);
  return (
    <details open={open} className="open:basis-full">
      <summary className="text-base text-muted">{title}</summary>
      <div className="mt-2 space-y-3">{children}</div>
    </details>
  );
}

function OptionFields({ kind, ask, generated, onChange }: FieldsProps & { generated: boolean }) {
  const t = useTranslations();
  return [...new Set(kind.options.map(({ under }) => under))].map((heading) => {
    const options = kind.options.filter(({ under }) => under === heading);
    const fields = (
      <div key="open" className="grid grid-cols-2 items-end gap-3">
        {options.map((option) => (
          <OptionField
            key={option.id}
            option={option}
            value={ask.options[option.id] ?? ""}
            open={t(generated ? "editor.varies" : "writing.asItFits")}
            onChange={(value) => onChange({ options: withoutEmpty({ ...ask.options, [option.id]: value }) })}
          />
        ))}
      </div>
    );
    if (heading === undefined) return fields;
    return (
      <Folded key={heading} title={heading} isSet={options.some(({ id }) => id in ask.options)}>
        {fields}
      </Folded>
    );
  });
}

function WordingFields({
  ask,
  offered,
  onChange,
}: Omit<FieldsProps, "kind"> & { offered: readonly OfferedPart[] }) {
  const t = useTranslations("writing");
  return (
    <Folded title={t("ownWords")} isSet={Boolean(ask.wording ?? ask.labels)}>
      <MarkdownField
        label={t("wording")}
        help={t("wordingHelp")}
        rows={2}
        value={ask.wording ?? ""}
        onChange={(text) => onChange({ wording: text || undefined })}
      />
      {offered
        .filter(({ id, points }) => (ask.parts ? Object.hasOwn(ask.parts, id) : points !== undefined))
        .map(({ id, label }) => (
          <TextField
            key={id}
            label={t("inPlaceOf", { label: plainText(label) })}
            value={ask.labels?.[id] ?? ""}
            onChange={({ target }) => {
              const labels = withoutEmpty({ ...ask.labels, [id]: target.value });
              onChange({ labels: Object.keys(labels).length > 0 ? labels : undefined });
            }}
          />
        ))}
    </Folded>
  );
}

function RuleFields({
  kind,
  ask,
  generated,
  frozen,
  onChange,
}: FieldsProps & { generated: boolean; frozen: boolean }) {
  const t = useTranslations("editor");
  const aims = generated ? kind.aims : [];
  if (kind.switches.length + aims.length === 0) return null;
  return (
    <Folded title={t("more")} isSet={Object.keys(ask.ruleChanges).length > 0 || Boolean(ask.aim)}>
      <fieldset disabled={frozen} className="space-y-3">
        <SwitchFields
          switches={kind.switches}
          inherited={kind.courseRules}
          changes={ask.ruleChanges}
          onChange={(ruleChanges) => onChange({ ruleChanges })}
        />
        {aims.length > 0 && (
          <SelectField
            label={t("aim")}
            value={ask.aim ?? ""}
            onChange={({ target }) => onChange({ aim: target.value || undefined })}
            choices={[{ value: "", label: t("noAim") }, ...aims]}
          />
        )}
      </fieldset>
    </Folded>
  );
}

interface Props extends FieldsProps {
  number: number;
  /** Undefined until a sample has shown which parts it has. */
  offered: readonly OfferedPart[] | undefined;
  /** It is one of several, and so has a weight. */
  weighed: boolean;
  generated: boolean;
  frozen: boolean;
  tools: ReactNode;
  remarks: ReactNode;
}

export function AskCard({
  number,
  offered = [],
  weighed,
  generated,
  frozen,
  tools,
  remarks,
  ...fields
}: Props) {
  const t = useTranslations();
  const { kind, ask, onChange } = fields;
  const setting = kind.authoredSetting;
  const authoring = setting === undefined ? undefined : AUTHORING_EDITORS[setting];
  const written: Readonly<Record<string, unknown>> = ask;

  return (
    <div
      role="group"
      aria-label={t("writing.ask", { number, title: kind.title })}
      className="space-y-3 rounded-xl border bg-sheet p-4"
    >
      <div className="flex flex-wrap items-start justify-end gap-1">
        <h4 className="mr-auto min-w-0 grow basis-40 pt-1 font-serif text-lg leading-tight font-semibold">
          {kind.title}
        </h4>
        {weighed && (
          <>
            <span aria-hidden className="eyebrow py-2.5 pr-1">
              {t("writing.weight")}
            </span>
            <NumberField
              bare
              disabled={frozen}
              label={t("writing.askWeight")}
              min={0}
              step="any"
              placeholder="1"
              value={ask.weight}
              onChange={(weight) => onChange({ weight })}
            />
          </>
        )}
        {!frozen && tools}
      </div>
      {remarks}
      {setting && authoring && (
        <authoring.Fields
          value={written[setting]}
          frozen={frozen}
          onChange={(value) => onChange({ [setting]: value })}
        />
      )}
      <fieldset disabled={frozen} className="space-y-3">
        <OptionFields {...fields} generated={generated} />
        {!setting && (
          <PartPicker offered={offered} picks={ask.parts} onChange={(parts) => onChange({ parts })} />
        )}
      </fieldset>
      {!setting && (
        <div className="flex flex-wrap gap-x-6 gap-y-2">
          <WordingFields ask={ask} offered={offered} onChange={onChange} />
          <RuleFields {...fields} generated={generated} frozen={frozen} />
        </div>
      )}
    </div>
  );
}
