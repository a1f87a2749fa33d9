import type { Messages } from "../../../language/locales.ts";

export const walk = {
  granted: { en: "{tx} is granted {locks}.", es: "{tx} obtiene {locks}." },
} satisfies Messages;
