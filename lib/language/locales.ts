export const LOCALES = ["en", "es"] as const;
export type Locale = (typeof LOCALES)[number];

export function isLocale(value: unknown): value is Locale {
  return LOCALES.some((locale) => locale === value);
}

/** One ICU message in every language. Keeping them side by side makes a missing one a type error. */
export type Translations = Readonly<Record<Locale, string>>;
export type Messages = Readonly<Record<string, Translations>>;
