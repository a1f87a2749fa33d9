import type { Operation, TransactionId } from "../engine/schedule/operation.ts";
import type { Messages, Translations } from "./locales.ts";
import { remembered } from "./remembered.ts";

/** Something to say, as data. A `Speaker` puts it into the reader's language and the preset's notation. */
export interface Message {
  readonly key: string;
  /** A message carries its own words, so they can lie beside their subject and no list has to know them all. */
  readonly translations: Translations;
  readonly values?: Readonly<Record<string, Wording>>;
}

/** "and" and "or" become the language's own list; "arrow" gives T1 → T2; "space" suits operations. */
export type Joiner = "and" | "or" | "comma" | "semicolon" | "arrow" | "space" | "none";

/** A stretch of an instructor's Markdown. */
export interface Styled {
  readonly styled: string;
  readonly em?: true;
  readonly strong?: true;
  readonly code?: true;
  readonly href?: string;
  /** With any of these, `styled` is what stands in where only plain text can. */
  readonly lineBreak?: true;
  readonly maths?: { readonly mathml: string; readonly display: boolean };
  /** The name of an uploaded image. */
  readonly image?: string;
  /** Its place among the blanks of a part. */
  readonly blank?: number;
}

/** Anything that can stand in a sentence. Plain strings are for names and ICU `select`, never for prose. */
export type Wording =
  | string
  | number
  | Message
  | Styled
  | { readonly transaction: TransactionId }
  | { readonly operation: Operation }
  | { readonly item: string }
  | { readonly stamp: "read" | "write"; readonly of?: string }
  | { readonly list: readonly Wording[]; readonly joiner: Joiner };

/** `namespace.name`, for every message in these namespaces. */
export type KeyIn<Namespaces> = {
  [Namespace in keyof Namespaces & string]: `${Namespace}.${keyof Namespaces[Namespace] & string}`;
}[keyof Namespaces & string];

/** Makes a folder's `say`, which knows these namespaces and no others. */
export function sayFrom<Namespaces extends Readonly<Record<string, Messages>>>(namespaces: Namespaces) {
  const find = remembered((key: string) => {
    const translations = translationsIn(namespaces, key);
    if (!translations) throw new Error(`There is no message "${key}"`);
    return translations;
  });
  return (key: KeyIn<Namespaces>, values?: Message["values"]): Message => {
    const translations = find(key);
    return values ? { key, translations, values } : { key, translations };
  };
}

export function translationsIn(
  namespaces: Readonly<Record<string, Messages>>,
  key: string,
): Translations | undefined {
  const dot = key.indexOf(".");
  const namespace = key.slice(0, dot);
  const name = key.slice(dot + 1);
  // The key may come from an address, and "site.constructor" is no message.
  const messages = Object.hasOwn(namespaces, namespace) ? namespaces[namespace] : undefined;
  return messages && Object.hasOwn(messages, name) ? messages[name] : undefined;
}

export const tx = (transaction: TransactionId): Wording => ({ transaction });
export const op = (operation: Operation): Wording => ({ operation });
export const item = (name: string): Wording => ({ item: name });
/** RT(x) or WT(x), or without an item just RT or WT, under the name that the preset's book uses. */
export const stamp = (which: "read" | "write", of?: string): Wording => ({ stamp: which, of });
export const list = (members: readonly Wording[], joiner: Joiner = "and"): Wording => ({
  list: members,
  joiner,
});
export const txs = (ids: readonly TransactionId[], joiner: Joiner = "and"): Wording =>
  list(ids.map(tx), joiner);
