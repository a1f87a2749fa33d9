import type { Part, PartAnswer } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";

/** `undefined` is "not answered". */
export interface InputProps<P extends Part, A extends PartAnswer> {
  part: Spoken<P>;
  value: A | undefined;
  onChange: (value: A | undefined) => void;
}

/** The list with `id` added or taken out; no answer at all once it is empty. */
export function toggled(list: readonly string[] | undefined, id: string): readonly string[] | undefined {
  const next = list?.includes(id) ? list.filter((other) => other !== id) : [...(list ?? []), id];
  return next.length > 0 ? next : undefined;
}
