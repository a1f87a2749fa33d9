import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";

/** The terminal's language, by the usual order of POSIX variables. */
export function terminalLocale(env: Readonly<Record<string, string | undefined>> = process.env): Locale {
  const setting = env.INTERLEAVE_LANG || env.LC_ALL || env.LC_MESSAGES || env.LANG || "";
  return setting.toLowerCase().startsWith("es") ? "es" : "en";
}

export const terminalSpeaker = () => createSpeaker(terminalLocale());
