import type { Messages } from "./locales.ts";

export const common = {
  yes: { en: "Yes", es: "Sí" },
  no: { en: "No", es: "No" },
  none: { en: "None", es: "Ninguno" },
  nobody: { en: "nobody", es: "nadie" },
  step: { en: "{operation} (step {step})", es: "{operation} (paso {step})" },
} satisfies Messages;
