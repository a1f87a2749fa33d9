import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { plainText } from "@/lib/browser/phrase.ts";
import type { Option, SetPart } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { Words } from "../words.tsx";
import { toggled, type InputProps } from "./input-props.ts";
import { Options } from "./options.tsx";

type Props = InputProps<SetPart, readonly string[]>;

interface TickProps {
  value: string;
  checked: boolean;
  onChange: () => void;
  children: ReactNode;
}

export function Tick({ children, ...input }: TickProps) {
  return (
    <label className="toggle justify-start">
      <input type="checkbox" className="size-4 shrink-0" {...input} />
      {children}
    </label>
  );
}

/** A set with one option is a plain question about it. */
function YesOrNo({
  option: { id, label },
  value,
  onChange,
}: Omit<Props, "part"> & { option: Spoken<Option> }) {
  const t = useTranslations("widgets");
  return (
    <div className="flex flex-wrap items-center gap-2">
      <span className="mr-2">
        <Words of={label} />
      </span>
      <Tick value={id} checked={value?.length === 1} onChange={() => onChange(toggled(value, id))}>
        {t("yes")}
      </Tick>
      <Tick
        value=""
        checked={value?.length === 0}
        onChange={() => onChange(value?.length === 0 ? undefined : [])}
      >
        {t("no")}
      </Tick>
    </div>
  );
}

/** A capital takes about the room of a letter and a third. */
const widthOf = (text: string) => text.length + text.replaceAll(/[^A-Z]/g, "").length / 3;

/** By the widest option, in letters. Short ones go side by side even on a phone. */
function layoutFor(longest: number): string {
  if (longest <= 6) return "flex flex-wrap gap-2";
  return longest <= 16
    ? "grid grid-cols-[repeat(auto-fill,minmax(8.75rem,1fr))] gap-1.5 *:gap-1.5 *:px-2 *:last:col-span-full"
    : "grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-2";
}

export function SetInput({ part, value, onChange }: Props) {
  const t = useTranslations("widgets");
  const [only, another] = part.options;
  if (only && !another) return <YesOrNo option={only} value={value} onChange={onChange} />;
  const none = value?.length === 0;
  return (
    <Options
      part={part}
      className={layoutFor(
        Math.max(...part.options.map(({ label }) => Math.floor(widthOf(plainText(label))))),
      )}
      render={({ id, label }) => (
        <Tick
          key={id}
          value={id}
          checked={value?.includes(id) ?? false}
          onChange={() => onChange(toggled(value, id))}
        >
          <Words of={label} />
        </Tick>
      )}
    >
      <Tick value="" checked={none} onChange={() => onChange(none ? undefined : [])}>
        <span className="text-muted">{t("noneOfThese")}</span>
      </Tick>
    </Options>
  );
}
