import type { Phrase } from "../browser/phrase.ts";
import type { Wording } from "./message.ts";
import type { Speaker } from "./speaker.ts";

const WORDED = ["text", "label", "help"] as const;
const isWorded = (key: string) => WORDED.some((name) => name === key);

/** A block or part with its words put into a language: plain data, fit to send to a browser. */
export type Spoken<T> = T extends string | number | boolean | undefined
  ? T
  : { readonly [Key in keyof T]: Key extends (typeof WORDED)[number] ? Phrase : Spoken<T[Key]> };

export function speak<T>(speaker: Speaker, value: T): Spoken<T> {
  const visit = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(visit);
    if (typeof node !== "object" || node === null) return node;
    const spoken: Record<string, unknown> = {};
    for (const [key, child] of Object.entries(node)) {
      if (child !== undefined) spoken[key] = isWorded(key) ? speaker.phrase(child as Wording) : visit(child);
    }
    return spoken;
  };
  return visit(value) as Spoken<T>;
}
