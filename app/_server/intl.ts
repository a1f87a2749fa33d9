import "server-only";
import { _createCache } from "next-intl";
import { getLocale, getRequestConfig } from "next-intl/server";
import { cookies, headers } from "next/headers";
import type { PresetName } from "@/lib/engine/rules/rules.ts";
import type { Namespaces } from "@/lib/language/catalogue.ts";
import type { Locale, Messages } from "@/lib/language/locales.ts";
import * as namespaces from "@/lib/language/messages/index.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { chooseLocale, LANGUAGE_COOKIE } from "@/lib/platform/http/api.ts";

type Texts = { [Namespace in keyof Namespaces]: Record<keyof Namespaces[Namespace], string> };

declare module "next-intl" {
  interface AppConfig {
    Locale: Locale;
    Messages: Texts;
  }
}

function textsIn(locale: Locale): Texts {
  const translated = (messages: Messages) =>
    Object.fromEntries(Object.entries(messages).map(([name, translations]) => [name, translations[locale]]));
  return Object.fromEntries(
    Object.entries<Messages>(namespaces).map(([namespace, messages]) => [namespace, translated(messages)]),
  ) as Texts;
}

const TEXTS = { en: textsIn("en"), es: textsIn("es") };

/** Left to itself, next-intl parses each message again for every request. */
const COMPILED = _createCache();

export async function requestLocale(): Promise<Locale> {
  return chooseLocale((await cookies()).get(LANGUAGE_COOKIE)?.value, await headers());
}

export async function requestSpeaker(preset?: PresetName) {
  return createSpeaker(await getLocale(), preset);
}

export default getRequestConfig(async () => {
  const locale = await requestLocale();
  // Times are always shown in a course's zone, which `Time` passes itself.
  return { locale, messages: TEXTS[locale], timeZone: "UTC", _cache: COMPILED };
});
