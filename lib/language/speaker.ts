import { plainText, spanText, type Phrase, type Span } from "../browser/phrase.ts";
import type { PresetName } from "../engine/rules/rules.ts";
import type { Locale } from "./locales.ts";
import type { Joiner, Wording } from "./message.ts";
import { styleOf } from "./notation.ts";
import { remembered } from "./remembered.ts";
import { fill } from "./template.ts";

/** Puts messages into one language and one book's notation. */
export interface Speaker {
  readonly locale: Locale;
  phrase(wording: Wording): Phrase;
  text(wording: Wording): string;
}

type StampNames = Record<"read" | "write", string>;

const STAMP_NAMES: Partial<Record<PresetName, StampNames>> = {
  silberschatz: { read: "r-ts", write: "w-ts" },
  elmasri: { read: "read_TS", write: "write_TS" },
  ramakrishnan: { read: "RTS", write: "WTS" },
};
/** Where a book's translation has names of its own. */
const TRANSLATED_STAMP_NAMES: Partial<Record<Locale, typeof STAMP_NAMES>> = {
  es: { elmasri: { read: "MT_lectura", write: "MT_escritura" } },
};
const USUAL_STAMP_NAMES = { read: "RT", write: "WT" };
const SEPARATORS = { comma: ", ", semicolon: "; ", arrow: " → ", space: " ", none: "" };

const listFormatsOf = remembered((locale: Locale) => {
  const language = locale === "en" ? "en-GB" : locale;
  return {
    and: new Intl.ListFormat(language, { type: "conjunction" }),
    or: new Intl.ListFormat(language, { type: "disjunction" }),
  };
});

function joined(members: readonly Phrase[], joiner: Joiner, locale: Locale): Phrase {
  if (joiner !== "and" && joiner !== "or") {
    return members.flatMap((member, index) => (index === 0 ? member : [SEPARATORS[joiner], ...member]));
  }
  if (members.length < 2) return members[0] ?? [];
  // The real words go in because Spanish picks "y" or "e" by the sound that follows.
  const parts = listFormatsOf(locale)[joiner].formatToParts(
    members.map((member) => plainText(member) || " "),
  );
  let next = 0;
  return parts.flatMap((part) => (part.type === "literal" ? [part.value] : (members[next++] ?? [])));
}

export function createSpeaker(locale: Locale, preset: PresetName = "standard"): Speaker {
  const style = styleOf(preset);
  const stampNames = TRANSLATED_STAMP_NAMES[locale]?.[preset] ?? STAMP_NAMES[preset] ?? USUAL_STAMP_NAMES;

  function phrase(wording: Wording): Phrase {
    if (typeof wording !== "object") return [String(wording)];
    if ("key" in wording)
      return fill(wording.translations[locale], locale, wording.values ?? {}).flatMap(phrase);
    if ("list" in wording) return joined(wording.list.map(phrase), wording.joiner, locale);
    if (!("stamp" in wording)) return [spanOf(wording)];
    const name = stampNames[wording.stamp];
    return wording.of === undefined ? [name] : [`${name}(`, spanOf({ item: wording.of }), ")"];
  }

  function spanOf(
    symbol: Exclude<Extract<Wording, object>, { key: string } | { joiner: Joiner } | { stamp: string }>,
  ): Span {
    if ("transaction" in symbol) return { type: "transaction", tx: symbol.transaction };
    if ("item" in symbol) return { type: "item", name: style.item(symbol.item) };
    if ("styled" in symbol) return { type: "styled", ...symbol };
    const { before, after, subscript } = style.operation(symbol.operation);
    return { type: "operation", tx: symbol.operation.tx, before, after, subscript };
  }

  /** Turns each piece into text at once, so that a long list of operations is never held as spans. */
  function text(wording: Wording): string {
    if (typeof wording !== "object") return String(wording);
    if ("key" in wording) {
      let sentence = "";
      for (const piece of fill(wording.translations[locale], locale, wording.values ?? {}))
        sentence += text(piece);
      return sentence;
    }
    if ("list" in wording && wording.joiner !== "and" && wording.joiner !== "or")
      return wording.list.map(text).join(SEPARATORS[wording.joiner]);
    return "list" in wording || "stamp" in wording ? plainText(phrase(wording)) : spanText(spanOf(wording));
  }

  return { locale, phrase, text };
}
