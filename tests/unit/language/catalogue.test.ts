import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import { createSpeaker } from "@/lib/language/speaker.ts";

/** Every message there is: the site's, and those that lie beside their subject. */
const files = import.meta.glob(
  ["@/lib/**/*messages.ts", "@/lib/**/messages/**/*.ts", "@/lib/language/common.ts"],
  { eager: true },
);
const CATALOGUE = new Map(
  Object.entries(files).flatMap(([file, namespaces]) =>
    Object.entries(namespaces)
      .filter(([name]) => name !== "say")
      .flatMap(([namespace, messages]) =>
        Object.entries(messages).map(([name, translations]) => [
          `${file}: ${namespace}.${name}`,
          translations,
        ]),
      ),
  ),
);

const LITERAL = 0;
const SELECT = 5;
const POUND = 7;

function argumentsOf(elements) {
  return elements.flatMap((element) => [
    ...(element.type === LITERAL || element.type === POUND ? [] : [element.value]),
    ...Object.values(element.options ?? {}).flatMap((option) => argumentsOf(option.value)),
  ]);
}

const namesIn = (source, locale) =>
  [
    ...new Set(argumentsOf(new IntlMessageFormat(source, locale, undefined, { ignoreTag: true }).getAst())),
  ].sort();

test("no words lie in a file that these tests would miss", () => {
  const sources = import.meta.glob("@/lib/**/*.ts", { eager: true, query: "?raw", import: "default" });
  const worded = Object.keys(sources).filter((file) => sources[file].includes("satisfies Messages"));
  expect(worded.length).toBeGreaterThan(0);
  expect(Object.keys(files)).toEqual(expect.arrayContaining(worded));
});

test("every message is valid ICU and takes the same values in both languages", () => {
  expect(CATALOGUE.size).toBeGreaterThan(0);
  for (const [key, { en, es }] of CATALOGUE) expect(namesIn(es, "es"), key).toEqual(namesIn(en, "en"));
});

test("no sentence is left in English in the Spanish catalogue", () => {
  const untranslated = [...CATALOGUE].filter(
    ([, { en, es }]) => en === es && /[a-z]{3,} [a-z]{3,} [a-z]{3,}/.test(en),
  );
  expect(untranslated.map(([key]) => key)).toEqual([]);
});

const elementsIn = (elements) =>
  elements.flatMap((element) => [
    element,
    ...Object.values(element.options ?? {}).flatMap((option) => elementsIn(option.value)),
  ]);

test("a speaker words every message as the ICU library does", () => {
  const NUMBERS = [0, 1, 2, 0.256, 12_345];
  for (const [key, translations] of CATALOGUE) {
    for (const [locale, source] of Object.entries(translations)) {
      const library = new IntlMessageFormat(source, locale, undefined, { ignoreTag: true });
      const named = elementsIn(library.getAst()).filter(({ type }) => type !== LITERAL && type !== POUND);
      for (const turn of named.length > 0 ? NUMBERS.keys() : [0]) {
        const values = Object.fromEntries(named.map(({ value }) => [value, NUMBERS[turn]]));
        for (const { type, value, options } of named)
          if (type === SELECT) values[value] = Object.keys(options)[turn] ?? "unheard of";
        expect(createSpeaker(locale).text({ key, translations, values }), key).toBe(library.format(values));
      }
    }
  }
});
