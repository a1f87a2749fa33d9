import { useTranslations } from "next-intl";
import type { PresetName, Rules, SwitchName } from "@/lib/engine/rules/rules.ts";
import { SelectField } from "./fields.tsx";

export interface SwitchOffer {
  readonly name: SwitchName;
  readonly label: string;
  readonly values: readonly { readonly value: Rules[SwitchName]; readonly label: string }[];
}

export interface PresetOffer {
  readonly name: PresetName;
  readonly label: string;
  readonly help: string;
  readonly rules: Rules;
}

interface Props {
  switches: readonly SwitchOffer[];
  /** What holds where nothing is changed. */
  inherited: Rules;
  changes: Partial<Rules>;
  onChange: (changes: Partial<Rules>) => void;
}

export function SwitchFields({ switches, inherited, changes, onChange }: Props) {
  const t = useTranslations("widgets");
  return switches.map(({ name, label, values }) => (
    <SelectField
      key={name}
      label={label}
      value={String(changes[name] ?? "")}
      choices={[
        {
          value: "",
          label: t("inherited", {
            value: values.find(({ value }) => value === inherited[name])?.label ?? "",
          }),
        },
        ...values.map(({ value, label }) => ({ value: String(value), label })),
      ]}
      onChange={({ target }) =>
        onChange({ ...changes, [name]: values.find(({ value }) => String(value) === target.value)?.value })
      }
    />
  ));
}
