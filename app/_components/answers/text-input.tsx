import { plainText } from "@/lib/browser/phrase.ts";
import { LONGEST_SHORT_ANSWER } from "@/lib/browser/short-answer.ts";
import { storable } from "@/lib/browser/typed-schedule.ts";
import type { TextPart } from "@/lib/exercises/parts/part.ts";
import type { InputProps } from "./input-props.ts";

export function TextInput({ part, value = "", onChange }: InputProps<TextPart, string>) {
  return (
    <input
      aria-label={plainText(part.label)}
      value={value}
      maxLength={LONGEST_SHORT_ANSWER}
      autoComplete="off"
      onChange={({ target }) => onChange(storable(target.value) || undefined)}
      className="input"
    />
  );
}
