import type { Messages } from "../../language/locales.ts";

/** Features that kinds of several topics have. */
export const features = {
  edges: { en: "Edges", es: "Arcos" },
  operations: { en: "Length in operations", es: "Longitud en operaciones" },
  waits: { en: "Waits", es: "Esperas" },
} satisfies Messages;
