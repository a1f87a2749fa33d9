"use client";

import { useTranslations } from "next-intl";
import { SelectField, type Choice } from "@/app/_components/forms/fields.tsx";
import { Form, type Outcome } from "@/app/_components/forms/form.tsx";

interface Props {
  /** Each is a focus, as JSON. */
  value: string;
  parts: readonly Choice[];
  steps: readonly Choice[];
  action: (focus: unknown) => Promise<Outcome>;
}

export function FocusField({ value, parts, steps, action }: Props) {
  const t = useTranslations("quizRoom");
  const groups = [
    { label: t("onePart"), choices: parts },
    { label: t("whatNext"), choices: steps },
  ].filter(({ choices }) => choices.length > 0);
  if (groups.length === 0) return null;
  return (
    <Form action={(form) => action(JSON.parse(String(form.get("focus"))))} className="max-w-xl">
      <SelectField
        key={value}
        name="focus"
        label={t("focus")}
        defaultValue={value}
        choices={[{ value: "{}", label: t("whole") }]}
        onChange={({ target }) => target.form?.requestSubmit()}
      >
        {groups.map(({ label, choices }) => (
          <optgroup key={label} label={label}>
            {choices.map((choice) => (
              <option key={choice.value} value={choice.value}>
                {choice.label}
              </option>
            ))}
          </optgroup>
        ))}
      </SelectField>
    </Form>
  );
}
