// ICU messages, filled in. Formatting libraries load `Intl`'s locale data for every message, which takes as long as Node's start.
import {
  parse,
  TYPE,
  type MessageFormatElement,
  type NumberElement,
} from "@formatjs/icu-messageformat-parser";
import type { Locale } from "./locales.ts";
import { remembered } from "./remembered.ts";

type Values<Rich> = Readonly<Record<string, string | number | Rich>>;

const elementsOf = remembered((source: string) => parse(source, { ignoreTag: true }));
const pluralRulesOf = remembered((locale: Locale) => new Intl.PluralRules(locale));

type NumberStyle = NumberElement["style"];

function optionsOf(style: NumberStyle): Intl.NumberFormatOptions {
  if (typeof style !== "string") return style?.parsedOptions ?? {};
  if (style === "percent") return { style };
  throw new Error(`A message has the unknown number style "${style}"`);
}

const numberFormatsOf = remembered((locale: Locale) =>
  remembered((style: NumberStyle) => new Intl.NumberFormat(locale, optionsOf(style))),
);

/** The message's text in order, broken only by the values that are objects, which the caller words. */
export function fill<Rich extends object>(
  source: string,
  locale: Locale,
  values: Values<Rich>,
): (string | Rich)[] {
  const pieces: (string | Rich)[] = [];
  let text: string | undefined;

  function add(piece: string | number | Rich = ""): void {
    if (typeof piece !== "object") text = `${text ?? ""}${piece}`;
    else {
      if (text !== undefined) pieces.push(text);
      pieces.push(piece);
      text = undefined;
    }
  }

  const addNumber = (value: unknown, style?: NumberStyle) =>
    add(numberFormatsOf(locale)(style).format(Number(value)));

  function valueOf(name: string) {
    if (!(name in values)) throw new Error(`No value "${name}" was given for "${source}"`);
    return values[name];
  }

  function walk(elements: readonly MessageFormatElement[] = [], count?: number): void {
    for (const element of elements) {
      if (element.type === TYPE.literal) add(element.value);
      else if (element.type === TYPE.argument) add(valueOf(element.value));
      else if (element.type === TYPE.number) addNumber(valueOf(element.value), element.style);
      else if (element.type === TYPE.pound) addNumber(count);
      else if (element.type === TYPE.select) {
        const { options } = element;
        const value = valueOf(element.value);
        walk(
          options[typeof value !== "object" && Object.hasOwn(options, `${value}`) ? `${value}` : "other"]
            ?.value,
        );
      } else if (element.type === TYPE.plural && element.pluralType === "cardinal" && !element.offset) {
        const { options } = element;
        const value = Number(valueOf(element.value));
        walk(
          (options[`=${value}`] ?? options[pluralRulesOf(locale).select(value)] ?? options.other)?.value,
          value,
        );
      } else throw new Error(`A speaker cannot word dates, ordinals or offsets, as in "${source}"`);
    }
  }

  walk(elementsOf(source));
  if (text !== undefined) pieces.push(text);
  return pieces;
}
