import type { Messages } from "../../../../../language/locales.ts";

export const isolationFeatures = {
  level: { en: "Isolation level", es: "Nivel de aislamiento" },
  model: { en: "Database", es: "Base de datos" },
  sql: { en: "Written as SQL", es: "Escrito en SQL" },
} satisfies Messages;
