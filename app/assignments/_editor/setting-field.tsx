import { useTranslations } from "next-intl";
import { CheckField, SelectField, TextArea, TextField } from "@/app/_components/forms/fields.tsx";
import type { Setting, SettingChoice, SettingName } from "@/lib/coursework/terms/settings.ts";
import { NumberField } from "./controls.tsx";

type Value = string | number | boolean | null;

interface Props {
  name: SettingName;
  setting: Setting;
  value: Value;
  timeZone: string;
  disabled?: boolean;
  /** Words for a choice, in place of its own. */
  choiceLabels?: Partial<Record<SettingChoice, string>>;
  onChange: (value: Value) => void;
}

/** The control that suits a setting's type. An empty one is null. */
export function SettingField({ name, setting, value, timeZone, disabled, choiceLabels, onChange }: Props) {
  const t = useTranslations("editor");
  const field = { name, disabled, label: t(name), help: setting.help && t(setting.help) };
  const required = setting.default !== null;

  switch (setting.type) {
    case "time":
      return (
        <TextField
          {...field}
          help={field.help ?? t("zone", { zone: timeZone.replaceAll("_", " ") })}
          type="datetime-local"
          required={required}
          value={String(value ?? "")}
          onChange={({ target }) => onChange(target.value || null)}
        />
      );
    case "number":
      return (
        <NumberField
          {...field}
          min={setting.min}
          max={setting.max}
          required={required}
          value={typeof value === "number" ? value : undefined}
          onChange={(number) => onChange(number ?? null)}
        />
      );
    case "choice":
      return (
        <SelectField
          {...field}
          value={String(value)}
          choices={setting.choices.map((one) => ({ value: one, label: choiceLabels?.[one] ?? t(one) }))}
          onChange={({ target }) => onChange(target.value)}
        />
      );
    case "networks":
      return (
        <TextArea
          {...field}
          rows={3}
          spellCheck={false}
          autoCapitalize="off"
          className="input font-mono"
          value={String(value ?? "")}
          onChange={({ target }) => onChange(target.value)}
        />
      );
    case "switch":
      return (
        <div className="sm:col-span-2">
          <CheckField
            {...field}
            checked={value === true}
            onChange={({ target }) => onChange(target.checked)}
          />
        </div>
      );
  }
}
